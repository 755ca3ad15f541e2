import fs from 'node:fs';
import path from 'node:path';
import {
  exportOf,
  errorOf,
  fileOf,
  folderOf,
  load,
  loadTables,
  NOW,
  related,
  SAVED_AS,
  zipOf,
} from './support';

const data = { posts: [{ status: 'published', title: 'Café “one” 🌊', html: '<p>1</p>' }] };

describe('shapes', () => {
  it.each([[{ db: [{ data }] }], [{ db: { data } }], [{ data }], [[{ data }]], [data]])(
    'reads %j',
    async (json) => {
      const [post] = (await load(fileOf(json))).records.posts;
      expect(post).toMatchObject({ title: 'Café “one” 🌊', slug: 'cafe-one', published_at: NOW });
    },
  );

  it.each(Object.entries(SAVED_AS))('reads a file saved with %s', async (_, save) => {
    const text = JSON.stringify(exportOf(data), null, 2);
    expect((await load(fileOf(save(text)))).records).toEqual((await load(fileOf(text))).records);
  });

  it('renames old settings, and keeps only public ones', async () => {
    const settings = {
      timezone: 'Asia/Tokyo',
      activeTimezone: 'Etc/UTC',
      defaultLang: 'en_US',
      ghost_head: '<b>',
      cover: '/c.jpg',
      dbHash: 'x',
      password: 'x',
      permalinks: '/:year/:slug/',
    };
    const { records, diagnostics } = await loadTables({ settings });
    expect(records.settings).toEqual({
      timezone: 'Asia/Tokyo',
      locale: 'en-US',
      codeinjection_head: '<b>',
      cover_image: '/c.jpg',
    });
    expect(diagnostics[0].hint).toContain('permalink: /{year}/{slug}/');
  });

  it.each([
    ['Shop', true],
    [null, undefined],
  ])('with the Stripe account %s, paid membership is %s', async (value, paid) => {
    const { records } = await loadTables({
      settings: [{ key: 'stripe_connect_display_name', value }],
    });
    expect(records.settings.paid_members_enabled).toBe(paid);
  });

  it('joins metadata, and marks email-only posts as sent', async () => {
    const statuses = ['published', 'draft', 'scheduled', 'Private'];
    const { records, diagnostics } = await loadTables({
      posts_meta: statuses.map((id) => ({ post_id: id, email_only: 1, og_title: 'Shared' })),
      posts: statuses.map((id) => ({ id, title: id, status: id, meta_title: 'Own' })),
    });
    expect(records.posts.map((post) => post.status)).toEqual([
      'sent',
      'draft',
      'scheduled',
      'draft',
    ]);
    expect(records.posts[0]).toMatchObject({ og_title: 'Shared', meta_title: 'Own' });
    expect(diagnostics.map(({ code }) => code)).toEqual(['unknown-status']);
  });

  it('gives tiers their benefits and the prices of Ghost 4', async () => {
    const { records } = await loadTables({
      products: [{ id: 't', name: 'Gold', monthly_price_id: 'm' }],
      stripe_prices: [{ id: 'm', amount: 500, currency: 'eur' }],
      benefits: [
        { id: 'a', name: 'A' },
        { id: 'b', name: 'B' },
      ],
      products_benefits: ['a', 'b'].map((id, index) => ({
        product_id: 't',
        benefit_id: id,
        sort_order: -index,
      })),
      custom_theme_settings: [{ theme: 'x', key: 'wide', type: 'boolean', value: 'false' }],
    });
    expect(records.tiers).toMatchObject([
      { monthly_price: 500, currency: 'eur', benefits: ['B', 'A'] },
    ]);
    expect(records.customSettings).toEqual([{ theme: 'x', key: 'wide', value: false }]);
  });

  it('matches inline tags and authors by name, slug or email', async () => {
    const { records } = await loadTables({
      posts: [
        { title: 'A', tags: ['Road trips', 'C', 'C++', '__proto__'], authors: ['BO@example.com'] },
        { title: 'B', tags: ['road-trips', 'c++', { data: { name: 'constructor' } }] },
      ],
      users: [{ name: 'Ada' }, { name: 'Bo', email: 'bo@example.com' }],
    });
    const names = (kind) => records.posts.map((post) => related(records, post, kind));
    expect(names('tag')).toEqual([
      ['Road trips', 'C', 'C++', '__proto__'],
      ['Road trips', 'C++', 'constructor'],
    ]);
    expect(names('author')).toEqual([['Bo'], ['Ada']]);
  });
});

