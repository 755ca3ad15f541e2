import fs from 'node:fs';
import path from 'node:path';
import { exportOf, fileOf, folderOf, load, loadTables, zipOf } from './support';

const post = (slug, fields = {}) => ({ slug, title: slug, status: 'published', ...fields });
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const loadZip = (files) => load(fileOf(zipOf(files), 'site.zip'));

describe('status', () => {
  const [meta, data] = [{ version: '5.0.0' }, { posts: [{ title: 'Notes' }] }];

  it.each([
    [{ meta, data }, 'draft', ['missing-status']],
    [{ db: [{ data, meta }] }, 'draft', ['missing-status']],
    [{ meta: {}, data }, 'published', []],
  ])('of a post that has none in %j is %s', async (json, status, said) => {
    const loaded = await load(fileOf(json));
    expect([loaded.records.posts[0].status, codes(loaded)]).toEqual([status, said]);
  });

  it.each([
    { status: 'darft' },
    { status: ['draft'] },
    { staus: 'draft' },
    { Status: 'Draft' },
    { post_status: 'private' },
    { draft: true },
    { isDraft: 'yes' },
    { published: false },
  ])('%j hides a post, with a warning', async (fields) => {
    const content = { posts: [{ title: 'Notes', ...fields }] };
    for (const source of [fileOf(content), { load: () => content }]) {
      const loaded = await load(source);
      expect([loaded.records.posts[0].status, codes(loaded)]).toEqual([
        'draft',
        ['unknown-status'],
      ]);
    }
  });

  it('is not read into other fields', async () => {
    const posts = [{ title: 'Draft', draft: false, published: true, state: 'Texas', stats: 1 }];
    expect((await load({ load: () => ({ posts }) })).records.posts[0].status).toBe('published');
  });
});

it('changes reserved slugs as Ghost does', async () => {
  const loaded = await loadTables({
    posts: [post('rss', { tags: ['Ghost'] }), post('rss-post'), post('amp', { type: 'page' })],
    users: [{ name: 'Amp' }, { name: 'Ghost' }],
  });
  const { posts, tags, authors } = loaded.records;
  expect([...posts, ...tags, ...authors].map(({ slug }) => slug).join(' ')).toBe(
    'rss-post-2 rss-post amp-post ghost-tag amp-user ghost',
  );
  expect(codes(loaded)).toEqual(Array(4).fill('reserved-slug'));
});

it("keeps the slug of a post from a running site's export", async () => {
  const { records } = await loadTables({ posts: [post('rss', { uuid: 'a' })] });
  expect(records.posts[0].slug).toBe('rss');
});

it.each([
  [{ is_private: 'true' }, true],
  [{ isPrivate: 1 }, true],
  [{ is_private: 'false' }, undefined],
])('knows a private site by %j, and keeps no password', async (settings, isPrivate) => {
  const { records } = await loadTables({ settings: { ...settings, password: 'SECRET' } });
  expect(records.isPrivate).toBe(isPrivate);
  expect(JSON.stringify(records)).not.toContain('SECRET');
});

describe('localhost', () => {
  it.each(['http://localhost:2368', 'http://127.0.0.1:8080/blog'])(
    '%s becomes the site, except as text',
    async (local) => {
      const html = (own) =>
        `<a href='${own}/a/'>${local}/a/</a><p style="background:url(${own}/content/images/b.png)">` +
        `<img srcset="${own}/content/images/size/w600/a.png 600w, ${own}/content/images/a.png 900w">`;
      const navigation = (own) => JSON.stringify([{ label: local, url: `${own}/a/` }]);
      const { records, diagnostics } = await loadTables({
        posts: [post('a', { html: html(local), canonical_url: `${local}/b/` })],
        settings: { navigation: navigation(local) },
      });
      const own = '__GHOST_URL__';
      expect(records.posts).toMatchObject([{ html: html(own), canonical_url: `${own}/b/` }]);
      expect(records.settings.navigation).toBe(navigation(own));
      expect(diagnostics[0].message).toContain(local);
    },
  );

  it("is reported where it is not the site's", async () => {
    const html =
      '<a href="http://localhost:3000/app">a</a><a href="http://localhost.example/">b</a>';
    const { records, diagnostics } = await loadTables({ posts: [post('a', { html })] });
    expect(records.posts[0].html).toBe(html);
    expect(diagnostics).toMatchObject([
      { code: 'local-address', message: expect.stringContaining('to http://localhost:3000/app,') },
    ]);
  });
});

describe('uploads', () => {
  const site = exportOf({ posts: [post('a', { feature_image: '/content/images/wp/a.png' })] });

  it.each([
    ['json/site.json', 'content/images/wp/a.png'],
    ['base/json/site.json', 'base/content/images/wp/a.png'],
    ['base/json/site.json', 'base/images/wp/a.png'],
    ['data/site.json', 'images/wp/a.png'],
  ])('of %s are found at %s, zipped or not', async (json, image) => {
    const files = { [json]: site, [image]: 'a' };
    for (const loaded of [await loadZip(files), await load(folderOf(files))]) {
      expect([loaded.files.list(), codes(loaded)]).toEqual([['images/wp/a.png'], []]);
    }
  });

  it('are taken from anywhere in a zip, if the content names them', async () => {
    const html = '<img src="/images/b.png"><a href="docs/c%20d.pdf#p2"></a><a href="/data/m.csv">';
    const { records, files } = await loadZip({
      'site.json': exportOf({ posts: [post('a', { html, feature_image: 'pics/a.png' })] }),
      ...{ 'pics/a.png': 'a', 'images/b.png': 'b', 'docs/c d.pdf': 'c' },
      ...{ 'pics/stray.png': 'x', 'data/m.csv': 'x' },
    });
    expect(files.list().sort()).toEqual([
      'files/docs/c d.pdf',
      'images/b.png',
      'images/pics/a.png',
    ]);
    expect(records.posts[0]).toMatchObject({
      feature_image: '__GHOST_URL__/content/images/pics/a.png',
      html: '<img src="__GHOST_URL__/content/images/b.png"><a href="__GHOST_URL__/content/files/docs/c%20d.pdf#p2"></a><a href="/data/m.csv">',
    });
  });

  it('are named when one is taken over another', async () => {
    const files = { 'site.json': site, 'images/wp/a.png': '2', 'content/images/wp/a.png': '1' };
    for (const loaded of [await loadZip(files), await load(folderOf(files))]) {
      expect(fs.readFileSync(loaded.files.locate('images/wp/a.png'), 'utf8')).toBe('1');
      expect(codes(loaded)).toEqual(['several-uploads']);
    }
  });

  it('are missed once, with the fix', async () => {
    const { diagnostics } = await load(path.join(folderOf({ 'site.json': site }), 'site.json'));
    expect(diagnostics).toMatchObject([{ hint: expect.stringContaining('content/ folder') }]);
  });
});
