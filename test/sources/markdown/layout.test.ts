import fs from 'node:fs';
import path from 'node:path';
import { exportOf, folderOf, load } from '../support';

const DATED = '---\ndate: 2024-02-03\n---\n';
const loadFiles = (files) => load(folderOf(files));
const slugsOf = ({ records }, type) =>
  records.posts
    .filter((post) => post.type === type && post.status === 'published')
    .map(({ slug }) => slug);
const messages = ({ diagnostics }, severity) =>
  diagnostics
    .filter((each) => each.severity === severity)
    .map(({ message }) => message)
    .join('\n');

describe('other generators', () => {
  it.each([
    [
      'Hugo',
      {
        'config.toml': '',
        'docs/setup.md': '',
        'content/team.md': DATED,
        'content/cv/index.md': DATED,
        'content/cv/part.md': '',
        'content/de/kontakt.md': DATED,
        'content/page/map.md': DATED,
        'content/legal/terms.md': '',
        'content/notes/fog.md': DATED,
        'content/post/ice/index.md': DATED,
        'content/post/ice/index.fr.md': DATED,
      },
      ['fog', 'ice-fr', 'ice'],
      ['cv', 'kontakt', 'terms', 'map', 'team'],
    ],
    [
      "Hugo's content folder",
      { '_index.md': '', 'team.md': DATED, 'blog/ice.md': DATED },
      ['ice'],
      ['team'],
    ],
    [
      'Hugo without a config',
      { 'content/team.md': DATED, 'content/posts/ice.md': DATED },
      ['ice'],
      ['team'],
    ],
    [
      'Jekyll',
      {
        '_config.yml':
          'exclude: [notes]\ndefaults: [{scope: {path: wip}, values: {published: false}}]',
        'team.md': DATED,
        'notes/a.md': '',
        'wip/b.md': '',
        'wip/c.md': '---\npublished: true\n---',
        'news/_posts/ice.md': DATED,
      },
      ['ice'],
      ['team', 'c'],
    ],
    [
      'Eleventy',
      {
        '.eleventy.js': '',
        '.eleventyignore': 'src/todo.md',
        'src/todo.md': '',
        'src/team.md': '',
        'src/fog.md': DATED,
        'src/wip/wip.json': { draft: true },
        'src/wip/a.md': DATED,
      },
      ['fog'],
      ['team'],
    ],
    [
      'Astro',
      {
        'astro.config.mjs': '',
        'docs/a.md': '',
        'src/pages/team.md': DATED,
        'src/pages/posts/fog.md': DATED,
        'content/blog/ice.md': DATED,
      },
      ['ice', 'fog'],
      ['team'],
    ],
    [
      "Hugo's cascade",
      {
        'hugo.yaml': '',
        'content/wip/_index.md': '---\ncascade: {draft: true}\n---',
        'content/wip/a/b.md': DATED,
      },
      [],
      [],
    ],
  ])('tells posts from pages and drafts: %s', async (_, files, posts, pages) => {
    const loaded = await loadFiles(files);
    expect([slugsOf(loaded, 'post'), slugsOf(loaded, 'page')]).toEqual([posts, pages]);
    expect(messages(loaded, 'warning')).toBe('');
  });
});

it('leaves a slug to the oldest published file, and numbers the others', async () => {
  const loaded = await loadFiles({
    'drafts/2020-01-01-may.md': '# Draft',
    'a/2024-05-01-may.md': '# New',
    'b/2022-05-01-may.md': '# Old',
    'pages/may-2.md': '# Page',
  });
  expect(Object.fromEntries(loaded.records.posts.map(({ title, slug }) => [title, slug]))).toEqual({
    Old: 'may',
    Page: 'may-2',
    New: 'may-3',
    Draft: 'may-4',
  });
  expect(messages(loaded, 'warning')).toContain(
    'b/2022-05-01-may.md has the slug "may", so a/2024-05-01-may.md is given "may-3".',
  );
});

it('names what it does not read', async () => {
  const lost = ['posts/b.mdx', 'posts/c.html', 'pages/d.adoc', '_recipes/e.md'];
  const usual = ['README.md', 'posts/_f.md', 'posts/index.md', 'static/g.md'];
  const loaded = await loadFiles(
    Object.fromEntries(['pages/a.md', ...lost, ...usual].map((name) => [name, ''])),
  );
  expect(loaded.records.posts).toHaveLength(1);
  for (const name of lost) expect(messages(loaded, 'warning')).toContain(name);
  for (const name of usual) expect(messages(loaded, 'info')).toContain(name);
});

it('names the links that it does not follow', async () => {
  const [site, outside] = [folderOf({ 'pages/a.md': '' }), folderOf({ 'b.md': DATED })];
  fs.symlinkSync(outside, path.join(site, 'posts'));
  fs.symlinkSync(path.join(outside, 'b.md'), path.join(site, 'pages/b.md'));
  fs.symlinkSync('gone', path.join(site, 'pages/c.md'));
  expect(
    messages(await load(site), 'warning')
      .split('\n')
      .sort(),
  ).toEqual([
    "pages/b.md is a link to a file outside the site's folder, and is not read.",
    'pages/c.md is a link to nothing, and is not read.',
    'posts is a link to a folder, and is not read.',
  ]);
});

it.each([
  [{ 'pages/a.md': '', 'old.json': exportOf({ posts: [] }) }, 'not from the export old.json'],
  [
    { 'blog/a.md': '', 'old.json': exportOf({ posts: [] }) },
    'not the Markdown beside it: blog/a.md',
  ],
  [{ 'site.yaml': '', 'site.yml': '' }, 'site.yaml is read, and site.yml is not'],
])('says which of two sources it takes', async (files, words) => {
  expect(messages(await loadFiles(files), 'warning')).toContain(words);
});

describe('slips in front matter', () => {
  const loadPost = (yaml, body = '') =>
    loadFiles({ 'posts/2024-01-02-a.md': `---\n${yaml}\n---\n${body}` });

  it.each([
    'stauts: draft',
    'Publised: no',
    'is_draft: true',
    'darft: yes',
    'post_status: draft',
    'visiblity: paid',
    'private: true',
    'public: false',
  ])('warns of "%s"', async (yaml) => {
    expect((await loadPost(yaml)).diagnostics).toMatchObject([{ code: 'unknown-key', line: 2 }]);
  });

  it("is quiet about other generators' keys", async () => {
    const yaml = 'publisher: A\npublishDate: 2024-01-01\npublished_on: 2024-01-01\nhidden: false';
    expect((await loadPost(yaml)).diagnostics).toEqual([]);
  });

  it('keeps a post with harmless mistakes, and reports them all', async () => {
    const { records, diagnostics } = await loadPost(
      'title: [a]\nlastmod: soon\ntags: #sea',
      '```bookmark\ntitle: <b>\n```',
    );
    expect(records.posts).toMatchObject([
      { status: 'published', title: 'A', html: '<pre><code>title: &lt;b&gt;</code></pre>' },
    ]);
    expect(diagnostics.map(({ line }) => line).sort()).toEqual([2, 3, 4, 6]);
  });

  it('reads JSON front matter of one line', async () => {
    const { records } = await loadFiles({ 'posts/a.md': '{"draft": true}\nText' });
    expect(records.posts).toMatchObject([{ status: 'draft', html: '<p>Text</p>' }]);
  });
});
