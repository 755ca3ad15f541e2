import fs from 'node:fs';
import path from 'node:path';
import { folderWith, writeFiles } from '../support/site';
import { eventually, preview } from './support';

const ROUTES = 'collections:\n  /:\n    permalink: /{slug}/\n';
const exportOf = (title) => ({ db: [{ data: { posts: [{ title, slug: 'a', html: 'a' }] } }] });
const TITLES = { 'index.hbs': '{{#foreach posts}}[{{title}}]{{/foreach}}' };

test('a template edit gives new HTML and a new page version', async () => {
  const dev = await preview({ 'index.hbs': 'one' });
  const before = await dev.state();
  expect((await dev.get('/')).body).toContain(`data-page="${before.page}"`);
  dev.write({ 'index.hbs': 'two' });
  await dev.logs('index.hbs: reloading');
  expect(await dev.html('/')).toBe('two');
  expect((await dev.state()).page).not.toBe(before.page);
});

test('partials may be added, renamed and deleted', async () => {
  const dev = await preview({ 'index.hbs': '{{#> a/b}}none{{/a/b}} {{#> c/b}}none{{/c/b}}' });
  dev.write({ 'partials/a/b.hbs': 'mine' });
  await dev.shows('/', 'mine none');
  fs.renameSync(path.join(dev.theme, 'partials/a'), path.join(dev.theme, 'partials/c'));
  await dev.shows('/', 'none mine');
  dev.write({ 'partials/c/b.hbs': 'moved' });
  await dev.shows('/', 'none moved');
  dev.remove('partials');
  await dev.shows('/', 'none none');
});

test('package.json, locales and redirects are read again, even when new', async () => {
  const dev = await preview({ 'index.hbs': '{{@config.posts_per_page}} {{t "Hi"}}' });
  dev.write({ 'package.json': { config: { posts_per_page: 9 } } });
  await dev.shows('/', '9 Hi');
  dev.write({ 'locales/en.json': { Hi: 'Hello' } });
  await dev.shows('/', '9 Hello');
  dev.write({ 'redirects.yaml': '302:\n  /old/: /open/\n' });
  await eventually(async () => expect((await dev.get('/old/')).headers.location).toBe('/open/'));
});

test('CSS renews the styles and not the page; a script renews the page', async () => {
  const dev = await preview({ 'index.hbs': '{{asset "a.css"}}', 'assets/a.css': 'a{}' });
  const [before, link] = [await dev.state(), await dev.html('/')];
  dev.write({ 'assets/a.css': 'b{}', 'assets/a.css.map': '{}' });
  await dev.logs('assets/a.css: swapping styles');
  const after = await dev.state();
  expect([after.page === before.page, after.styles === before.styles]).toEqual([true, false]);
  expect(await dev.html('/')).not.toBe(link);
  expect(await dev.get(link)).toMatchObject({
    body: 'b{}',
    headers: { 'cache-control': 'no-store' },
  });
  dev.write({ 'assets/a.js': '1' });
  await dev.logs('assets/a.js: reloading');
});

test('the router is rebuilt for a new route, and not for a comment', async () => {
  const routes = path.join(folderWith({ 'my.yaml': ROUTES }), 'my.yaml');
  const dev = await preview({ 'index.hbs': 'home', 'about.hbs': 'about' }, { routes });
  fs.appendFileSync(routes, '# a comment\n');
  await dev.logs('my.yaml: same routes, router kept');
  expect((await dev.report('/')).routerBuilds).toBe(1);
  fs.appendFileSync(routes, 'routes:\n  /us/: about\n');
  await dev.shows('/us/', 'about');
  expect((await dev.report('/')).routerBuilds).toBe(2);
});

test('a Markdown edit and a new Markdown file are seen', async () => {
  const content = folderWith({ 'posts/2025-01-01-a.md': '---\ntitle: First\n---\nText' });
  const dev = await preview(TITLES, { content });
  const before = await dev.state();
  writeFiles(content, { 'posts/2025-01-01-a.md': '---\ntitle: Second\n---\nText' });
  await dev.shows('/', '[Second]');
  expect((await dev.state()).page).not.toBe(before.page);
  writeFiles(content, { 'posts/2025-01-02-b.md': '---\ntitle: Third\n---\nText' });
  await dev.shows('/', '[Third][Second]');
});

test('an export is still watched after it was deleted and written again', async () => {
  const folder = folderWith({ 'e.json': exportOf('A') });
  const dev = await preview(TITLES, { content: path.join(folder, 'e.json'), now: undefined });
  fs.rmSync(path.join(folder, 'e.json'));
  await dev.logs('does not exist');
  expect(await dev.html('/')).toBe('[A]');
  for (const title of ['B', 'C']) {
    writeFiles(folder, { 'e.json': exportOf(title) });
    await dev.shows('/', `[${title}]`);
  }
});

test('a theme folder may be replaced whole', async () => {
  const dev = await preview({ 'index.hbs': 'one' });
  dev.remove('.');
  await dev.logs('does not exist');
  for (const text of ['two', 'three']) {
    dev.write({ 'index.hbs': text });
    await dev.shows('/', text);
  }
});

test.each([
  [
    'renames a new file over it',
    (file, text) => {
      fs.writeFileSync(`${file}.tmp`, text);
      fs.renameSync(`${file}.tmp`, file);
    },
  ],
  [
    'moves it away first',
    (file, text) => {
      fs.renameSync(file, `${file}~`);
      fs.writeFileSync(file, text);
      fs.rmSync(`${file}~`);
    },
  ],
  [
    'deletes it first',
    (file, text) => {
      fs.rmSync(file);
      fs.writeFileSync(file, text);
    },
  ],
  ['writes in place', fs.writeFileSync],
])('no save is lost in quick succession, when an editor %s', async (_, save) => {
  const dev = await preview({ 'index.hbs': 'v0' });
  for (let version = 1; version <= 6; version++) {
    save(path.join(dev.theme, 'index.hbs'), `v${version}`);
    await dev.shows('/', `v${version}`);
  }
  expect(dev.logged.filter((line) => !line.includes(' index.hbs: reloading'))).toEqual([]);
});

test('temporary files, logs, node_modules and .git reload nothing', async () => {
  const theme = path.join(
    folderWith({ 'node_modules/.t/index.hbs': 'one', 'node_modules/.t/post.hbs': '' }),
    'node_modules/.t',
  );
  const dev = await preview({}, { theme });
  const noise = [
    ...['.index.hbs.swp', 'index.hbs~', '#index.hbs#', '.#index.hbs', '4913', 'assets/a.tmp'],
    ...['index.hbs___jb_tmp___', 'node_modules/x/a.hbs', '.git/a.js', 'dev.log', 'out.txt'],
  ];
  dev.write(Object.fromEntries(noise.map((name) => [name, '{{#if'])));
  dev.write({ 'index.hbs': 'two' });
  await dev.shows('/', 'two');
  dev.write({ 'index.hbs': 'three' });
  await dev.shows('/', 'three');
  expect(dev.logged.filter((line) => !/^\S+ index.hbs: reloading/.test(line))).toEqual([]);
});

test('a change to the config file asks for a restart', async () => {
  const dev = await preview({ 'index.hbs': '' });
  dev.write({ 'planchette.yaml': 'port: 1' });
  await dev.logs('planchette.yaml is read only at the start');
});
