import { load } from 'cheerio/slim';
import path from 'node:path';
import { folderWith, source, testSite } from '../support/site';

const ROUTES = `
routes:
  /picks/: { controller: channel, filter: 'featured:true' }
  /quiet/: { controller: channel, rss: false }
collections:
  /notes/: { permalink: '/notes/{slug}/', filter: 'tag:note' }
  /: { permalink: '/{slug}/', filter: 'tag:-note' }
taxonomies: { tag: '/tag/{slug}/', author: '/author/{slug}/' }
`;
const content = source({
  settings: { title: 'Salt & <Pepper>' },
  posts: [
    { title: 'One', tags: ['Note', '#inner'], authors: ['Ann'], published_at: '2025-01-01' },
    {
      title: 'Two',
      featured: true,
      authors: ['Bob'],
      published_at: '2025-01-02',
      feature_image: '/content/images/a&b.png',
    },
    {
      title: 'Copy',
      canonical_url: 'https://other.test/',
      authors: ['Bob'],
      published_at: '2025-01-03',
    },
    { title: 'Draft', status: 'draft', tags: ['Unused'], authors: ['Bob'] },
  ].map((post) => ({ ...post, html: `<p>Text\u0008 of ${post.title}</p>` })),
  pages: [{ title: 'About', authors: ['Ann'] }],
});
const BASE = 'http://example.test/blog';
let site;

beforeAll(async () => {
  const routes = path.join(folderWith({ 'routes.yaml': ROUTES }), 'routes.yaml');
  site = await testSite({ 'index.hbs': '' }, { content, routes, url: BASE });
});

async function texts(url, selector) {
  const $ = load((await site.render(`/blog${url}`)).body, { xml: true });
  return [...$(selector)].map((element) => $(element).text().replace(BASE, ''));
}

describe('RSS', () => {
  test.each([
    ['/rss/', ['/copy/', '/two/']],
    ['/notes/rss/', ['/notes/one/']],
    ['/picks/rss/', ['/two/']],
    ['/tag/note/rss/', ['/notes/one/']],
    ['/author/bob/rss/', ['/copy/', '/two/']],
  ])('%s lists %j', async (url, links) => {
    expect(await texts(url, 'item > link')).toEqual(links);
  });

  test.each(['/quiet/rss/', '/tag/unused/rss/', '/tag/hash-inner/rss/'])(
    '%s does not exist',
    async (url) => {
      expect((await site.render(`/blog${url}`)).status).toBe(404);
    },
  );

  test('names its subject and public tags, and drops what XML cannot hold', async () => {
    expect(await texts('/tag/note/rss/', 'channel > title')).toEqual(['Note - Salt & <Pepper>']);
    expect(await texts('/tag/note/rss/', 'category')).toEqual(['Note']);
    expect(await texts('/tag/note/rss/', 'content\\:encoded')).toEqual(['<p>Text of One</p>']);
  });

  test('holds the 15 newest posts, and does not change with the clock', async () => {
    const at = async (now) =>
      (await (await testSite({ 'index.hbs': '' }, { now })).render('/rss/')).body;
    const feed = await at('2030-01-01');
    expect(feed.match(/<item>/g)).toHaveLength(15);
    expect(await at('2031-01-01')).toBe(feed);
  });
});

describe('sitemaps', () => {
  test.each([
    ['', ['/sitemap-authors.xml', '/sitemap-pages.xml', '/sitemap-posts.xml', '/sitemap-tags.xml']],
    ['-posts', ['/notes/one/', '/two/']],
    ['-pages', ['/', '/about/', '/notes/', '/picks/', '/quiet/']],
    ['-tags', ['/tag/note/']],
    ['-authors', ['/author/ann/', '/author/bob/']],
  ])('/sitemap%s.xml lists %j', async (kind, paths) => {
    expect((await texts(`/sitemap${kind}.xml`, 'loc')).sort()).toEqual(paths);
  });

  test('name images, and a stylesheet that is served', async () => {
    const { body } = await site.render('/blog/sitemap-posts.xml');
    expect(body).toContain(`<image:loc>${BASE}/content/images/a&amp;b.png</image:loc>`);
    const stylesheet = await site.render(`http:${/href="([^"]+)"/.exec(body)[1]}`);
    expect(stylesheet.body).toContain('<xsl:stylesheet');
  });
});

test('robots.txt names the sitemap, unless the theme has its own', async () => {
  expect((await site.render('/blog/robots.txt')).body).toContain(`Sitemap: ${BASE}/sitemap.xml\n`);
  const own = await testSite({ 'index.hbs': '', 'robots.txt': 'Disallow: /' }, { content });
  expect((await own.render('/robots.txt')).body).toBe('Disallow: /');
});

test("the favicon is the site's icon, or else ours", async () => {
  const ours = await site.render('/blog/favicon.ico');
  expect([ours.headers['content-type'], ...ours.body.subarray(0, 4)]).toEqual([
    'image/x-icon',
    0,
    0,
    1,
    0,
  ]);
  const { headers } = await (await testSite({ 'index.hbs': '' })).render('/favicon.ico');
  expect(headers.location).toMatch(/\/content\/images\/size\/w256h256\/.*icon\.png$/);
});
