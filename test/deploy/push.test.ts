import fs from 'node:fs';
import path from 'node:path';
import { zipTheme } from '../../src/deploy/theme-package';
import { listFiles } from '../../src/files/folder';
import { folderWith, startCli } from '../support/site';
import { KEYS, mockGhost, refuse, routesFor, runWithKey, themeWith } from './mock-ghost';

const ROUTING = { 'routes.yaml': routesFor('new'), 'redirects.yml': '301:\n  ^/a/$: /b/\n' };
const UPLOAD = 'POST themes/upload/';
const push = (kind, site, files, ...args) =>
  runWithKey(kind, themeWith(files), ['push', '--to', site.origin, '--skip-check', ...args]);

test('an integration key uploads and activates', async () => {
  const site = await mockGhost();
  const files = { 'routes.yaml': `# Only a comment is new\n${site.routes}` };
  const { code, output } = await push('integration', site, files, '--name', 'next', '--activate');
  expect([code, site.changes()]).toEqual([0, [UPLOAD, 'PUT themes/next/activate/']]);
  expect(site.themes.next.toString('latin1', 0, 2)).toBe('PK');
  expect(output).toContain('cannot be saved');
});

test('a staff token sends routes and redirects as UTF-8, and saves the old ones', async () => {
  const site = await mockGhost({ routes: `# ${KEYS.staff}\n${routesFor('old')}` });
  const routes = Buffer.from(`\uFEFF${routesFor('new').replaceAll('\n', '\r\n')}`, 'utf16le');
  const { code, output, cache } = await push('staff', site, { ...ROUTING, 'routes.yaml': routes });
  expect([code, site.routes, site.redirectsName]).toEqual([0, routesFor('new'), 'redirects.yaml']);
  expect(output).toContain('goes live at once');
  const backups = path.join(cache, 'planchette/backups');
  const saved = listFiles(backups).map((name) => path.join(backups, name));
  expect(saved.map((file) => [path.basename(file), fs.readFileSync(file, 'utf8')])).toEqual([
    ['custom-settings.json', expect.stringContaining('warm')],
    ['mine.zip', 'the old zip'],
    ['redirects.yaml', '301: {}\n302: {}\n'],
    ['routes.yaml', `# [Admin key]\n${routesFor('old')}`],
  ]);
  expect(saved.map((file) => fs.statSync(file).mode & 0o077)).toEqual([0, 0, 0, 0]);
});

test('an old theme that holds the key is not kept', async () => {
  const mine = await zipTheme(folderWith({ 'key.txt': KEYS.staff }), ['key.txt'], {});
  const { output, cache } = await push('staff', await mockGhost({ themes: { mine } }), {});
  expect(output).toContain('Regenerate the key');
  expect(listFiles(path.join(cache, 'planchette/backups')).join()).not.toContain('.zip');
});

test('the same redirects in another form are not sent', async () => {
  const site = await mockGhost({ redirects: '301:\n  ^/a: /b\n  ^/a: /c\n' });
  const rules = ['/b', '/c'].map((to) => ({ from: '^/a', to, permanent: true }));
  await push('staff', site, { 'redirects.json': rules });
  expect(site.changes()).toEqual([UPLOAD]);
});

test("a backup's routes are not sent", async () => {
  const site = await mockGhost();
  await push('staff', site, {}, '--content', path.join(__dirname, 'pull-1'));
  expect(site.changes()).toEqual([UPLOAD]);
});

test.each([
  ['integration', { 'routes.yaml': routesFor('new') }, 'change the routes'],
  ['integration', { 'redirects.json': [] }, 'read or change the redirects'],
  ['editor', {}, 'upload a theme'],
])('a key of the kind %s stops before any change', async (kind, files, words) => {
  const site = await mockGhost();
  const { code, output } = await push(kind, site, files);
  expect([code, site.changes()]).toEqual([2, []]);
  expect(output).toMatch(new RegExp(`may not ${words}.*staff access token of the owner`));
});

