import path from 'node:path';
import GhostAdminAPI from '@tryghost/admin-api';
import { folderWith, runCli, startServer } from '../support/site';
import {
  adminSite,
  BLOG_ROUTES,
  clientOf,
  ENV,
  INTEGRATION,
  LIMITED,
  STAFF,
  startingTheme,
  themeFiles,
  UNKNOWN,
  zipOf,
} from './support';

const serve = (theme, ...flags) =>
  startServer(['serve', theme, ...flags], { env: { ...process.env, ...ENV } });
const push = (key, theme, to, ...flags) =>
  runCli(['push', theme, '--to', to, '--skip-check', ...flags], {
    env: { ...process.env, GHOST_ADMIN_API_KEY: key, XDG_CACHE_HOME: folderWith() },
  });
const themeNamed = (name, mark, more = {}) =>
  folderWith(themeFiles(mark, { 'package.json': { name }, ...more }));

test("Ghost's own client uploads and activates a theme", async () => {
  const { origin } = await serve(startingTheme(), '--admin', folderWith());
  const zips = folderWith({
    'dawn.zip': await zipOf(themeFiles('dawn')),
    'bad.zip': await zipOf(themeFiles('{{#if a}}')),
  });
  const themesWith = (key) => new GhostAdminAPI({ url: origin, key, version: 'v6.0' }).themes;
  const file = path.join(zips, 'dawn.zip');
  const themes = themesWith(INTEGRATION);

  await expect(themesWith(UNKNOWN).upload({ file })).rejects.toMatchObject({
    name: 'UnauthorizedError',
  });
  await expect(themes.upload({ file: path.join(zips, 'bad.zip') })).rejects.toMatchObject({
    name: 'ThemeValidationError',
    details: { errors: [{ fatal: true, failures: [{ ref: 'index.hbs' }] }] },
  });
  expect(await themes.upload({ file })).toMatchObject({ name: 'dawn', active: false });
  expect(await themes.activate('dawn')).toMatchObject({ name: 'dawn', active: true });
  expect(await clientOf(origin).page()).toBe('dawn');
});

test('push deploys to a private site in a subdirectory, and it outlasts a restart', async () => {
  const flags = ['--admin', folderWith(), '--password', 'sesame', '--url', 'http://a.test/sub'];
  const start = startingTheme();
  const theme = themeNamed('dawn', 'dawn', {
    'routes.yaml': BLOG_ROUTES,
    'redirects.yaml': '301:\n  ^/old/$: /blog/\n',
  });
  const first = await serve(start, ...flags);
  const pushed = await push(STAFF, theme, `${first.origin}/sub`, '--activate');
  expect(pushed).toMatchObject({ code: 0, stdout: expect.stringContaining('"dawn" is live') });
  first.child.kill();
  expect(JSON.stringify(await first.exited)).not.toContain(STAFF.split(':')[1]);

  const { origin } = await serve(start, ...flags);
  const manual = { redirect: 'manual' };
  expect((await fetch(`${origin}/sub/blog/`, manual)).status).toBe(302);
  expect((await clientOf(origin).call('GET', 'themes/', manual)).status).not.toBe(200);
  const body = new URLSearchParams({ password: 'sesame' });
  const entered = await fetch(`${origin}/sub/private/`, { method: 'POST', body, ...manual });
  const headers = { cookie: entered.headers.get('set-cookie').split(';')[0] };
  expect(await (await fetch(`${origin}/sub/old/`, { headers })).text()).toBe('dawn');
  expect((await fetch(`${origin}/sub/ghost/api/admin/themes/`, { headers })).status).toBe(401);

  const again = await push(STAFF, theme, `${origin}/sub`, '--dry-run');
  expect(again.stdout.match(/stay: they are the same/g)).toHaveLength(2);
});

test('push replaces the starting theme, and reports a refusal', async () => {
  const { origin, page } = await adminSite();
  expect(await push(STAFF, themeNamed('start', 'one'), origin)).toMatchObject({ code: 0 });
  expect(await push(INTEGRATION, themeNamed('start', 'two'), origin)).toMatchObject({ code: 0 });
  expect(await push(LIMITED, themeNamed('start', 'three'), origin)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('limited to dawn, dusk'),
  });
  expect(await push(STAFF, themeNamed('start', '{{> gone}}'), origin)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/index\.hbs: The partial "gone" does not exist/),
  });
  expect(await page()).toBe('two');
});

test('without the flag, keys in the environment open nothing', async () => {
  const { origin } = await serve(startingTheme());
  const { call, sendTheme, page } = clientOf(origin);
  expect((await call('GET', 'themes/')).status).toBe(404);
  expect((await sendTheme('start', themeFiles('new'))).status).toBe(405);
  expect((await fetch(`${origin}/ghost/webhook/`, { method: 'POST' })).status).toBe(405);
  expect(await page()).toBe('start');
});
