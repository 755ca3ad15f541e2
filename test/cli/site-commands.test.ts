import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { runCli as runInProcess } from '../../src/cli/program';
import { request } from '../support/http';
import { folderWith, NOW, runCli, startServer } from '../support/site';

const post = { slug: 'it', title: 'It', status: 'published', published_at: '2024-03-31 23:30:00' };
const folder = folderWith({
  'theme/index.hbs': `{{@site.url}} {{content_api_key}} {{date format="YYYY"}} {{body_class}}`,
  'theme/post.hbs': '{{#post}}{{date format="YYYY-MM-DD HH:mm Z"}} {{url}} {{content}}{{/post}}',
  'theme/page.hbs': '<p>\n  {{> crad}}',
  'theme/partials/card.hbs': '',
  'export.json': {
    db: [
      {
        data: {
          posts: [
            { ...post, html: 'word '.repeat(500) },
            { ...post, slug: 'bad', type: 'page' },
          ],
        },
      },
    ],
  },
  'content/media/a.mp3': '0123456789',
  'dated.yaml': 'collections:\n  /:\n    permalink: /{month}/{day}/{slug}/',
  'broken.json': '{"db": [',
});
const at = (name) => path.join(folder, name);
const SITE = [at('theme'), '--content', at('export.json')];

