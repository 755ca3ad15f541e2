import path from 'node:path';
import { SiteUrl } from '../../src/content/site-url';
import { returnAddress } from '../../src/render/private-site';
import { Attempts } from '../../src/server/attempts';
import { listen } from '../../src/server/listen';
import { PasswordLock } from '../../src/server/password-lock';
import { Responder } from '../../src/server/responder';
import { siteService } from '../../src/server/service';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { request } from '../support/http';
import { folderWith, runCli, source, startServer } from '../support/site';

const PASSWORD = 'open sesame & more';
const OWN_KEY = 'abcdef0123456789abcdef01234567';
const THEME = {
  'index.hbs': '{{#foreach posts}}{{title}}{{/foreach}}',
  'post.hbs': '{{ghost_head}}{{#post}}{{content}}{{/post}}',
  'error.hbs': '{{#get "posts"}}{{#foreach posts}}{{title}}{{/foreach}}{{/get}}',
  'assets/a.css': '/* SECRET */',
};
const PRIVATE = '{{body_class}}|{{#is "private"}}yes{{/is}}|{{error.message}}';
const posts = [{ title: 'SECRET', slug: 'one', html: '<p>SECRET</p>', tags: ['News'] }];

const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.close())));

async function privateSite({ files = {}, settings = {}, url = 'http://example.test' } = {}) {
  const clock = { now: Date.UTC(2030, 0) };
  const lock = new PasswordLock(PASSWORD, new SiteUrl(url), () => clock.now);
  const reloadable = await ReloadableSite.open({
    theme: folderWith({ ...THEME, ...files }),
    content: source({ posts, settings: { title: '<b>Club</b>', ...settings } }),
    url,
    privateFeedKey: lock.feedKey,
  });
  const listening = await listen(0, '127.0.0.1');
  servers.push(listening);
  const ready = Promise.resolve(new Responder(reloadable));
  listening.serve(siteService(ready, console.error, undefined, lock));
  const get = (target, cookie) =>
    request(listening.origin, target, { headers: cookie && { cookie } });
  const enter = (password, target = '/private/') =>
    fetch(listening.origin + target, {
      method: 'POST',
      body: new URLSearchParams({ password }),
      redirect: 'manual',
    });
  const unlock = async () => (await enter(PASSWORD)).headers.get('set-cookie').split(';')[0];
  return { get, enter, unlock, clock, lock };
}

test('gives a visitor nothing, even after a reader has filled the cache', async () => {
  const { get, unlock } = await privateSite();
  const cookie = await unlock();
  const open = ['/', '/one/', '/tag/news/', '/assets/a.css', '/sitemap-posts.xml'];
  const api = `/ghost/api/content/posts/?key=${'0'.repeat(26)}`;
  for (const target of [...open, api, ...open, api]) {
    const { status, headers } = await get(target, cookie);
    expect([target, status]).toEqual([target, 200]);
    expect(headers['cache-control']).toMatch(/private/);
  }
  const others = ['/rss/', '/one.md', '/llms.txt', '/nothing/', '/One', '/%ff/', '/one/?a=1'];
  const detours = ['/private/../one/', '/content/../assets/a.css', '/public/../assets/a.css'];
  for (const target of [...open, ...others, ...detours, '/wrong-key/rss/']) {
    const { status, headers } = await get(target);
    expect([status, headers.location]).toEqual([302, `/private/?r=${encodeURIComponent(target)}`]);
    expect(headers['cache-control']).toMatch(/private/);
  }
  expect(await get(api)).toMatchObject({ status: 401, text: expect.not.stringMatching('SECRET') });
  expect((await get('/robots.txt')).text).toBe('User-agent: *\nDisallow: /\n');
});

test('renders private.hbs, with the error after a wrong password', async () => {
  const { get, enter } = await privateSite({ files: { 'private.hbs': PRIVATE } });
  expect((await get('/private/')).text).toBe('private-template|yes|');
  const refused = await enter('open sesame');
  expect([refused.status, refused.headers.get('set-cookie')]).toEqual([200, null]);
  expect(await refused.text()).toBe('private-template|yes|Incorrect access code.');
});

test('has a page of its own for a theme without one', async () => {
  const { enter } = await privateSite();
  const page = await (await enter('')).text();
  expect(page).toContain('<body class="private-template">');
  expect(page).toContain('<h1>&lt;b&gt;Club&lt;/b&gt;</h1>');
  expect(page).toContain('Incorrect access code.');
});

test('keeps the error page, which lists posts, from a broken private.hbs', async () => {
  const { get } = await privateSite({ files: { 'private.hbs': '{{> nothing}}' } });
  expect(await get('/private/')).toMatchObject({
    status: 500,
    text: expect.not.stringMatching('SECRET'),
  });
});

test('sets a cookie for the subdirectory, and returns to the page', async () => {
  const { get, enter } = await privateSite({ url: 'https://example.test/blog' });
  const { location } = (await get('/blog/one/?a=1')).headers;
  const { headers } = await enter(PASSWORD, location);
  expect(headers.get('location')).toBe('/blog/one/?a=1');
  expect(headers.get('set-cookie')).toMatch(/; Path=\/blog\/;.*HttpOnly; SameSite=Lax; Secure$/);
});