test('--theme-only leaves the routing', async () => {
  const site = await mockGhost();
  const { code } = await push('integration', site, ROUTING, '--theme-only');
  expect([code, site.changes()]).toEqual([0, [UPLOAD]]);
});

test('--dry-run lists the changes and makes none', async () => {
  const site = await mockGhost();
  const { code, output, cache } = await push('staff', site, ROUTING, '--dry-run', '--name', 'next');
  expect([code, site.changes(), listFiles(path.join(cache, 'planchette/backups'))]).toEqual([
    0,
    [],
    [],
  ]);
  expect(output).toMatch(/Upload "next".*\n.*routes.yaml[^]*\+ +permalink: \/new[^]*redirects.yml/);
  expect(output).toContain('still uses the theme "mine"');
});

test("Ghost's refusal of a theme comes out as diagnostics", async () => {
  const rule = 'Replace <code>&lt;a&gt;</code>';
  const errors = [{ fatal: true, rule, code: 'GS1', failures: [{ ref: 'post.hbs' }] }];
  const intercept = (call, response) =>
    call === UPLOAD && refuse(response, 422, { message: 'Invalid.', details: { errors } });
  const site = await mockGhost({ intercept });
  const { code, output } = await push('staff', site, ROUTING);
  expect([code, site.changes()]).toEqual([1, [UPLOAD]]);
  expect(output).toContain("error: post.hbs: Replace <a> (Ghost's GS1).");
});

describe('a failure half-way', () => {
  test('puts everything back', async () => {
    const site = await mockGhost();
    site.intercept = (call, response) => {
      if (call === UPLOAD) site.custom = [];
      return call === 'POST redirects/upload/' && refuse(response, 422);
    };
    const { code } = await push('staff', site, ROUTING);
    expect([code, String(site.themes.mine), site.routes]).toEqual([
      1,
      'the old zip',
      routesFor('old'),
    ]);
    expect(site.custom).toEqual([{ key: 'tone', value: 'warm' }]);
  });

  test('undoes a step whose response was lost', async () => {
    const site = await mockGhost();
    site.intercept = (call, response) =>
      call === 'PUT themes/next/activate/' && (site.active = 'next') && response.destroy();
    const { code, output } = await push('integration', site, {}, '--name', 'next', '--activate');
    expect([code, site.active]).toEqual([2, 'mine']);
    expect(output).toContain(
      '"next" is the new one.\n  The active theme is "mine", as it was (put back).',
    );
  });

  test('says what it could not put back', async () => {
    const site = await mockGhost();
    site.intercept = (_, response) => site.changes().length > 1 && refuse(response, 502);
    const { output } = await push('staff', site, ROUTING);
    expect(output).toContain('The routes could not be put back');
    expect(output).toMatch(/The routes either .*\n {2}The redirects are as they were\.\n/);
  });

  test('may be an interruption', async () => {
    const site = await mockGhost();
    const env = { GHOST_ADMIN_API_KEY: KEYS.staff, XDG_CACHE_HOME: folderWith() };
    const args = ['push', '--to', site.origin, '--skip-check'];
    const { child, exited } = startCli(args, { cwd: themeWith(ROUTING), env });
    site.intercept = async (call) => {
      if (call !== UPLOAD || site.changes().length > 1) return;
      child.kill('SIGINT');
      await new Promise((resolve) => child.stderr.once('data', resolve));
    };
    expect([(await exited).code, String(site.themes.mine)]).toEqual([2, 'the old zip']);
    expect(site.routes).toBe(routesFor('old'));
  });
});

test('routes --against gives both checksums and the difference', async () => {
  const site = await mockGhost();
  const against = (prefix) =>
    runWithKey('integration', themeWith({ 'routes.yaml': `# Hi\n${routesFor(prefix)}` }), [
      ...['routes', '--against', site.origin],
    ]);
  expect((await against('old')).code).toBe(0);
  const { code, output } = await against('new');
  expect([code, new Set(output.match(/v1-\w{32}/g)).size]).toEqual([1, 2]);
  expect(output).toMatch(/^- +permalink: \/old\/.*\n\+ +permalink: \/new\//m);
});