async function run(...args) {
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((name) =>
    jest.spyOn(process[name], 'write').mockImplementation((text) => !!(output[name] += text)),
  );
  try {
    return { code: await runInProcess(args), ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

describe('render', () => {
  test('prints the page, under the flags given', async () => {
    const flags = ['--url', 'https://a.test/blog', '--now', '2031-01-01', '--api-key', 'abc'];
    expect(await run('render', ...SITE, '/blog/', ...flags)).toEqual({
      code: 0,
      stdout: 'https://a.test/blog abc 2031 home-template',
      stderr: '',
    });
  });

  test.each([
    ['/it', 0, 'status 301: see /it/\n'],
    ['/nothing/', 1, 'status 404\n'],
  ])('%s exits %d', async (url, code, stderr) => {
    expect(await run('render', ...SITE, url)).toMatchObject({ code, stderr });
  });

  test("shows a theme's mistake in its line, and exits 1", async () => {
    const { code, stderr } = await run('render', ...SITE, '/bad/');
    expect(code).toBe(1);
    expect(stderr.split('\n')).toEqual([
      `error: ${at('theme/page.hbs')}:2:3: The partial "crad" does not exist.`,
      '  2 |   {{> crad}}',
      '    |   ^',
      '  Did you mean "card"?',
      'status 500',
      '',
    ]);
  });

  test('explains a page in words, or as JSON', async () => {
    const { stdout } = await run('render', ...SITE, '/it/', '--explain');
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => line.split(/ {2,}/)),
    ).toEqual([
      ['status', '200'],
      ['routes', "Ghost's default routes"],
      ['route', 'the post "it"'],
      ['contexts', 'post'],
      ['candidates', 'post-it.hbs, post.hbs'],
      ['template', 'post.hbs'],
      ['body classes', 'post-template'],
    ]);
    expect(
      JSON.parse((await run('render', ...SITE, '/it/', '--explain', '--json')).stdout),
    ).toEqual({
      status: 200,
      contexts: ['post'],
      template: 'post',
      candidates: ['post-it', 'post'],
      bodyClasses: ['post-template'],
    });
  });

  test("reads dates as UTC, whatever the machine's zone", async () => {
    const args = ['render', ...SITE, '/03/31/it/', '--routes', at('dated.yaml'), '--now', NOW];
    const { code, stdout } = await runCli(args, {
      env: { ...process.env, TZ: 'Pacific/Auckland' },
    });
    expect(code).toBe(0);
    expect(stdout).toMatch(/^2024-03-31 23:30 \+00:00 \/03\/31\/it\/ /);
  });
});

describe('routes', () => {
  test('lists every URL, and says which routes it used', async () => {
    const { code, stdout, stderr } = await run(
      'routes',
      ...SITE,
      '--routes',
      at('dated.yaml'),
      '--json',
    );
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toEqual([
      { path: '/', contexts: ['home', 'index'], template: 'index' },
      { path: '/03/31/it/', contexts: ['post'], template: 'post' },
      { path: '/bad/', contexts: ['page'], template: 'page' },
    ]);
    expect(stderr).toContain(`3 URLs from ${at('dated.yaml')}`);
    expect((await run('routes', ...SITE)).stdout).toMatch(/^\/it\/ +post +post\.hbs$/m);
  });

  test('prints the checksum alone, and checks one', async () => {
    const dated = ['--routes', at('dated.yaml')];
    const { stdout: usual } = await run('routes', ...SITE, '--checksum');
    const { stdout: other } = await run('routes', ...SITE, ...dated, '--checksum');
    expect(usual).toMatch(/^v1-[0-9a-f]{32}\n$/);
    expect((await run('routes', ...SITE, '--check', usual.trim())).code).toBe(0);
    expect(await run('routes', ...SITE, ...dated, '--check', usual.trim())).toMatchObject({
      code: 1,
      stdout: `The routes have changed.\nexpected ${usual}found    ${other}`,
    });
  });
});

describe.each([['render'], ['routes'], ['serve', '--port', '0']])('%s', (...command) => {
  test.each(
    [
      [/theme folder does not exist/, [at('gone')]],
      [/gone\.json: .* does not exist/, [at('theme'), '--content', at('gone.json')]],
      [/broken\.json.*JSON/, [at('theme'), '--content', at('broken.json')]],
      [/gone\.yaml: .* does not exist/, [...SITE, '--routes', at('gone.yaml')]],
      [/not a date/, [...SITE, '--now', 'tomorrow']],
      [/not an http/, [...SITE, '--url', 'a.test']],
      [/visitor, free, paid/, [...SITE, '--member', 'gold']],
      [/missing required argument/, []],
    ].filter(([, args]) => command[0] !== 'routes' || !args.includes('--member')),
  )('says %s in one line, and exits 2', async (message, args) => {
    const { code, stdout, stderr } = await run(...command, ...args);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toMatch(message);
  });

  test('has help', async () => {
    const { code, stdout } = await run(command[0], '--help');
    expect(code).toBe(0);
    for (const flag of ['--content', '--url', '--now', '--api-key']) expect(stdout).toContain(flag);
  });
});

describe('serve', () => {
  let server;
  const get = (url, headers, method) => request(server.origin, url, { headers, method });
  beforeAll(async () => {
    server = await startServer(['serve', ...SITE]);
  });

  test('responds to an unchanged page or file with 304, and HEAD without a body', async () => {
    for (const url of ['/it/', '/rss/', '/content/media/a.mp3']) {
      const { headers, bytes } = await get(url);
      expect(await get(url, { 'if-none-match': headers.etag })).toMatchObject({
        status: 304,
        text: '',
      });
      expect((await get(url, { 'if-none-match': '"other"' })).status).toBe(200);
      expect(await get(url, {}, 'HEAD')).toMatchObject({
        text: '',
        headers: { 'content-length': `${bytes.length}` },
      });
    }
  });

  test('compresses for a client that accepts gzip', async () => {
    const plain = await get('/it/', { 'accept-encoding': 'gzip;q=0' });
    const packed = await get('/it/', { 'accept-encoding': 'br, gzip' });
    expect(packed.headers).toMatchObject({ 'content-encoding': 'gzip', vary: 'Accept-Encoding' });
    expect(zlib.gunzipSync(packed.bytes).toString()).toBe(plain.text);
  });

  test('serves ranges of media', async () => {
    expect(await get('/content/media/a.mp3', { range: 'bytes=2-4' })).toMatchObject({
      status: 206,
      text: '234',
      headers: { 'content-range': 'bytes 2-4/10', 'content-type': 'audio/mpeg' },
    });
    expect(await get('/content/media/a.mp3', { range: 'bytes=20-' })).toMatchObject({
      status: 416,
      headers: { 'content-range': 'bytes */10' },
    });
  });

  test("does not take the site's address from the request", async () => {
    const { text } = await get('/', { host: 'other.test', 'x-forwarded-host': 'other.test' });
    expect(text.split(' ')[0]).toBe(server.origin);
  });

  test('says that a port is in use', async () => {
    const { code, stderr } = await run('serve', ...SITE, '--port', new URL(server.origin).port);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: Port \d+ is in use\..*\n$/)]);
  });

  test('reports a mistake once, never with a stack trace, and stops cleanly on SIGTERM', async () => {
    for (const url of ['/bad/', '/bad/?again']) expect((await get(url)).status).toBe(500);
    fs.rmSync(at('content/media/a.mp3'));
    expect((await get('/content/media/a.mp3')).status).toBe(404);
    server.child.kill('SIGTERM');
    const { code, stderr } = await server.exited;
    expect(code).toBe(0);
    expect(stderr.match(/"crad" does not exist/g)).toHaveLength(1);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
