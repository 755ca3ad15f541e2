import { createHmac } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import jwt from 'jsonwebtoken';
import { listFiles } from '../../src/files/folder';
import { folderWith, REFERENCE } from '../support/site';
import {
  adminSite,
  BLOG_ROUTES,
  INTEGRATION,
  LIMITED,
  LIMITED_STAFF,
  SECRET,
  STAFF,
  startingTheme,
  themeFiles,
  tokenFor,
  UNKNOWN,
  zipOf,
} from './support';

const errorOf = async (response) => ({
  status: response.status,
  ...(await response.json()).errors[0],
});
const invalidation = ({ status, headers }) => [status, headers.get('x-cache-invalidate')];
const filesIn = (dir) =>
  listFiles(dir).map((name) => [name, fs.readFileSync(path.join(dir, name), 'latin1')]);

describe('keys', () => {
  const seconds = () => Math.floor(Date.now() / 1000);
  const [keyid, secret] = STAFF.split(':');
  const plain = { keyid, audience: '/admin/' };

  test.each([
    ['an unknown key', () => tokenFor(UNKNOWN)],
    ['a wrong secret', () => tokenFor(UNKNOWN, {}, { keyid })],
    ['an expired token', () => tokenFor(STAFF, { iat: seconds() - 20 }, { expiresIn: 10 })],
    ['an old token', () => tokenFor(STAFF, { iat: seconds() - 301 }, { expiresIn: '1y' })],
    ['a token from the future', () => tokenFor(STAFF, { iat: seconds() + 3600 })],
    ['a token with no date', () => tokenFor(STAFF, {}, { noTimestamp: true })],
    ['an unsigned token', () => jwt.sign({}, null, { ...plain, algorithm: 'none' })],
    ['a token without its signature', () => tokenFor(STAFF).replace(/[^.]+$/, '')],
    ['another algorithm', () => tokenFor(STAFF, {}, { algorithm: 'HS512' })],
    ['another audience', () => tokenFor(STAFF, {}, { audience: '/content/' })],
    ['the secret used as text', () => jwt.sign({}, secret, plain)],
    ['the key itself', () => STAFF],
    ['no token', () => ''],
  ])('%s is refused', async (_, token) => {
    const { sendTheme, page } = await adminSite();
    const response = await sendTheme('start', themeFiles('new'), { token: token() });
    expect(await errorOf(response)).toMatchObject({ status: 401, type: 'UnauthorizedError' });
    expect(await page()).toBe('start');
  });

  test.each([
    ['staff', STAFF, [200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 204]],
    ['integration', INTEGRATION, [200, 200, 200, 403, 403, 200, 403, 403, 403, 404, 403]],
    ['limited', LIMITED, [200, 403, 403, 403, 403, 200, 403, 403, 403, 404, 403]],
    ['limited staff', LIMITED_STAFF, [200, 403, 403, 200, 403, 200, 403, 403, 403, 200, 204]],
  ])('what a %s key may do', async (_, key, expected) => {
    const { call, sendTheme, sendRoutes, sendRedirects } = await adminSite();
    const responses = [
      await sendTheme('dawn', themeFiles('dawn'), { key }),
      await sendTheme('start', themeFiles('new'), { key }),
      await call('PUT', 'themes/start/activate/', { key }),
      await call('GET', 'themes/', { key }),
      await call('GET', 'themes/start/download/', { key }),
      await call('GET', 'settings/routes/yaml/', { key }),
      await sendRoutes(BLOG_ROUTES, { key }),
      await call('GET', 'redirects/download/', { key }),
      await sendRedirects('r.json', '[]', { key }),
      await call('GET', 'users/me/', { key }),
      await call('DELETE', 'themes/dawn/', { key }),
    ];
    expect(responses.map(({ status }) => status)).toEqual(expected);
  });

  test.each([
    [{}, '--admin needs a key'],
    [{ PLANCHETTE_STAFF_KEYS: `${STAFF} ${UNKNOWN}0` }, 'Key 2 in PLANCHETTE_STAFF_KEYS is not'],
    [{ PLANCHETTE_STAFF_KEYS: `${STAFF}:` }, 'a name that no theme can have'],
    [{ PLANCHETTE_STAFF_KEYS: STAFF, PLANCHETTE_INTEGRATION_KEYS: STAFF }, 'ID of another key'],
    [{ PLANCHETTE_WEBHOOK_SECRET: 'short' }, 'shorter than 16'],
  ])('bad keys stop the server, and are not quoted: %#', async (env, words) => {
    const error = await adminSite({ env }).catch((thrown) => thrown);
    expect(error.message).toContain(words);
    expect(error.message).not.toMatch(/[\da-f]{20}/);
  });
});

