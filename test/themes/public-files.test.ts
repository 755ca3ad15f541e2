import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { createSite } from '../../src';
import { ThemeFiles } from '../../src/themes/files/theme-files';
import { build, treeOf } from '../build/support';
import { zipOf } from '../sources/support';
import { folderWith, NOW, source } from '../support/site';

const SECRET = 'NOT-FOR-VISITORS';
const PUBLIC = [
  ...['assets/built/screen.css', 'assets/images/logo.png', 'assets/search.json', 'robots.txt'],
  ...['manifest.json', 'sw.js', 'favicon-32x32.png', '.well-known/security.txt', 'img/hero.jpg'],
];
const THEME = {
  'index.hbs': '<img src="/img/hero.jpg">',
  'post.hbs': '{{#post}}{{content}}{{/post}}',
  ...Object.fromEntries(PUBLIC.map((name) => [name, `public ${name}`])),
};
const exportAt = (time) =>
  JSON.stringify({
    db: [
      {
        meta: { exported_on: time },
        data: { posts: [{ title: 'A', status: 'draft', html: SECRET }] },
      },
    ],
  });
const [OLD_EXPORT, EXPORT] = [1e12, 2e12].map(exportAt);
const DRAFT = `---\ndraft: true\n---\n${SECRET} ![](sketch.jpg)`;
const MEMBERS = `id,email,name\n1,a@example.test,${SECRET}`;
const PLUGIN = `// ${SECRET}\nmodule.exports = { name: 'mine', helpers: {} };`;
const secrets = (...names) => Object.fromEntries(names.map((name) => [name, SECRET]));
const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [path.join(folder, name), text]));

/** Each has its files, and what `content` is, given its folder. */
const SOURCES = {
  export: [
    { 'site.json': EXPORT, ...secrets('content/files/paid.pdf', 'content/images/draft.jpg') },
    (home) => path.join(home, 'site.json'),
  ],
  'export beside its uploads': [
    { 'site.json': EXPORT, ...secrets('files/paid.pdf', 'images/2024/draft.jpg', 'media/a.mp3') },
    (home) => path.join(home, 'site.json'),
  ],
  backup: [
    { 'data/site.json': EXPORT, 'data/people.csv': MEMBERS, ...secrets('images/draft.jpg') },
    (home) => path.join(home, 'data/site.json'),
  ],
  'backup, by its folder': [
    { 'site.json': EXPORT, ...secrets('content/images/draft.jpg', 'content/logs/a.txt') },
    (home) => home,
  ],
  zip: [{ 'site.zip': zipOf({ 'site.json': EXPORT }) }, (home) => path.join(home, 'site.zip')],
  markdown: [
    {
      ...{ 'site.yaml': 'title: A', 'posts/b/index.md': DRAFT, 'c.markdown': DRAFT },
      ...secrets('posts/b/sketch.jpg', 'sketch.jpg', 'static/paid.pdf', 'images/draft.png'),
    },
    (home) => home,
  ],
  object: [
    secrets('images/draft.jpg', 'files/paid.pdf'),
    (home) => source({ contentFolder: home }),
  ],
};
const HOMES = ['site/theme', 'site/theme/test', 'site/theme/assets/kept', 'site/beside', 'site'];

/** No option names any of these. */
const STRAYS = [
  { 'members.csv': MEMBERS },
  { 'Members.2024-01-01.CSV': SECRET },
  { 'list.txt': Buffer.from(`\uFEFF${MEMBERS}`, 'utf16le') },
  { 'old.JSON': OLD_EXPORT },
  { 'old.json.bak': Buffer.from(`\uFEFF${EXPORT}`, 'utf16le') },
  { 'copy.zip': zipOf({ 'content/images/a.jpg': SECRET }) },
  { 'Notes.Markdown': DRAFT },
  { 'old/e.json': OLD_EXPORT, ...secrets('old/Content/Files/paid.pdf', 'old/images/draft.jpg') },
  { 'pages-kept/.planchette-snapshot': 'version: 1', ...secrets('pages-kept/a/index.html') },
  secrets('copied/a/index.paid.html'),
  { 'dist/.planchette-build.json': '{}', ...secrets('dist/index.html', 'dist/assets/a.css') },
  { 'ci.yml': `version: 1\ncontent-key: ${SECRET}` },
  { 'kept.yaml': `# Written by \`planchette snapshot --update\`.\n# ${SECRET}` },
];

