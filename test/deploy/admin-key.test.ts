import { inspect } from 'node:util';
import { adminAddress } from '../../src/deploy/admin-client/address';
import { AdminClient } from '../../src/deploy/admin-client/client';
import { KEYS, listenOnLoopback, mockGhost, refuse, runWithKey, themeWith } from './mock-ghost';

const env = { GHOST_ADMIN_API_KEY: KEYS.staff };
const QUICK = { attempts: 2, firstWaitMs: 1, maxWaitMs: 10, timeoutMs: 20_000 };
const clientOf = (origin, given = env) => new AdminClient(origin, '--to', given, Date.now, QUICK);

describe('the address', () => {
  test.each([
    ['https://example.com/', 'https://example.com'],
    [' HTTPS://Example.com/blog/ghost/#/dashboard', 'https://example.com/blog'],
    ['https://example.com/ghost/api/admin/?a=1', 'https://example.com'],
    ['http://localhost:2368', 'http://localhost:2368'],
    ['http://127.1:2368', 'http://127.0.0.1:2368'],
    ['http://[::1]', 'http://[::1]'],
  ])('%s is %s', (given, address) => expect(adminAddress(given, '--to', env)).toBe(address));

  test.each([
    ['http://example.com', 'plain http'],
    ['http://localhost.example.com', 'plain http'],
    ['http://127.0.0.1.example.com', 'plain http'],
    ['http://localhost@example.com', 'name, password or key'],
    [`https://example.com/${KEYS.staff}`, 'name, password or key'],
    ['example.com', 'not a URL'],
    [undefined, 'No site is named'],
  ])('%s is refused', (given, words) => {
    expect(() => adminAddress(given, '--to', env)).toThrow(words);
  });

  test('comes from the flag before the environment', () => {
    const withUrl = { GHOST_ADMIN_API_URL: 'https://b.example' };
    expect(adminAddress(undefined, '--to', withUrl)).toBe('https://b.example');
    expect(adminAddress('https://a.example', '--to', withUrl)).toBe('https://a.example');
  });
});

describe('the key', () => {
  test.each([
    [undefined, 'is not set'],
    ['0'.repeat(26), 'Content API key'],
    [KEYS.staff.slice(1), 'not an Admin key'],
  ])('%s is refused', (key, words) => {
    expect(() => clientOf('http://localhost', { GHOST_ADMIN_API_KEY: key })).toThrow(words);
  });

  test('works in quotes and with a line end, and does not show in the client', async () => {
    const site = await mockGhost();
    const client = clientOf(site.origin, { GHOST_ADMIN_API_KEY: `"${KEYS.staff}"\r\n` });
    expect(String(await client.read('settings/routes/yaml/'))).toBe(site.routes);
    expect(inspect(client, { depth: null }) + JSON.stringify(client)).not.toContain('5ec');
  });

  test('follows a redirect on its own host only', async () => {
    const elsewhere = jest.fn((_, response) => response.end());
    const other = await listenOnLoopback(elsewhere);
    const moves = { 'GET away/': `${other}/ghost/api/admin/`, 'GET near/': '../site/' };
    const site = await mockGhost({
      intercept: (call, response) =>
        moves[call] && response.writeHead(307, { location: moves[call] }).end(),
    });
    expect(await clientOf(site.origin).readJson('near/')).toHaveProperty('site');
    await expect(clientOf(site.origin).read('away/')).rejects.toThrow(`redirects to ${other},`);
    expect(elsewhere).not.toHaveBeenCalled();
  });

  test('is not printed when a server or the command line repeats it', async () => {
    const site = await mockGhost({
      intercept: (_, response, { headers }) =>
        refuse(response, 401, { message: `${headers.authorization} ${KEYS.staff}\x1b[2J` }),
    });
    const { output } = await runWithKey('staff', themeWith(), ['routes', '--against', site.origin]);
    expect(output).toContain('Ghost says: Ghost [token] [Admin key] [2J');
    const typed = await runWithKey('staff', themeWith(), ['push', `--key=${KEYS.staff}`]);
    expect(typed.output).toContain('--key=[Admin key]');
  });
});

test('a read is tried again, and a change is not', async () => {
  const site = await mockGhost({ intercept: (_, response) => refuse(response, 503) });
  await expect(clientOf(site.origin).read('site/')).rejects.toThrow('status 503');
  await expect(clientOf(site.origin).put('themes/a/activate/')).rejects.toThrow('status 503');
  expect(site.calls).toEqual(['GET site/', 'GET site/', 'PUT themes/a/activate/']);
});

test('a web page is not taken for success', async () => {
  const origin = await listenOnLoopback((_, response) => response.end('<!DOCTYPE html>Sign in'));
  await expect(clientOf(origin).put('themes/a/activate/')).rejects.toThrow('does not answer like');
});

describe('a config file that is found', () => {
  test.each([
    ['push', 'to: SITE'],
    ['push', 'push: { activate: true }'],
    ['push', 'skipCheck: yes'],
    ['package', 'skip-check: true'],
    ['routes', 'against: SITE'],
    ['pull --out copy', 'from: SITE'],
    ['pull --out copy', 'drafts: true'],
    ['pull', 'out: public'],
  ])('cannot give %s "%s"', async (command, line) => {
    const site = await mockGhost();
    const theme = themeWith({
      'planchette.yaml': `version: 1\n${line.replace('SITE', site.origin)}`,
    });
    const withUrl = { GHOST_ADMIN_API_URL: site.origin };
    const { code, output } = await runWithKey('staff', theme, command.split(' '), withUrl);
    expect(output).toMatch(/planchette.yaml:2: .* was found, and not named/);
    expect([code, site.calls]).toEqual([2, []]);
  });

  test('can once it is named', async () => {
    const site = await mockGhost();
    const config = `version: 1\nto: ${site.origin}\nactivate: true\nskip-check: true\nname: next`;
    const theme = themeWith({ 'planchette.yaml': config });
    await runWithKey('staff', theme, ['push', '--config', 'planchette.yaml']);
    expect(site.active).toBe('next');
  });
});
