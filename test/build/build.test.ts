import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { load } from 'cheerio/slim';
import { canCrossThreads } from '../../src/build/threads';
import { folderWith, REFERENCE, source } from '../support/site';
import { build, post, SITE_URL, treeOf } from './support';

const IMAGES = path.join(path.dirname(REFERENCE), 'content/images/2024/01');
const withRoutes = (routes) => `routes:\n${routes}\ncollections:\n  /:\n    permalink: /{slug}/\n`;
const withHtml = (html, rest = {}) => ({ posts: [post('one', { html })], ...rest });
const cache = folderWith();
beforeAll(() => jest.replaceProperty(process, 'env', { ...process.env, XDG_CACHE_HOME: cache }));
afterAll(() => jest.restoreAllMocks());

test('writes every page, feed and file of a site', async () => {
  const built = await build({
    theme: {
      'package.json': { name: 'a', config: { posts_per_page: 1 } },
      'error-404.hbs': 'Lost',
      ...{ 'assets/a b#.css': '', 'ads.txt': '', '.well-known/security.txt': '' },
      ...{
        '.env': '',
        'README.md': '',
        'locales/en.json': {},
        'node_modules/a/a.js': '',
        'snapshots/paid/one.html': '',
      },
    },
    content: {
      posts: [post('one', { tags: ['news'], authors: ['ada'] }), post('two', { authors: ['ada'] })],
      pages: [post('about', { authors: ['ada'] })],
    },
  });
  const twins = (folder, ending) => [`${folder}/index.html`, `${folder}/index.${ending}`];
  const pages = [
    '',
    'page/2/',
    'one/',
    'two/',
    'about/',
    'tag/news/',
    'author/ada/',
    'author/ada/page/2/',
  ];
  expect(built.names()).toEqual(
    [
      ...pages.map((each) => `${each}index.html`),
      ...['rss', 'tag/news/rss', 'author/ada/rss'].flatMap((each) => twins(each, 'xml')),
      ...['posts', 'tags', 'authors'].flatMap((each) =>
        twins(`ghost/api/content/search-index/${each}`, 'json'),
      ),
      ...['', '-pages', '-posts', '-tags', '-authors'].map((each) => `sitemap${each}.xml`),
      ...[
        'sitemap.xsl',
        'robots.txt',
        'favicon.ico',
        '404.html',
        '_headers',
        '.nojekyll',
        '.planchette-build.json',
      ],
      ...['about.md', 'one.md', 'two.md', 'llms.txt', 'llms-full.txt'],
      ...['public/cards.min.css', 'public/cards.min.js'],
      ...['assets/a b#.css', 'ads.txt', '.well-known/security.txt'],
    ].sort(),
  );
  expect(built.read('404.html')).toBe('Lost');
  expect(built).toMatchObject({ pages: pages.length, broken: [] });
});

test('404.html is the error page even when a page has that slug', async () => {
  const built = await build({ theme: { 'error.hbs': 'Lost' }, content: { posts: [post('404')] } });
  expect(built.read('404.html')).toBe('Lost');
});

test('a route that is not HTML gets a name with its type', async () => {
  const route = (at, type) => `  ${at}:\n    template: data\n    content_type: ${type}`;
  const routes = [
    route('/feed.json/', 'application/json'),
    route('/api/', 'json'),
    route('/podcast/', 'application/rss+xml'),
    route('/notes/', 'text/plain'),
    route('/old.html/', 'text/html'),
  ];
  const built = await build({
    theme: { 'routes.yaml': withRoutes(routes.join('\n')), 'data.hbs': '[]' },
    content: withHtml(
      ['feed.json', 'feed.json/', 'api', 'notes/'].map((to) => `<a href="/${to}">a</a>`).join(''),
    ),
  });
  for (const file of [
    'feed.json',
    'api/index.json',
    'api/index.html',
    'podcast/index.xml',
    'notes/index.txt',
    'old.html/index.html',
  ]) {
    expect(built.read(file)).toBe('[]');
  }
  expect(built.read('_redirects')).toBe(
    '/feed.json/ /feed.json 200\n/notes/ /notes/index.txt 200\n',
  );
  expect(built.read('_headers')).toContain('/api/\n  Content-Type: application/json');
  expect(built.broken).toEqual([]);
});