const layouts = fc.record({
  kind: fc.constantFrom(...Object.keys(SOURCES)),
  home: fc.constantFrom(...HOMES),
  strays: fc.array(fc.tuple(fc.constantFrom(...STRAYS), fc.constantFrom('.', 'assets', 'Misc'))),
  plugin: fc.constantFrom('hooks.js', 'assets/hooks.js', 'tools/hooks.cjs'),
  isThemeLinked: fc.boolean(),
});

test('in any layout, the server and the build give the theme’s files and no others', async () => {
  const property = fc.asyncProperty(layouts, async (layout) => {
    const [files, contentIn] = SOURCES[layout.kind];
    const strays = layout.strays.map(([each, at]) => below(path.join('site/theme', at), each));
    const others = Object.assign(below(layout.home, files), ...strays, {
      [path.join('site/theme', layout.plugin)]: PLUGIN,
    });
    const root = folderWith({ ...below('site/theme', THEME), ...others });
    const real = path.join(root, 'site/theme');
    const theme = layout.isThemeLinked ? path.join(root, 'current') : real;
    if (layout.isThemeLinked) fs.symlinkSync(real, theme);
    const privatePaths = Object.keys(others).flatMap((name, index) => {
      fs.symlinkSync(path.join(root, name), path.join(real, `assets/link-${index}.png`));
      const themePath = path.relative(real, path.join(root, name));
      // At /content/, uploads are the content's to serve.
      return [
        `assets/link-${index}.png`,
        ...(/^(\.\.|content)\//.test(themePath) ? [] : [themePath]),
      ];
    });

    const content = contentIn(path.join(root, layout.home));
    const options = { theme, content, plugins: [path.join(theme, layout.plugin)], now: NOW };
    const site = await createSite(options);
    const served = [];
    for (const name of [...PUBLIC, ...privatePaths]) {
      if ((await site.render(`/${name}`)).status === 200) served.push(name);
    }
    await site.close();
    expect(served).toEqual(PUBLIC);

    const built = treeOf((await build({ theme, site: options, threads: 1 })).out);
    expect([...PUBLIC, ...privatePaths].filter((name) => name in built)).toEqual(PUBLIC);
  });
  await fc.assert(property, { seed: 18, numRuns: 30, endOnFailure: true });
});

test("a theme's own files are told from the rest, also by its config file", () => {
  const own = [
    'LICENSE',
    'README.md',
    'assets/a.css',
    'index.hbs',
    'locales/en.json',
    'routes.yaml',
  ];
  const folder = folderWith({
    ...secrets(...own, 'hooks.js', 'notes/a.txt', 'planchette.snap.yaml'),
    'planchette.yaml': 'version: 1\nplugins: [hooks.js]\nserve:\n  content: notes',
  });
  const sorted = new ThemeFiles(folder).sort();
  expect(sorted.own).toEqual(own);
  expect(Object.fromEntries(sorted.others)).toEqual({
    'hooks.js': { owner: 'plugin' },
    'notes/a.txt': { owner: 'content' },
    'planchette.snap.yaml': { owner: 'snapshot' },
    'planchette.yaml': { owner: 'config' },
  });
});

test('a withheld file is named where one would expect it to be served', async () => {
  const theme = folderWith({
    'index.hbs': '<img src="/images/a.png"><a href="/prices.csv"></a>',
    ...{ 'site.json': EXPORT, 'assets/list.csv': MEMBERS },
    ...secrets('images/a.png', 'images/b.png', 'prices.csv', 'rates.csv'),
  });
  const site = await createSite({ theme, content: path.join(theme, 'site.json') });
  expect(site.diagnostics().filter(({ code }) => code === 'withheld-file')).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(': assets/list.csv, images/a.png.') },
    { severity: 'info', message: expect.stringContaining(': rates.csv.') },
  ]);
  expect((await site.render('/prices.csv')).status).toBe(200);
});

test('pages that are kept after the server has started are not served', async () => {
  const theme = folderWith(THEME);
  const site = await createSite({ theme, content: source({}) });
  await site.render('/sw.js');
  fs.cpSync(folderWith(secrets('.planchette-snapshot', 'index.html')), path.join(theme, 'kept'), {
    recursive: true,
  });
  expect((await site.render('/kept/index.html')).status).toBe(404);
});