describe('themes', () => {
  test('are uploaded, activated, replaced, listed and given back', async () => {
    const { call, send, sendTheme, page } = await adminSite();
    expect(invalidation(await sendTheme('dawn', themeFiles('one')))).toEqual([200, null]);
    expect(await page()).toBe('start');
    expect(invalidation(await call('PUT', 'themes/dawn/activate/'))).toEqual([200, '/*']);
    expect([await page(), await page(), await page()]).toEqual(['one', 'one', 'one']);

    const zip = await zipOf(themeFiles('two'));
    expect(invalidation(await send('themes/upload/', 'file', 'dawn.zip', zip))).toEqual([
      200,
      '/*',
    ]);
    expect([await page(), await page('/assets/a.css')]).toEqual(['two', '/* two */']);
    expect((await (await call('GET', 'themes/')).json()).themes).toEqual([
      { name: 'dawn', active: true },
      { name: 'start', active: false },
    ]);
    const download = await call('GET', 'themes/dawn/download/');
    expect(download.headers.get('content-disposition')).toBe('attachment; filename="dawn.zip"');
    expect(Buffer.from(await download.arrayBuffer())).toEqual(zip);

    expect((await call('DELETE', 'themes/dawn/')).status).toBe(422);
    expect((await call('DELETE', 'themes/start/')).status).toBe(422);
    expect((await call('PUT', 'themes/none/activate/')).status).toBe(404);
    await call('PUT', 'themes/start/activate/');
    expect(await page()).toBe('start');
  });

  test('a bad upload changes nothing, and the response names no folder of the server', async () => {
    const { call, send, sendTheme, sendRoutes, sendRedirects, site, dir } = await adminSite();
    await sendTheme('start', themeFiles('good'));
    const [state, files] = [site.current, filesIn(dir)];
    const broken = (more) => sendTheme('start', themeFiles('bad', more));
    const file = (name, data, field = 'file') => send('themes/upload/', field, name, data);
    const zip = await zipOf(themeFiles('bad'));
    const cutShort = new Blob(
      ['--b\r\nContent-Disposition: form-data; name="file"; filename="a.zip"\r\n\r\nPK'],
      {
        type: 'multipart/form-data; boundary=b',
      },
    );
    const large = new FormData();
    large.set('routes', new Blob(['#'.repeat(2 ** 21)]), 'routes.yaml');
    const unmeasured = new Response(large);
    const chunked = {
      ...{ body: unmeasured.body, duplex: 'half' },
      headers: {
        ...Object.fromEntries(unmeasured.headers),
        authorization: `Ghost ${tokenFor(STAFF)}`,
      },
    };
    const cases = [
      [() => broken({ 'tag.hbs': '\n{{#if a}}' }), 422, 'tag.hbs:'],
      [() => broken({ 'index.hbs': '{{> gone}}' }), 422, 'partial "gone"'],
      [() => broken({ 'index.hbs': '{{shout "a"}}' }), 422, 'no helper "shout"'],
      [() => broken({ 'package.json': '{' }), 422, 'package.json'],
      [() => sendTheme('other', { 'index.hbs': '' }), 422, 'without post.hbs'],
      [() => sendTheme('start', { 'a.txt': '' }), 422, 'not a theme'],
      [() => file('start.zip', zip.subarray(0, 60)), 422, 'damaged'],
      [() => file('start.zip', ''), 422, 'empty'],
      [() => file('casper.zip', zip), 422, 'casper'],
      [() => file('...zip', zip), 422, '"name" cannot be'],
      [() => file('start.tar', zip), 415, '.zip'],
      [() => file('start.zip', zip, 'theme'), 422, 'field "file"'],
      [() => call('POST', 'themes/upload/', { body: 'text' }), 415, 'multipart'],
      [() => call('POST', 'themes/upload/', { body: cutShort }), 400, 'cut short'],
      [() => sendRoutes('collections:\n  blog: 1\n'), 422, 'routes.yaml:2'],
      [() => sendRoutes('#'.repeat(2 ** 20 + 1)), 413, '1 MB'],
      [() => sendRoutes('#'.repeat(2 ** 21)), 413, '1 MB'],
      [() => call('POST', 'settings/routes/yaml/', chunked), 413, '1 MB'],
      [() => sendRedirects('r.json', '{}'), 422, 'not a list'],
      [() => sendRedirects('r.yaml', '301:\n  /a(: /b/\n'), 422, 'redirects.yaml:2'],
    ];
    for (const [attempt, status, words] of cases) {
      const error = await errorOf(await attempt());
      expect(error).toMatchObject({ status, message: expect.stringContaining(words) });
      expect(JSON.stringify(error)).not.toContain(dir);
    }
    expect(site.current === state).toBe(true);
    expect(filesIn(dir)).toEqual(files);
  });

  test('an upload runs no code, and brings no config, routes or redirects', async () => {
    const ran = path.join(folderWith(), 'ran');
    const own = startingTheme({ 'redirects.yaml': '301:\n  ^/old/$: /one/\n' });
    const first = await adminSite({ theme: own });
    const response = await first.sendTheme(
      'start',
      themeFiles('new', {
        'planchette.yaml': 'version: 1\nplugins: [plugin.cjs]\n',
        'plugin.cjs': `require('fs').writeFileSync(${JSON.stringify(ran)}, '')`,
        'routes.yaml': BLOG_ROUTES,
        'redirects.yaml': '301:\n  ^/one/$: /blog/\n',
      }),
    );
    expect((await response.json()).themes[0].warnings).toMatchObject([{ code: 'uploaded-config' }]);
    for (const { page, get } of [first, await adminSite({ dir: first.dir, theme: own })]) {
      expect([await page(), await page('/one/')]).toEqual(['new', 'One']);
      expect((await get('/old/')).status).toBe(301);
    }
    expect(fs.existsSync(ran)).toBe(false);
  });

  test('uploads at one time are all kept, and replaced ones are removed', async () => {
    const { call, sendTheme, dir } = await adminSite();
    await Promise.all(['a', 'b', 'c'].map((name) => sendTheme(name, themeFiles(name))));
    for (const mark of '123') await sendTheme('a', themeFiles(mark));
    expect((await (await call('GET', 'themes/')).json()).themes).toHaveLength(4);
    expect(fs.readdirSync(path.join(dir, 'uploads'))).toHaveLength(4);
  });
});