test('two things that need one file are both named', async () => {
  const built = await build({ theme: { 'index.html': 'stray' } });
  expect(built.said('output-collision')).toEqual([
    '/ and /index.html both need index.html; the second is left out.',
  ]);
  expect(built.read('index.html')).toContain('/one/');
});

test('a title stays text in the copies that hosts send as HTML', async () => {
  const title = '><img src=x onerror=alert(1)> & ]]>';
  const built = await build({ content: { posts: [post('one', { title })] } });
  const index = built.read('ghost/api/content/search-index/posts/index.html');
  expect(JSON.parse(index).posts).toMatchObject([{ title, url: `${SITE_URL}/one/` }]);
  expect(index).not.toContain('<');
  expect(built.read('rss/index.html')).not.toContain('<img');
  expect(load(built.read('rss/index.html'), { xml: true })('item title').text()).toBe(title);
});

describe('members', () => {
  const theme = {
    'post.hbs': '{{ghost_head}}{{#post}}{{comments}}{{/post}} members:{{@site.members_enabled}}',
  };
  const settings = {
    ...{ comments_enabled: 'all', recommendations_enabled: true, paid_members_enabled: true },
    ...{ announcement_content: 'Hello', announcement_visibility: ['visitors'] },
  };
  const page = async (options) =>
    (await build({ theme, content: withHtml('', { settings }), ...options })).read(
      'one/index.html',
    );

  test('are off, and search stays', async () => {
    const html = await page();
    expect(html).toContain('members:false');
    expect(html).toContain(`data-sodo-search="${SITE_URL}/"`);
    expect(html).not.toMatch(/portal|comments-ui|announcement|stripe/);
  });

  test('use the Ghost that is named', async () => {
    const html = await page({ ghostUrl: 'https://ghost.test' });
    expect(html).toContain('members:true');
    expect(html).toContain('data-ghost="https://ghost.test/"');
    expect(html).toContain('data-ghost-comments="https://ghost.test/"');
    expect(html).toContain(`data-sodo-search="${SITE_URL}/"`);
  });
});

describe('uploads', () => {
  const image = fs.readFileSync(path.join(IMAGES, 'square.png'));
  const uploadsOf = (built) => built.names().filter((name) => name.startsWith('content/'));

  test('are those that public pages use, wherever they name them', async () => {
    const used = [
      'files/a (1).pdf',
      'images/é.png',
      'images/back.png',
      'images/in-css.png',
      'media/a.mp3',
      'media/b.mp3',
    ];
    const unused = ['files/paid.pdf', 'images/draft.png', 'images/orphan.png', 'images/other.png'];
    const contentFolder = folderWith(
      Object.fromEntries([...used, ...unused].map((name) => [name, image])),
    );
    const open = `<a href="/content/files/a (1).pdf?v=1">a</a><img src="/content/images/%C3%A9.png">
      <p style="background:url(&quot;/blog/content/images/back.png&quot;)" data-a="/blog/content/media/a.mp3">
      <script>play("/blog/content/media/b.mp3")</script><img src="https://other.test/content/images/other.png">`;
    const built = await build({
      url: `${SITE_URL}/blog`,
      theme: {
        'index.hbs': '<link rel="stylesheet" href="{{asset "a.css"}}">',
        'assets/a.css': 'a{background:url(../content/images/in-css.png)}',
      },
      content: {
        contentFolder,
        posts: [
          post('one', {
            visibility: 'paid',
            html: `${open}<!--members-only--><a href="/content/files/paid.pdf">a</a>`,
          }),
          post('two', { status: 'draft', feature_image: '/content/images/draft.png' }),
        ],
      },
    });
    expect(uploadsOf(built)).toEqual(used.map((name) => `content/${name}`).sort());
    expect(built.broken).toEqual([]);
  });

  test('come in exactly the sizes that are used, each made once', async () => {
    const sized = (name, size) => `{{img_url "/content/images/${name}" size="${size}"}}`;
    const options = {
      theme: {
        'package.json': {
          name: 'a',
          config: { image_sizes: { s: { width: 10 }, m: { width: 20 }, l: { width: 30 } } },
        },
        'index.hbs': `<img srcset="${sized('a.png', 's')} 1x,${sized('a.png', 'm')} 2x"><img src="/content/images/size/w10/b.svg">`,
      },
      content: { contentFolder: folderWith({ 'images/a.png': image, 'images/b.svg': '<svg/>' }) },
    };
    const images = path.join(cache, 'planchette', 'images');
    const cached = () =>
      Object.keys(treeOf(images)).map((name) => fs.statSync(path.join(images, name)).ino);
    const built = await build(options);
    expect(uploadsOf(built)).toEqual(
      ['w10/a.png', 'w10/b.svg', 'w20/a.png'].map((name) => `content/images/size/${name}`),
    );
    expect(
      fs.readFileSync(path.join(built.out, 'content/images/size/w20/a.png')).readUInt32BE(16),
    ).toBe(20);
    expect(built.read('content/images/size/w10/b.svg')).toBe('<svg/>');
    const made = cached();
    expect(made).toHaveLength(2);
    expect((await build({ ...options, out: built.out })).written).toBe(0);
    expect(cached()).toEqual(made);
  });
});

