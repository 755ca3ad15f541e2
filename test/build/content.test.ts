import path from 'node:path';
import { exportOf, KEY, mockGhost, zipOf } from '../sources/support';
import { folderWith, runCli, source, startServer, testSite } from '../support/site';
import { build, newOut, post, SITE_URL, THEME } from './support';

const theme = folderWith(THEME);
const published = (slug, fields) => post(slug, { status: 'published', ...fields });
const exportFile = (data) => path.join(folderWith({ 'site.json': exportOf(data) }), 'site.json');
const env = { ...process.env, XDG_CACHE_HOME: folderWith(), GHOST_CONTENT_KEY: KEY };
const strictBuild = (content, ...flags) =>
  runCli(
    [
      'build',
      theme,
      '--content',
      content,
      '--url',
      SITE_URL,
      '--out',
      newOut(),
      '--strict',
      ...flags,
    ],
    { env },
  );

test('a private site is warned of, unless --public is given', async () => {
  const content = exportFile({ posts: [published('a')], settings: { is_private: true } });
  const warning = expect.stringContaining('pass --public');
  expect(await strictBuild(content)).toMatchObject({ code: 1, stderr: warning });
  expect(await strictBuild(content, '--public')).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('private'),
  });
  const server = await startServer(['serve', theme, '--content', content]);
  server.child.kill();
  expect((await server.exited).stderr).toEqual(warning);
});

test('missing uploads are one message', async () => {
  const html = ['a', 'size/w600/a', 'b'].map((name) => `<img src="/content/images/${name}.png">`);
  const { code, stderr } = await strictBuild(
    exportFile({ posts: [published('a', { html: html.join('') })] }),
  );
  expect(code).toBe(1);
  expect(stderr.match(/^(error|warning|info):.*/gm)).toEqual([
    expect.stringMatching(/2 uploads.*content\/ folder/),
  ]);
});

test('a stale copy of a live site fails --strict', async () => {
  const site = await mockGhost({ posts: [post('a')] });
  expect((await strictBuild(site.url)).code).toBe(0);
  site.intercept = (_, response) => response.writeHead(503, { 'retry-after': '0' }).end();
  expect(await strictBuild(site.url)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/error: .*The copy saved at/),
  });
});

test("only a build's search index leaves out the tags of drafts", async () => {
  const posts = [post('a', { tags: ['Open'] }), post('b', { status: 'draft', tags: ['Merger'] })];
  const index = 'ghost/api/content/search-index/tags/';
  const names = (json) => JSON.parse(json).tags.map(({ name }) => name);
  expect(names((await build({ content: { posts } })).read(`${index}index.json`))).toEqual(['Open']);
  const site = await testSite(THEME, { content: source({ posts }), apiKey: KEY });
  expect(names((await site.render(`/${index}?key=${KEY}`)).body)).toEqual(['Open', 'Merger']);
});

test('a preview link redirects once its post or page is published', async () => {
  const posts = [
    post('a', { uuid: 'a1' }),
    post('b', { uuid: 'b1', type: 'page' }),
    post('c', { uuid: 'c1', status: 'draft' }),
  ];
  const site = await testSite(THEME, { content: source({ posts }) });
  const paths = ['/p/a1/?x=1', '/p/b1/', '/p/c1/', '/email/a1/'];
  const responses = await Promise.all(paths.map((each) => site.render(each)));
  expect(responses.map(({ status, headers }) => `${status} ${headers.location ?? ''}`)).toEqual([
    '301 /a/',
    '301 /b/',
    '404 ',
    '404 ',
  ]);
});

describe("a backup's routes and redirects", () => {
  const routes = (prefix) => `collections:\n  /:\n    permalink: /${prefix}/{slug}/\n`;
  const files = {
    'data/site.json': exportOf({ posts: [published('a')] }),
    'data/redirects.json': [{ from: '/old/', to: '/', permanent: true }],
    'settings/routes.yaml': routes('blog'),
  };

  test('are used from a zip, and named', async () => {
    const zip = path.join(folderWith({ 'b.zip': zipOf(files) }), 'b.zip');
    const { stdout, stderr } = await runCli(['routes', theme, '--content', zip], { env });
    expect(stdout).toContain('/blog/a/');
    expect(stderr).toMatch(/b\.zip\/settings\/routes\.yaml[^]*b\.zip\/data\/redirects\.json/);
    const checksum = await runCli(['routes', theme, '--content', zip, '--checksum'], { env });
    expect(stderr).toContain(`checksum ${checksum.stdout}`);
  });

  test("give way to the theme's", async () => {
    const built = await build({
      content: folderWith(files),
      theme: { 'routes.yaml': routes('own') },
    });
    expect(built.names()).toContain('own/a/index.html');
    expect(built.read('_redirects')).toContain('/old');
    expect(built.said('backup-routing')[0]).toContain("The theme's routes are used");
  });
});
