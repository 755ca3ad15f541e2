import fs from 'node:fs';
import path from 'node:path';
import { folderWith, runCli, source, testSite, writeFiles } from '../support/site';

const THEME = { 'index.hbs': 'list', 'post.hbs': '{{ghost_head}}' };
const DATES = { published_at: '2024-01-02T03:00:00Z', updated_at: '2024-02-03T04:00:00Z' };
const GATED_CARD =
  '<!--kg-gated-block:begin nonMember:false memberSegment:status:-free-->SECRET<!--kg-gated-block:end-->';
const POSTS = [
  {
    title: 'One\n# two',
    slug: 'one',
    html: `<p>A <em>word</em> and <a href="/about/">a link</a>.</p><ul><li>Item</li></ul>${GATED_CARD}`,
    tags: ['News', 'Notes'],
    authors: ['Sample Writer'],
  },
  { title: 'Paid', visibility: 'paid', html: '<p>Free.</p><!--members-only--><p>SECRET</p>' },
  { title: 'Members', visibility: 'members', html: '<p>SECRET</p>', plaintext: 'SECRET' },
  { title: 'Tiers', visibility: 'tiers', tiers: ['Gold', 'Silver', 'Tin'], html: 'SECRET' },
  { title: 'SECRET', slug: 'draft', status: 'draft', html: 'SECRET' },
  { title: 'a](https://other.test) [b', slug: 'brackets', html: '' },
  { title: '[Video] About', slug: 'about', type: 'page', html: `<p>${'word '.repeat(99)}</p>` },
].map((post) => ({ ...DATES, ...post }));

async function siteWith({ posts = POSTS, settings = {}, files = {} } = {}) {
  const content = source({ posts, settings: { title: 'Club', description: 'Notes', ...settings } });
  const site = await testSite({ ...THEME, ...files }, { content });
  return { ...site, text: async (target) => (await site.render(target)).body };
}

test('gives a post as Markdown, and links to it in the head', async () => {
  const site = await siteWith();
  const { headers, body } = await site.render('/one.md');
  expect(headers['content-type']).toBe('text/markdown; charset=utf-8');
  expect(body.replace(/^>.*\n\n/, '')).toBe(`# One # two
- URL: http://example.test/one/
- Published: 2024-01-02T03:00:00.000Z
- Updated: 2024-02-03T04:00:00.000Z
- Author: Sample Writer
- Tags: News, Notes

A *word* and [a link](http://example.test/about/).

- Item
`);
  const link = '<link rel="alternate" type="text/markdown" href="http://example.test/one.md">';
  expect(await site.text('/one/')).toContain(link);
  expect(await site.text('/paid/')).not.toContain('text/markdown');
});

test('keeps gated text and drafts out, and says whom a post is for', async () => {
  const site = await siteWith();
  const paths = ['one', 'paid', 'members', 'tiers', 'draft'].map((slug) => `/${slug}.md`);
  for (const target of [...paths, '/llms.txt', '/llms-full.txt']) {
    expect(await site.text(target)).not.toContain('SECRET');
  }
  expect(await site.text('/paid.md')).toContain(
    'Free.\n\n---\n\n_This post is for paying subscribers only._\n\nSubscribe: http://example.test/#/portal/signup',
  );
  expect(await site.text('/tiers.md')).toContain('on the Gold, Silver and Tin tiers only._');
  expect((await site.render('/paid.md', { member: 'paid' })).status).toBe(403);
  expect((await site.render('/llms-full.txt', { member: 'paid' })).body).not.toContain('SECRET');
  for (const target of ['/draft.md', '/index.md', '/tag/news.md']) {
    expect((await site.render(target)).status).toBe(404);
  }
});

test('lists pages and posts, with titles that stay text', async () => {
  const site = await siteWith();
  const index = await site.text('/llms.txt');
  expect(index).toMatch(/^# Club\n> Notes\n/);
  expect(index).toContain(
    `## Pages\n- [[Video] About](http://example.test/about.md) - ${'word '.repeat(59)}word…\n`,
  );
  expect(index).toContain('- [a\\](https://other.test) \\[b](http://example.test/brackets.md)\n');
  expect(await site.text('/.well-known/llms.txt')).toBe(index);
});

test('stays within the limits of size and number', async () => {
  const many = (count, fields) =>
    Array.from({ length: count }, (_, at) => ({
      title: `${fields.type} ${at}`,
      ...DATES,
      ...fields,
    }));
  const html = `<p>${'é'.repeat(400)}</p>`;
  const site = await siteWith({
    posts: [...many(510, { type: 'post', html }), ...many(25, { type: 'page', html })],
  });
  const bytes = Buffer.byteLength(await site.text('/llms.txt'));
  expect(bytes).toBeLessThanOrEqual(50 * 1024);
  expect(bytes).toBeGreaterThan(49 * 1024);
  const full = await site.text('/llms-full.txt');
  expect([/^### page/gm, /^### post/gm].map((kind) => full.match(kind).length)).toEqual([20, 500]);
  expect(full).toMatch(/ends early.*\n$/);
});

test("follows Ghost's setting, and the theme's own file wins", async () => {
  const off = await siteWith({ settings: { llms_enabled: 'false' } });
  expect((await off.render('/llms.txt')).headers.location).toBe('/');
  expect((await off.render('/one.md?a=1')).headers.location).toBe('/one/?a=1');
  expect(await off.text('/one/')).not.toContain('text/markdown');
  const own = await siteWith({ files: { 'llms.txt': 'Ours' } });
  expect(await own.text('/llms.txt')).toBe('Ours');
});

test('a build has them all, and is not read back as content', async () => {
  const content = folderWith({ 'one.md': '---\ntitle: One\ndate: 2024-01-01\n---\nText' });
  const theme = folderWith(THEME);
  const out = path.join(content, 'output');
  const build = async () => {
    await runCli(['build', theme, '--content', content, '--out', out, '--url', 'https://a.test']);
    return fs.readdirSync(out).filter((name) => /\.md$|^llms/.test(name));
  };
  expect(await build()).toEqual(['llms-full.txt', 'llms.txt', 'one.md']);
  expect(await build()).toEqual(['llms-full.txt', 'llms.txt', 'one.md']);
  writeFiles(content, { 'site.yaml': 'llms_enabled: false' });
  expect(await build()).toEqual([]);
});