describe('links', () => {
  const brokenIn = async (html, options = {}) =>
    (await build({ theme: { 'post.hbs': html, 'assets/a.js': '' }, ...options })).broken;

  test('that lead nowhere are found in every kind of markup', async () => {
    const html = `<a title="a > b" href="/a/#x">a</a><A HREF=b>b</A><a href='../c/?q'>c</a>
      <img srcset="/assets/a.js 1x, /d,1.png 2x,${SITE_URL}/e.png"><script src="//example.test/f.js"></script>
      <video poster="/content/images/g.jpg"></video><meta property="og:image" content="/h.png">
      <a href="/i&amp;j/">i</a><a href="/%zz/">z</a><a href="/ghost/">admin</a><a href="/Lost/">l</a>`;
    expect(await brokenIn(html)).toEqual([
      ...['/%zz/', '/Lost/', '/a/', '/c/', '/content/images/g.jpg', '/d,1.png', '/e.png', '/f.js'],
      ...['/ghost/', '/h.png', '/i&j/', '/one/b'],
    ]);
  });

  test('that work, leave the site or are only text are not reported', async () => {
    const html = `<a href="/one">a</a><a href="../one/index.html">a</a><a href="${SITE_URL}">a</a><a href="?a#b">a</a>
      <a href="/rss/">a</a><a href="mailto:a@b.test">a</a><a href="https://example.test.other.test/a/">a</a>
      <img src="/assets/a.js?v=1" srcset="data:image/png;base64,AAAA 1x"><code>&lt;a href="/text/"&gt;</code>
      <!-- <a href="/comment/"> --><script>'<a href="/script/">'</script><meta name="a" content="/b/">`;
    expect(await brokenIn(html)).toEqual([]);
  });

  test('that forget the subdirectory are reported, and those to its neighbours are not', async () => {
    const html = '<script src="/assets/a.js"></script><a href="/shop/">a</a><a href="/">a</a>';
    expect(await brokenIn(html, { url: `${SITE_URL}/blog` })).toEqual(['/assets/a.js']);
  });

  test('in the stylesheets that pages load are checked', async () => {
    const { brokenLinks } = await build({
      theme: {
        'post.hbs': '<link rel="stylesheet" href="/assets/a.css">',
        'assets/a.css': '@import "b.css"; /* url(no.png) */',
        'assets/b.css': 'a{src:url("fonts/a.woff2?v=1")}',
        'assets/unused.css': 'a{src:url(no.png)}',
      },
    });
    expect(brokenLinks).toMatchObject([
      { pathname: '/assets/fonts/a.woff2', from: 'assets/b.css' },
    ]);
  });
});

