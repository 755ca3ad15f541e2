import fs from 'node:fs';
import path from 'node:path';
import { exportOf, fileOf, folderOf, load, mockGhost, png, related, zipOf } from './support';

const photo = png(8, 4);
const date = '2024-03-05T10:00:00.000Z';
const ada = { name: 'Ada', slug: 'ada', bio: 'Keeps the light', email: 'ada-SECRET@example.com' };
const settings = { title: 'Tides & Café', mailgun_api_key: 'KEY-SECRET' };
const hello = {
  status: 'published',
  title: 'Hello',
  slug: 'hello',
  html: '<p>Naïve</p>',
  published_at: date,
};
const about = {
  status: 'published',
  title: 'About',
  slug: 'about',
  html: '<p>Us</p>',
  published_at: date,
};
const image = (site) => `${site}/content/images/photo.png`;

const inline = (site) => ({
  settings: { ...settings, url: `${site}/` },
  posts: [
    {
      ...hello,
      feature_image: image(site),
      tags: [{ name: 'Sea' }, { name: '#quiet' }],
      authors: [ada],
    },
  ],
  pages: [{ ...about, authors: [ada] }],
});

const modern = exportOf({
  posts: [
    { ...hello, id: 'p', feature_image: image('__GHOST_URL__'), lexical: 'EDITOR-SECRET' },
    { ...about, id: 'q', type: 'page' },
  ],
  posts_tags: [
    { post_id: 'p', tag_id: 'u', sort_order: 1 },
    { post_id: 'p', tag_id: 't', sort_order: 0 },
  ],
  posts_authors: ['p', 'q'].map((id) => ({ post_id: id, author_id: 'a' })),
  tags: [
    { id: 'u', name: '#quiet', slug: 'hash-quiet', visibility: 'internal' },
    { id: 't', name: 'Sea', slug: 'sea', visibility: 'public' },
  ],
  users: [{ ...ada, id: 'a', password: 'PASSWORD-SECRET' }],
  api_keys: [{ secret: 'API-SECRET' }],
  settings: Object.entries(settings).map(([key, value]) => ({ key, value })),
});

const oldest = {
  meta: { version: '009' },
  data: {
    posts: [
      {
        ...hello,
        id: 1,
        page: 0,
        author_id: 1,
        image: image('__GHOST_URL__'),
        published_at: Date.parse(date),
      },
      { ...about, id: 2, page: 1, author_id: 1 },
    ],
    tags: [
      { id: 1, name: 'Sea' },
      { id: 2, name: '#quiet' },
    ],
    posts_tags: [1, 2].map((id) => ({ post_id: 1, tag_id: id })),
    users: [{ ...ada, id: 1 }],
    settings: modern.db[0].data.settings,
  },
};

const beside = (json) =>
  path.join(folderOf({ 'export.json': json, 'content/images/photo.png': photo }), 'export.json');
const backup = { 'data/site.json': modern, 'images/photo.png': photo, 'themes/a/package.json': {} };

const SOURCES = {
  'a Ghost 6 export': () => beside(modern),
  'a Ghost 0.11 export': () => beside(oldest),
  'an import file': () => beside({ data: inline('__GHOST_URL__') }),
  'a zip': () =>
    fileOf(zipOf({ 'a/site.json': modern, 'a/content/images/photo.png': photo }), 'a.zip'),
  'a zipped backup': () => fileOf(zipOf(backup), 'backup'),
  'a backup folder': () => folderOf(backup),
  'a live site': async () =>
    (await mockGhost(inline('https://old.example'), { '/content/images/photo.png': photo })).url,
  'a Markdown folder': () =>
    folderOf({
      'site.yaml': `title: Tides & Café\nauthor: ada\nauthors: [${JSON.stringify(ada)}]`,
      'posts/hello.md': `---\ntitle: Hello\ndate: ${date}\ntags: [Sea, "#quiet"]\nimage: /images/photo.png\n---\nNaïve`,
      'pages/about.md': '# About\n\nUs',
      'images/photo.png': photo,
    }),
  'a source object': () => {
    const contentFolder = folderOf({ 'images/photo.png': photo });
    return { load: async () => ({ ...inline('__GHOST_URL__'), contentFolder }) };
  },
};

describe.each(Object.entries(SOURCES))('%s', (_, create) => {
  let source, records, files, diagnostics;
  beforeAll(async () => ({ records, files, diagnostics } = await load((source = await create()))));
  const post = (slug) => records.posts.find((record) => record.slug === slug);

  it('gives its posts, pages and settings without diagnostics', () => {
    expect(records.posts).toHaveLength(2);
    expect(post('hello')).toMatchObject({
      ...hello,
      type: 'post',
      status: 'published',
      visibility: 'public',
      featured: false,
      published_at: Date.parse(date),
      feature_image: image('__GHOST_URL__'),
    });
    expect(post('about')).toMatchObject({ type: 'page', title: 'About', html: '<p>Us</p>' });
    expect(records.settings.title).toBe('Tides & Café');
    expect(diagnostics).toEqual([]);
  });

  it('joins tags in order, and authors', () => {
    expect(related(records, post('hello'), 'tag', 'slug')).toEqual(['sea', 'hash-quiet']);
    expect(related(records, post('hello'), 'tag', 'visibility')).toEqual(['public', 'internal']);
    expect(related(records, post('about'), 'author', 'bio')).toEqual(['Keeps the light']);
    expect(records.authors).toHaveLength(1);
  });

  it('gives distinct ids, and the same records on every run', async () => {
    const ids = [...records.posts, ...records.tags, ...records.authors].map(({ id }) => id);
    expect(new Set(ids).size).toBe(5);
    expect((await load(source)).records).toEqual(records);
  });

  it('keeps no secret', () => expect(JSON.stringify(records)).not.toContain('SECRET'));

  it('offers its uploads and nothing else', () => {
    expect(files.list()).toEqual(['images/photo.png']);
    expect(fs.readFileSync(files.locate('images/photo.png'))).toEqual(photo);
    const others = [
      'data/site.json',
      'images/../data/site.json',
      '../export.json',
      'images/../site.yaml',
      'content.json',
      'images',
      '',
    ];
    expect(others.filter((name) => files.locate(name))).toEqual([]);
  });
});