test('refuses a cookie that is changed, expired or made for another password', async () => {
  const { get, unlock, clock } = await privateSite();
  const cookie = await unlock();
  expect((await get('/', `a=b; ${cookie}`)).status).toBe(200);
  expect((await get('/', cookie.replace('=1', '=9'))).status).toBe(302);
  const other = new PasswordLock('other', new SiteUrl('http://example.test'), () => clock.now);
  expect(other.isUnlocked({ cookie })).toBe(false);
  clock.now += 31 * 86_400_000;
  expect((await get('/', cookie)).status).toBe(302);
});

test('stops taking passwords for a while after ten wrong ones', async () => {
  const { enter, clock } = await privateSite();
  const guesses = await Promise.all(Array.from({ length: 14 }, (_, at) => enter(`guess ${at}`)));
  expect(guesses.filter(({ status }) => status === 200)).toHaveLength(10);
  const held = await enter(PASSWORD);
  expect([held.status, held.headers.get('retry-after')]).toEqual([429, '900']);
  clock.now += 900_000;
  expect((await enter(PASSWORD)).status).toBe(302);
  expect((await enter('x'.repeat(9000))).status).toBe(413);
});

test('counts each client by itself', () => {
  const attempts = new Attempts(() => 0);
  for (let count = 0; count < 10; count++) attempts.addFailure('a');
  expect([attempts.secondsToWait('a'), attempts.secondsToWait('b')]).toEqual([900, 0]);
});

test.each([
  ['/one/?a=1', '/one/?a=1'],
  ['/日本/', '/%E6%97%A5%E6%9C%AC/'],
  ['/a\r\nset-cookie: x', '/aset-cookie:%20x'],
  ...[
    '',
    'one',
    'https://other.test/',
    '//other.test/',
    '/\\other.test',
    '/.//other.test',
    '/\t/other.test',
  ].map((wanted) => [wanted, '/']),
])('returns from ?r=%j to %s', (wanted, expected) => {
  const search = `?r=${encodeURIComponent(wanted)}`;
  expect(returnAddress(new SiteUrl('http://example.test'), search)).toBe(expected);
});

test('serves feeds at their secret address alone, and no Markdown', async () => {
  const { get, unlock, lock } = await privateSite();
  const cookie = await unlock();
  expect((await get(`/tag/news/${lock.feedKey}/rss/`)).text).toContain('SECRET');
  expect((await get('/rss/', cookie)).status).toBe(404);
  expect((await get('/llms.txt', cookie)).status).toBe(404);
  expect((await get('/one.md', cookie)).headers.location).toBe('/one/');
  expect((await get('/one/', cookie)).text).not.toContain('text/markdown');
});

test("keeps a private export's feed address, and never takes its password", async () => {
  const settings = { is_private: true, public_hash: OWN_KEY, password: 'from the export' };
  const { get, enter, lock } = await privateSite({ settings });
  expect((await get(`/${OWN_KEY}/rss/`)).status).toBe(200);
  expect((await get(`/${lock.feedKey}/rss/`)).status).toBe(302);
  expect((await enter('from the export')).status).toBe(200);
});

describe('the commands', () => {
  const theme = folderWith({ ...THEME, 'private.hbs': PRIVATE });

  test('serve takes the password from the environment, and refuses an empty one', async () => {
    const env = (PLANCHETTE_PASSWORD) => ({ env: { ...process.env, PLANCHETTE_PASSWORD } });
    const { origin, output } = await startServer(['serve', theme], env(PASSWORD));
    expect((await request(origin, '/')).status).toBe(302);
    expect(output.stdout + output.stderr).not.toContain(PASSWORD);
    expect(await runCli(['serve', theme, '--port', '0'], env(''))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('The password is empty.'),
    });
  });

  test('check renders private.hbs', async () => {
    const broken = folderWith({ ...THEME, 'private.hbs': '<a href="/no-such-page/">Help</a>' });
    expect((await runCli(['check', broken])).stdout).toMatch(/private\.hbs.*no-such-page/s);
  });

  test('snapshot records it, and passes a file that has never had it', async () => {
    const folder = folderWith(THEME);
    const file = path.join(folderWith(), 'snapshot.yaml');
    const snapshot = (of, ...flags) => runCli(['snapshot', of, '--file', file, ...flags]);
    await snapshot(folder, '--update');
    expect(await snapshot(theme)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('private.hbs is not compared'),
    });
    await snapshot(theme, '--update');
    expect(await snapshot(folder)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('no longer a page'),
    });
  });

  test('dev has a switch that shows the page and its error, and leads back', async () => {
    const { origin } = await startServer(['dev', theme]);
    const setPrivate = (value) =>
      fetch(`${origin}/__planchette/switches`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', origin },
        body: JSON.stringify({ private: value }),
      });
    await setPrivate(true);
    const locked = await fetch(`${origin}/page/2/`);
    expect(await locked.text()).toContain('private-template|yes|');
    const refused = await fetch(locked.url, { method: 'POST' });
    expect(await refused.text()).toContain('Incorrect access code.');
    await setPrivate(false);
    expect((await fetch(refused.url)).url).toBe(`${origin}/page/2/`);
  });
});
