import fs from 'node:fs';
import path from 'node:path';
import { engineDigest } from '../../../src/build/rebuild/engine-digest';
import { zipOf } from '../../sources/support';
import { folderWith, writeFiles } from '../../support/site';
import { build, newOut, post, THEME, treeOf } from '../support';
import { EDITS, SiteModel } from './site-model';

jest.mock('../../../src/build/rebuild/engine-digest', () => ({ engineDigest: jest.fn(() => '1') }));

const ALL_PAGES = 17;
let records;
const usualCache = process.env.XDG_CACHE_HOME;
beforeEach(() => {
  process.env.XDG_CACHE_HOME = folderWith();
  records = path.join(process.env.XDG_CACHE_HOME, 'planchette', 'builds');
});
afterAll(() => (process.env.XDG_CACHE_HOME = usualCache));

const recordFile = () => path.join(records, fs.readdirSync(records)[0]);

/** How many pages a rebuild renders for each reason. */
async function renderedAfter(change, options = {}) {
  const site = new SiteModel();
  expect((await site.build()).pages).toBe(ALL_PAGES);
  await change(site);
  return Object.fromEntries((await site.build(options)).rendered);
}

describe('a rebuild renders', () => {
  test('nothing when nothing has changed, even a minute later', async () => {
    expect(await renderedAfter((site) => (site.now += 60_000))).toEqual({});
  });

  test('nothing on a Markdown site, whose tags, authors and tiers have no dates', async () => {
    const content = folderWith({
      'site.yaml': 'tiers:\n  - name: Gold',
      'posts/2025-01-01-one.md': '---\ntags: [a]\nauthor: Ann\n---\nText',
    });
    const options = { theme: folderWith(THEME), content, out: newOut() };
    await build(options);
    expect((await build({ ...options, site: { now: '2025-07-01' } })).rendered.size).toBe(0);
  });

  test('nothing for the same export under another name', async () => {
    const tables = { posts: [post('one')] };
    const folder = folderWith({ 'monday.json': tables, 'friday.json': tables });
    const options = { theme: folderWith(THEME), out: newOut() };
    await build({ ...options, content: path.join(folder, 'monday.json') });
    const { rendered } = await build({ ...options, content: path.join(folder, 'friday.json') });
    expect(rendered.size).toBe(0);
  });

  test('only what an edit inside a zipped theme touches', async () => {
    const [folder, out] = [folderWith(), newOut()];
    const buildWith = (files) => {
      writeFiles(folder, { 'a.zip': zipOf({ ...THEME, 'locales/en.json': {}, ...files }) });
      return build({ theme: path.join(folder, 'a.zip'), out });
    };
    await buildWith({});
    const { rendered } = await buildWith({ 'post.hbs': 'Edited' });
    expect(Object.fromEntries(rendered)).toEqual({ 'post.hbs changed': 1 });
  });

  test('an edited post, its neighbours and the pages of lists that show it', async () => {
    // Its own, that of the next post, and one page each of the index, its tag and its author.
    const rendered = await renderedAfter((site) => EDITS['a text'](site, 1));
    expect(rendered).toEqual({ 'content changed': 5 });
  });

  test('the pages that use an edited template', async () => {
    const rendered = await renderedAfter((site) => site.append('tag.hbs', 'x'));
    expect(rendered).toEqual({ 'tag.hbs changed': 3 });
  });

  test('the pages that print something else at another time', async () => {
    expect(await renderedAfter((site) => EDITS['the day'](site, 0))).toEqual({
      'the time changed': 1,
    });
  });

  test('a page that was changed in the output, though its size and date were kept', async () => {
    const rendered = await renderedAfter(({ out }) => {
      const file = path.join(out, 'about/index.html');
      const { atime, mtime } = fs.statSync(file);
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('About', 'Other'));
      fs.utimesSync(file, atime, mtime);
    });
    expect(rendered).toEqual({ 'the file was changed or removed in the output': 1 });
  });

  test('nothing in a folder that was restored from a copy', async () => {
    const rendered = await renderedAfter(({ out }) => {
      fs.renameSync(out, `${out}-copy`);
      fs.cpSync(`${out}-copy`, out, { recursive: true });
    });
    expect(rendered).toEqual({});
  });

  test.each([
    ['a setting changed', EDITS['a setting']],
    ['--url changed', EDITS['the URL']],
    ['a translation changed', EDITS['a translation']],
    [
      'Planchette, one of its packages or Node changed',
      () => jest.mocked(engineDigest).mockReturnValue('2'),
    ],
    ['the cache has no record of this folder, or of this shard', () => fs.rmSync(recordFile())],
    [
      'the cache has no record of this folder, or of this shard',
      () => fs.truncateSync(recordFile(), 500),
    ],
    ['--full was given', () => undefined, { isFull: true }],
  ])('everything because %s', async (...[reason, change, options]) => {
    expect(await renderedAfter((site) => change(site, 1), options)).toEqual({
      [reason]: ALL_PAGES,
    });
  });

  test('everything with a plugin, and also after it is gone', async () => {
    let count = 0;
    const plugins = [{ name: 'counter', filters: { html: (html) => `${html}${count}` } }];
    const [theme, out] = [folderWith(THEME), newOut()];
    await build({ theme, out });
    for (count = 1; count < 3; count++) {
      const built = await build({ theme, out, site: { plugins } });
      expect([...built.rendered.keys()]).toEqual(['a plugin may read anything']);
      expect(built.read('one/index.html')).toMatch(new RegExp(`${count}$`));
    }
    await build({ theme, out });
    expect(treeOf(out)).toEqual(treeOf((await build({ theme })).out));
  });

  test('a page that asks for the very time', async () => {
    const index =
      '{{#get "posts" fields="html,title,slug"}}{{#foreach posts}}{{#prev_post}}{{title}}{{/prev_post}}{{/foreach}}{{/get}}';
    const posts = [post('one'), post('two', { published_at: '2025-03-01' })];
    const options = {
      theme: folderWith({ ...THEME, 'index.hbs': index }),
      out: newOut(),
      content: { posts },
    };
    const first = (await build({ ...options, site: { now: '2025-02-01' } })).read('index.html');
    const later = (await build({ ...options, site: { now: '2025-04-01' } })).read('index.html');
    expect([first, later]).toEqual(['one', 'onetwo']);
  });
});