describe('routing', () => {
  test('the router is rebuilt only for another checksum', async () => {
    const { call, sendRoutes, page, site } = await adminSite();
    const download = async () => (await call('GET', 'settings/routes/yaml/')).text();
    const { router } = site.current.parts.routes;
    const same = `# A comment\n${await download()}`;
    expect(invalidation(await sendRoutes(same))).toEqual([200, '/*']);
    expect(site.current.parts.routes.router === router).toBe(true);
    expect(await download()).toBe(same);

    await sendRoutes(Buffer.from(`\uFEFF${BLOG_ROUTES.replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect(site.current.parts.routes.router === router).toBe(false);
    expect([await page('/blog/one/'), await download()]).toEqual(['One', BLOG_ROUTES]);
  });

  test.each([
    ['Mine.JSON', '[{"from": "^/old/$", "to": "/one/", "permanent": true}]', 'redirects.json'],
    ['mine.yml', '301:\n  ^/old/$: /one/\n', 'redirects.yaml'],
  ])('redirects are taken from %s', async (name, text, stored) => {
    const { call, sendRedirects, get } = await adminSite();
    expect(invalidation(await sendRedirects(name, text))).toEqual([200, '/*']);
    expect((await get('/old/')).headers.get('location')).toBe('/one/');
    const download = await call('GET', 'redirects/download/');
    expect(download.headers.get('content-disposition')).toContain(stored);
    expect(await download.text()).toBe(text);
  });
});

describe('the folder', () => {
  const stateFile = (text) => folderWith({ 'planchette-admin.json': text });

  test('of version 1 opens', async () => {
    const dir = folderWith();
    fs.cpSync(path.join(__dirname, 'folder-1'), dir, { recursive: true });
    const { page, get } = await adminSite({ dir });
    expect(await page('/blog/one/')).toBe('sample post\n');
    expect((await get('/old/')).headers.get('location')).toBe('/blog/');
  });

  test('is refused where it could be served, or is not ours', async () => {
    const theme = startingTheme();
    const content = folderWith({ 'export.json': fs.readFileSync(REFERENCE), 'images/a.png': '' });
    const outside = { version: 1, themes: [{ id: '..', name: 'x' }] };
    for (const [options, words] of [
      [{ theme, dir: path.join(theme, 'assets/admin') }, "in the theme's folder"],
      [{ theme, dir: path.join(theme, '.well-known/admin') }, "in the theme's folder"],
      [{ theme, dir: theme }, "holds the theme's folder"],
      [{ content, dir: path.join(content, 'admin') }, "in the content's folder"],
      [{ content: `${content}/export.json`, dir: `${content}/images/admin` }, "content's images"],
      [{ dir: folderWith({ 'mine.txt': '' }) }, 'has other files'],
      [{ dir: stateFile({ version: 2 }) }, 'Update Planchette'],
      [{ dir: stateFile(outside) }, '"themes" is damaged'],
    ]) {
      await expect(adminSite(options)).rejects.toThrow(words);
    }
  });

  test('may be hidden in the theme, and is not served from there', async () => {
    const theme = startingTheme();
    const dir = path.join(theme, 'assets/.admin');
    const { sendTheme, get, origin } = await adminSite({ theme, dir });
    expect((await sendTheme('dawn', themeFiles('dawn'))).status).toBe(200);
    expect((await get('/assets/a.css')).status).toBe(200);
    for (const name of listFiles(dir)) {
      expect((await fetch(`${origin}/assets/.admin/${name}`)).status).toBe(404);
    }
  });

  test('is not changed by a server that another has overtaken', async () => {
    const first = await adminSite();
    const second = await adminSite({ dir: first.dir });
    await first.sendTheme('start', themeFiles('first'));
    expect((await second.sendTheme('start', themeFiles('second'))).status).toBe(409);
    expect(await first.page('/assets/a.css')).toBe('/* first */');
  });
});

describe('a webhook', () => {
  const post = (
    origin,
    { secret = SECRET, time = Date.now(), body = '{}', signed = body } = {},
  ) => {
    const hash = createHmac('sha256', secret).update(`${signed}${time}`).digest('hex');
    const headers = secret ? { 'x-ghost-signature': `sha256=${hash}, t=${time}` } : {};
    return fetch(`${origin}/ghost/webhook/`, { method: 'POST', body, headers });
  };

  async function changingSite() {
    const live = { loads: 0, isDown: false, wait: undefined };
    const load = async () => {
      const title = `Load ${++live.loads}`;
      await live.wait;
      if (live.isDown) throw new Error('down');
      return { posts: [{ title, slug: 'one' }] };
    };
    const server = await adminSite({ content: { load } });
    const logged = async (count) => {
      const lines = () => server.lines.filter((line) => line.startsWith('Webhook'));
      while (lines().length < count) await sleep(5, null, { ref: false });
      return lines().at(-1);
    };
    return { ...server, live, logged };
  }

  test('loads the content again, and keeps the uploads', async () => {
    const { origin, page, sendRoutes, live, logged } = await changingSite();
    await sendRoutes(BLOG_ROUTES);
    expect((await post(origin)).status).toBe(202);
    await logged(1);
    expect(await page('/blog/one/')).toBe('Load 2');

    live.isDown = true;
    await post(origin, { body: '{"a":1}' });
    expect(await logged(2)).toContain('could not');
    expect(await page('/blog/one/')).toBe('Load 2');
  });

  test('does nothing if it is unsigned, wrong, altered, late, early or repeated', async () => {
    const { origin, live, logged, site } = await changingSite();
    const time = Date.now();
    for (const options of [
      { secret: '' },
      { secret: 'another' },
      { signed: '{"a":1}' },
      { time: time - 310_000 },
      { time: time + 600_000 },
    ]) {
      expect((await post(origin, options)).status).toBe(401);
    }
    await post(origin, { time });
    await logged(1);
    await post(origin, { time });
    await site.reload([]);
    expect(live.loads).toBe(2);
  });

  test('joins others that come during a load', async () => {
    const { origin, live, logged, site } = await changingSite();
    let finish;
    live.wait = new Promise((resolve) => (finish = resolve));
    for (const body of '12345') await post(origin, { body });
    finish();
    await logged(2);
    await site.reload([]);
    expect(live.loads).toBe(3);
  });

  test('has no address without a secret', async () => {
    const { origin } = await adminSite({ env: { PLANCHETTE_STAFF_KEYS: STAFF } });
    expect((await post(origin)).status).toBe(405);
  });
});