describe('redirects', () => {
  const withRules = (rules, options = {}) =>
    build({
      ...options,
      theme: {
        'redirects.json': rules.map(([from, to]) => ({ from, to, permanent: true })),
        ...options.theme,
      },
    });

  test.each([
    ['^/old/$', '/one/', '/old/ /one/ 301\n'],
    ['/old/', '/one/#a', '/old /one/#a 301\n/old/ /one/#a 301\n'],
    ['^\\/old\\.html$', 'https://other.test/a?b=c', '/old.html https://other.test/a?b=c 301\n'],
    ['^/old/(.*)$', '/new/$1', '/old/* /new/:splat 301\n'],
    ['^/old/(.*)/$', '/new/$1/', '/old/* /new/:splat 301\n'],
    ['^/old/.*', '/one/', '/old/* /one/ 301\n'],
    ['^/a/([^/]+)/b/([^\\/]+)/$', '/$2/$1/', '/a/:p2/b/:p4/ /:p4/:p2/ 301\n'],
  ])('%s is written for hosts', async (from, to, lines) => {
    const built = await withRules([[from, to]], { target: 'cloudflare' });
    expect(built.read('_redirects')).toBe(lines);
    expect(built.said('redirect-not-expressible')).toEqual([]);
  });

  test.each(['^/(\\d{4})/$', '^/(a|b)/$', '^/old-(.*)$', '^/one/(.+)$', '^/:a/$', '^/../up/$'])(
    '%s is listed as beyond them',
    async (from) => {
      const built = await withRules([[from, '/one/']]);
      expect(built.said('redirect-not-expressible')).toEqual([expect.stringContaining(from)]);
      expect(built.names()).not.toContain('_redirects');
    },
  );

  test('a literal path gets a page, as does any that a link uses', async () => {
    const rules = [
      ['^/old/$', '/one/?a=1&b=2'],
      ['^/old.html$', '/lost/'],
      ['^/(\\d+)/$', '/one/'],
      ['^/js/$', 'javascript:alert(1)'],
    ];
    const theme = { 'post.hbs': '<a href="/blog/2020/">a</a><a href="/blog/page/1/">a</a>' };
    const built = await withRules(rules, { url: `${SITE_URL}/blog`, theme });
    const target = (file) => load(built.read(file))('meta[http-equiv=refresh]').attr('content');
    expect(target('old/index.html')).toBe(`0; url=${SITE_URL}/blog/one/?a=1&b=2`);
    expect(target('old.html')).toBe(`0; url=${SITE_URL}/blog/lost/`);
    expect(target('2020/index.html')).toBe(`0; url=${SITE_URL}/blog/one/`);
    expect(target('page/1/index.html')).toBe(`0; url=${SITE_URL}/blog/`);
    expect(built.read('js/index.html')).not.toContain('javascript');
    expect(built.read('_redirects')).toContain('/blog/old/ /blog/one/?a=1&b=2 301\n');
    expect(built.broken).toEqual(['/blog/lost/']);
  });

  test('what a route has taken over redirects to it', async () => {
    const routes = withRoutes('  /start/:\n    template: post\n    data: post.one');
    const built = await build({ theme: { 'routes.yaml': routes } });
    expect(built.read('_redirects')).toBe('/one/ /start/ 301!\n/one/ /start/ 301\n');
    expect(built.read('one/index.html')).toContain(`url=${SITE_URL}/start/`);
  });
});

test("a live site's address and key are not in the output, or the file is named", async () => {
  const server = http.createServer((request, response) => {
    const name = /content\/(\w+)/.exec(request.url)?.[1];
    if (!name) return void response.end();
    const posts = [
      post('one', { html: `<a href="${origin}/two/">a</a>` }),
      post('two', { html: `<script>"${origin}/"</script>` }),
    ];
    const body = name === 'settings' ? { url: origin, title: 'A' } : name === 'posts' ? posts : [];
    response.setHeader('content-type', 'application/json');
    response.end(
      JSON.stringify({ [name]: body, meta: { pagination: { page: 1, pages: 1, next: null } } }),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const site = { contentKey: 'abcdef0123456789abcdef0123' };
  const built = await build({ content: origin, site }).finally(() => server.close());
  const holding = (text) => built.names().filter((name) => built.read(name).includes(text));
  expect(built.read('one/index.html')).toContain(`href="${SITE_URL}/two/"`);
  expect(holding(site.contentKey)).toEqual([]);
  expect(built.filesWithSourceUrl).toContain('two/index.html');
  expect(built.filesWithSourceUrl).not.toContain('one/index.html');
});

test('a broken filter on the address of the 404 page fails the build', async () => {
  const routes = 'routes:\n  /:slug/:\n    controller: channel\n    filter: absent:1\n';
  const built = await build({ theme: { 'routes.yaml': routes } });
  expect(built.failures).toEqual(['/404/ (400)']);
});

test('options that cannot cross threads are built on one', async () => {
  class Source {
    load() {
      return {};
    }
  }
  expect(canCrossThreads({ theme: '.', content: REFERENCE, plugins: ['a.js'] })).toBe(true);
  expect(canCrossThreads({ theme: '.', content: source({}) })).toBe(false);
  expect(canCrossThreads({ theme: '.', content: new Source() })).toBe(false);
  expect(await build({ threads: 4 })).toMatchObject({ threads: 1, failures: [] });
});