describe('errors', () => {
  it('reports rows that point at nothing, and loads the rest', async () => {
    const { records, diagnostics } = await loadTables({
      posts: [{ id: 'p', title: 'Kept', status: 'published', author_id: 'gone' }, null],
      posts_tags: [
        { post_id: 'p', tag_id: 'lost' },
        { post_id: 'none', tag_id: 'lost' },
      ],
    });
    expect(records.posts).toMatchObject([{ title: 'Kept', tagIds: [] }]);
    const parts = ['not an object', '"gone"', '"lost"', '"none"'];
    expect(diagnostics.map(({ message }) => message)).toEqual(
      parts.map((part) => expect.stringContaining(part)),
    );
  });

  it('counts the rest of a flood of such rows', async () => {
    const links = Array.from({ length: 25 }, (_, id) => ({ post_id: id }));
    const { diagnostics } = await loadTables({ posts_tags: links });
    expect(diagnostics.slice(20)).toMatchObject([{ message: expect.stringMatching(/^5 more/) }]);
  });

  it('numbers a slug that is taken', async () => {
    const { records, diagnostics } = await loadTables({
      posts: ['A', 'A', 'A 2'].map((title) => ({ title, status: 'published' })),
    });
    expect(records.posts.map(({ slug }) => slug)).toEqual(['a', 'a-3', 'a-2']);
    expect(new Set(records.posts.map(({ id }) => id)).size).toBe(3);
    expect(diagnostics).toMatchObject([{ code: 'duplicate-slug' }]);
  });

  it.each([
    ['', { code: 'bad-json', message: expect.stringContaining('empty') }],
    ['{"posts": [\n  {"title": "é" "slug": 1}]}', { code: 'bad-json', line: 2, column: 17 }],
    ['{"posts": [\r\n{},\r\n]}', { code: 'bad-json', line: 3, column: 1 }],
    [
      Buffer.from('{"posts": [{"title": "é').subarray(0, -1),
      { message: expect.stringContaining('ends too soon') },
    ],
    [Buffer.from('{"posts": [\n{\n"title": "é"}]}', 'latin1'), { code: 'bad-encoding', line: 3 }],
    ['{"name": "casper"}', { code: 'not-an-export' }],
    [
      '{"posts": [{"slug": "a", "published_at": "01/02/2024"}]}',
      { message: expect.stringMatching(/post "a".*ambiguous/) },
    ],
  ])('explains %#', async (text, error) => {
    expect(await errorOf(load(fileOf(text)))).toMatchObject(error);
  });

  it('says what is wrong with any other source', async () => {
    const sources = [
      path.join(folderOf(), 'none'),
      folderOf(),
      {},
      { load: () => ({ version: 2 }) },
    ];
    const errors = await Promise.all(sources.map((source) => errorOf(load(source))));
    expect(errors.map(({ code }) => code)).toEqual([
      'missing-file',
      'no-content',
      'bad-source',
      'bad-source',
    ]);
  });
});

describe('backups', () => {
  const dated = (title, time) =>
    exportOf({ posts: [{ title, status: 'published' }] }, { exported_on: time });

  it('reads the newest of several exports, and says so', async () => {
    const files = {
      'content/data/a.json': dated('New', 17e11),
      'content/data/b.json': dated('Old', 16e11),
    };
    const { records, diagnostics } = await load(folderOf(files));
    expect(records.posts[0].title).toBe('New');
    expect(diagnostics[0].message).toContain('content/data/a.json');
  });

  it('does not guess between two', async () => {
    const folder = folderOf({ 'a.json': exportOf(data), 'b.json': exportOf(data) });
    expect((await errorOf(load(folder))).message).toContain('a.json, b.json');
  });
});

describe('zips', () => {
  const site = { 'site.json': exportOf(data) };
  const photo = 'content/images/a.png';

  it('unpacks only uploads, and replaces them when the zip changes', async () => {
    const cacheDir = folderOf();
    const others = {
      'content/data/ghost.db': 'x',
      'content/images/link': '../../site.json',
      '__MACOSX/._site.json': 'x',
    };
    const file = fileOf(zipOf({ ...site, [photo]: 'old' }), 'a.zip');
    await load(file, { cacheDir });
    fs.writeFileSync(
      file,
      zipOf(
        { ...site, ...others, 'content/images/é.png': 'new' },
        { 'content/images/link': { mode: 0o120777 } },
      ),
    );
    const { files } = await load(file, { cacheDir });
    expect(fs.readFileSync(files.locate('images/é.png'), 'utf8')).toBe('new');
    const kept = fs.readdirSync(cacheDir, { recursive: true, withFileTypes: true });
    expect(kept.filter((entry) => !entry.isDirectory()).map(({ name }) => name)).toEqual(['é.png']);
  });

  it.each([
    ['leads outside', zipOf({ ...site, 'content/images/../../../a.png': 'x' })],
    ['leads outside', zipOf({ ...site, '..\\a.png': 'x' })],
    ['times its size', zipOf({ ...site, [photo]: 'x' }, { [photo]: { size: 2 ** 31 } })],
    ['too many bytes', zipOf({ ...site, [photo]: 'x'.repeat(1e5) }, { [photo]: { size: 10 } })],
    ['checksum', zipOf({ ...site, [photo]: 'x' }, { [photo]: { checksum: 1 } })],
    ['damaged', zipOf(site).subarray(0, 60)],
    ['no Ghost export', zipOf({ 'package.json': {} })],
  ])('refuses with "%s", and leaves no file', async (cause, zip) => {
    const cacheDir = folderOf();
    expect((await errorOf(load(fileOf(zip, 'a.zip'), { cacheDir }))).message).toContain(cause);
    const kept = fs.readdirSync(cacheDir, { recursive: true, withFileTypes: true });
    expect(kept.filter((entry) => entry.isFile())).toEqual([]);
  });
});