test('a failed build leaves the record of the last good one', async () => {
  const rendered = await renderedAfter(async (site) => {
    const source = fs.readFileSync(path.join(site.theme, 'tag.hbs'));
    site.append('tag.hbs', '{{> absent}}');
    expect((await site.build()).failures).toHaveLength(3);
    site.write({ 'tag.hbs': source });
  });
  expect(rendered).toEqual({});
});

test('a warning of a page that is not rendered again is still given, and follows the theme', async () => {
  const theme = folderWith({
    ...THEME,
    'index.hbs': '{{asset "built/a.css"}}',
    'post.hbs': '{{title}}',
  });
  const out = newOut();
  const first = await build({ theme, out });
  const second = await build({ theme, out });
  expect([second.rendered.size, second.diagnostics]).toEqual([0, first.diagnostics]);
  writeFiles(theme, { 'post.hbs': '{{#if false}}{{asset "built/b.css"}}{{/if}}' });
  expect((await build({ theme, out })).said('missing-asset')).toEqual([
    expect.stringContaining('assets/built/b.css'),
  ]);
});

test('a page gets its warning when a folder that it names is removed', async () => {
  const theme = folderWith({
    ...THEME,
    'index.hbs': '{{asset "icons/"}}',
    'assets/icons/a.svg': '',
  });
  const out = newOut();
  expect((await build({ theme, out })).said('missing-asset')).toEqual([]);
  fs.rmSync(path.join(theme, 'assets/icons'), { recursive: true });
  expect((await build({ theme, out })).said('missing-asset')).toHaveLength(1);
});

test('a count of posts follows a post that the page does not read', async () => {
  const index =
    '{{#get "tags" include="count.posts"}}{{#foreach tags}}{{count.posts}}{{/foreach}}{{/get}}';
  const options = { theme: folderWith({ ...THEME, 'post.hbs': index }), out: newOut() };
  const posts = ['one', 'two'].map((slug) => post(slug, { tags: ['a'] }));
  await build({ ...options, content: { posts: posts.slice(0, 1) } });
  expect((await build({ ...options, content: { posts } })).read('one/index.html')).toBe('2');
});

test('each shard has a record of its own', async () => {
  const site = new SiteModel();
  const buildShards = async () => [
    await site.build({ shard: { index: 1, count: 2 } }),
    await site.build({ shard: { index: 2, count: 2 } }),
  ];
  await buildShards();
  expect((await buildShards()).map(({ rendered }) => rendered.size)).toEqual([0, 0]);
});

describe('the record', () => {
  test('is for its owner alone, and holds no text of a post', async () => {
    const posts = [
      post('one', { html: '<p>For members</p>', visibility: 'paid' }),
      post('draft', { status: 'draft' }),
    ];
    await build({ content: { posts } });
    expect(fs.statSync(records).mode & 0o077).toBe(0);
    expect(fs.readFileSync(recordFile(), 'utf8')).not.toMatch(/For members|draft/);
  });

  test('is removed a month after it was written', async () => {
    await build();
    const old = recordFile();
    fs.utimesSync(old, new Date(0), new Date(0));
    await build();
    expect([fs.existsSync(old), fs.readdirSync(records).length]).toEqual([false, 1]);
  });

  test('that cannot be written is named, and the build is whole', async () => {
    writeFiles(process.env.XDG_CACHE_HOME, { planchette: 'A file' });
    const built = await build();
    expect(built.said('build-not-recorded')).toEqual([
      expect.stringContaining('must render every page'),
    ]);
    expect(built.names()).toContain('one/index.html');
  });
});
