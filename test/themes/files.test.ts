import fs from 'node:fs';
import path from 'node:path';
import { createSite } from '../../src';
import { request, serveInProcess } from '../support/http';
import { folderWith, source, testSite } from '../support/site';

describe('what is served', () => {
  const PRIVATE = [
    '.env',
    '.git/config.txt',
    'README.md',
    'gulpfile.js',
    'yarn.lock',
    'node_modules/a/a.js',
    'partials/a.hbs',
    'assets/b.hbs',
    'assets/.hidden.css',
  ];
  const LINKS = {
    'theme/assets/out.css': 'outside.css',
    'theme/assets/up': '.',
    'theme/assets/template.css': 'theme/partials/a.hbs',
    'theme/partials/out.hbs': 'outside.css',
    'theme/assets/alias.css': 'theme/assets/a b.css',
    'theme/site/content/files/out.css': 'outside.css',
  };
  let origin;

  beforeAll(async () => {
    const folder = folderWith({
      'outside.css': 'PRIVATE',
      'theme-two/a.css': 'PRIVATE',
      'theme/index.hbs': '{{! PRIVATE }}{{#> out}}none{{/out}}',
      'theme/package.json': { name: 'PRIVATE' },
      'theme/locales/en.json': { a: 'PRIVATE' },
      'theme/routes.yaml': '# PRIVATE\ncollections: { /: { permalink: "/{slug}/" } }',
      'theme/site/export.json': {
        db: [{ meta: {}, data: { posts: [{ title: 'PRIVATE', status: 'draft' }] } }],
      },
      'theme/site/content/files/a.txt': 'public',
      ...Object.fromEntries(PRIVATE.map((name) => [`theme/${name}`, 'PRIVATE'])),
      ...Object.fromEntries(
        ['assets/a b.css', 'assets/data.json', 'sw.js', '.well-known/security.txt'].map((name) => [
          `theme/${name}`,
          'public',
        ]),
      ),
    });
    for (const [link, target] of Object.entries(LINKS)) {
      fs.symlinkSync(path.join(folder, target), path.join(folder, link));
    }
    const theme = path.join(folder, 'theme');
    origin = await serveInProcess({ theme, content: path.join(theme, 'site/export.json') });
  });

  test.each([
    '/assets/a%20b.css',
    '/assets/alias.css',
    '/assets/data.json',
    '/sw.js',
    '/.well-known/security.txt',
    '/content/files/a.txt',
  ])('%s is', async (url) => {
    expect(await request(origin, url)).toMatchObject({ status: 200, text: 'public' });
  });

  test.each([
    ...PRIVATE.map((name) => `/${name}`),
    ...[
      '/index.hbs',
      '/index.HBS',
      '/index.hb%73',
      '/index.hbs%00.css',
      '/index.hbs/.',
      '/package.json',
    ],
    ...['/routes.yaml', '/locales/en.json', '/site/export.json', '/assets/../package.json'],
    ...['/assets/%2e%2e/locales/en.json', '/assets/..%2flocales/en.json', '/assets/..%5cindex.hbs'],
    ...['/../outside.css', '/%2e%2e/outside.css', '/assets/%252e%252e/%252e%252e/outside.css'],
    ...['/../theme-two/a.css', '/assets/out.css', '/assets/up/outside.css', '/assets/template.css'],
    ...[
      '/content/files/out.css',
      '/content/files/../../export.json',
      '/content/files/%2e%2e/%2e%2e/export.json',
    ],
    '/content/images/size/w600/../../../../export.json',
  ])('%s is not', async (url) => {
    let response = await request(origin, url);
    while (response.headers.location) response = await request(origin, response.headers.location);
    expect(response.status).toBe(404);
    expect(response.text).not.toContain('PRIVATE');
  });

  test('a partial that links out of the theme is not loaded', async () => {
    expect((await request(origin, '/')).text).toBe('none');
  });
});

test("an asset's address changes with its content, and can be cached for a year", async () => {
  const visit = async (css) => {
    const site = await testSite({ 'index.hbs': '{{asset "a.css"}}{{!}}', 'assets/a.css': css });
    const url = (await site.render('/')).body;
    return { url, ...(await site.render(url)) };
  };
  const [first, same, other] = await Promise.all(['a{}', 'a{}', 'b{}'].map(visit));
  expect(same.url).toBe(first.url);
  expect(other.url).not.toBe(first.url);
  expect(other).toMatchObject({
    body: 'b{}',
    headers: {
      'content-type': 'text/css; charset=utf-8',
      'cache-control': 'public, max-age=31536000',
    },
  });
});

test.each([
  ['de', 'Hallo Ann|Bye'],
  ['fr', 'Hello Ann|Goodbye'],
  ['../package', 'Hello Ann|Goodbye'],
])('the locale %s uses its own file, or else en.json', async (locale, expected) => {
  const files = {
    'index.hbs': '{{t "Hi {name}" name="Ann"}}|{{t "Bye"}}',
    'package.json': { Bye: 'wrong file' },
    'locales/de.json': { 'Hi {name}': 'Hallo {name}' },
    'locales/en.json': { 'Hi {name}': 'Hello {name}', Bye: 'Goodbye' },
  };
  const site = await testSite(files, { content: source({ settings: { locale } }) });
  expect((await site.render('/')).body).toBe(expected);
});

describe('package.json', () => {
  const CUSTOM = {
    layout: { type: 'select', options: ['Grid', 'List'], default: 'Grid' },
    columns: { type: 'text', default: '3', visibility: 'layout:Grid' },
    dark: { type: 'boolean', default: false },
    logo: { type: 'image', visibility: 'dark:true+layout:[Grid,List]' },
  };
  const withConfig = (config, custom) =>
    testSite(
      { 'package.json': { config }, 'index.hbs': '{{{json @custom}}}' },
      { content: source({ custom }) },
    );

  test.each([
    [{}, { layout: 'Grid', columns: '3', dark: false, logo: null }],
    [
      { layout: 'List', columns: '2', logo: '/a.png' },
      { layout: 'List', columns: null, dark: false, logo: null },
    ],
    [
      { layout: 'Gone', dark: 'true', logo: '/a.png', old: 'x' },
      { layout: 'Grid', columns: '3', dark: true, logo: 'http://example.test/a.png' },
    ],
  ])('with %j saved, @custom is %j', async (saved, shown) => {
    const site = await withConfig({ custom: CUSTOM }, saved);
    expect(JSON.parse((await site.render('/')).body)).toEqual(shown);
  });

  test.each([
    [[{ posts_per_page: 3 }], /"config" is not an object/],
    [{ posts_per_page: 'many' }, /"posts_per_page" is "many"/],
    [{ custom: { a: { type: 'colour' } } }, /no known type/],
    [{ custom: { a: { type: 'select', options: ['x'], default: 'y' } } }, /not one of its options/],
    [{ custom: { a: { type: 'text', visibility: 'gone:true' } } }, /names "gone"/],
  ])('%j gives a warning', async (config, message) => {
    expect((await withConfig(config)).diagnostics()).toMatchObject([
      { code: 'bad-theme-config', severity: 'warning', message: expect.stringMatching(message) },
    ]);
  });
});

test.each([
  [
    { 'index.hbs': '', 'package.json': '{\n"a": 1,\n}' },
    /package\.json:3:1: This is not valid JSON/,
  ],
  [{ 'index.hbs': '', 'locales/en.json': '{"a"}' }, /en\.json:1:5: This is not valid JSON/],
  [{ 'inner/index.hbs': '' }, /not a theme.*Did you mean .*inner\?/],
])('a theme of %j is refused', async (files, message) => {
  await expect(createSite({ theme: folderWith(files), content: source({}) })).rejects.toThrow(
    message,
  );
});
