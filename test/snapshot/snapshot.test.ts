import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { hasFailed } from '../../src/reporters/command-result';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { END_OF_TIME, pinned } from '../../src/snapshot/capture';
import { parseSnapshot } from '../../src/snapshot/read';
import { compareSnapshot, updateSnapshot } from '../../src/snapshot/run';
import { snapshotText } from '../../src/snapshot/write';
import { folderWith, runCli, writeFiles } from '../support/site';

const post = (day, more = '') => `---\ntitle: Post\ndate: 2024-01-0${day}\n${more}\n---\nText`;
const entry = (name) =>
  `{{!< default}}{{#contentFor "class"}}${name}{{/contentFor}}{{#post}}<article class="{{post_class}}"></article>{{/post}}`;
const FILES = {
  'theme/default.hbs':
    '<link href="{{asset "a.css"}}">\n<body class="{{body_class}} {{{block "class"}}}{{#if @member.paid}} paid{{/if}}">\n<nav class="top"></nav>{{{body}}}\n{{date format="YYYY-MM-DD"}}</body>',
  'theme/index.hbs': '{{!< default}}{{#foreach posts}}<li class="{{post_class}}">{{/foreach}}',
  'theme/post.hbs': entry('narrow'),
  'theme/page.hbs': entry('narrow'),
  'theme/assets/a.css': 'a {}',
  'site/posts/one.md': post(1, 'tags: [News]\nauthor: Ann'),
  'site/posts/two.md': post(2, 'author: Ann'),
  'site/pages/about.md': post(3, 'author: Ann'),
};
// Every later release must still read this file.
const SAMPLE = fs.readFileSync(path.join(__dirname, 'version-1.snap.yaml'), 'utf8');

async function project(options = {}, files = {}) {
  const folder = folderWith({ ...FILES, ...files });
  const at = (name) => path.join(folder, name);
  const run = async (act, own) => {
    const reloadable = await ReloadableSite.open({
      theme: at('theme'),
      content: at('site'),
      now: END_OF_TIME,
    });
    const all = { file: at('snap.yaml'), updateCommand: 'UPDATE', ...own };
    return act(pinned(reloadable.current, false), { ...all, html: all.html && at(all.html) });
  };
  const update = (own = {}) => run(updateSnapshot, own);
  if (options) await update(options);
  return {
    ...{ at, update, folder },
    read: (name = 'snap.yaml') => fs.readFileSync(at(name), 'utf8'),
    write: (changed) => writeFiles(folder, changed),
    async compare(own = {}) {
      const outcome = await run(compareSnapshot, own);
      expect(hasFailed(outcome)).toBe(outcome.findings.length > 0);
      return outcome.findings.map(({ message }) => message);
    },
  };
}

test('writes the version 1 sample, and still matches it, also with Windows line ends', async () => {
  const site = await project({ members: ['paid', 'visitor'], select: ['nav'] });
  expect(site.read()).toBe(SAMPLE);
  site.write({ 'snap.yaml': `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}` });
  expect(await site.compare()).toEqual([]);
});

describe('fails after', () => {
  test('a template is removed', async () => {
    const site = await project();
    fs.rmSync(site.at('theme/page.hbs'));
    expect(await site.compare()).toEqual(['/about/  template: -page +post']);
  });

  test('a contentFor class is changed, and is reported once', async () => {
    const site = await project();
    site.write({ 'theme/post.hbs': entry('wide') });
    expect(await site.compare()).toEqual(['/one/, /two/  body: -narrow +wide']);
  });

  test('a permalink is changed, and names the routes', async () => {
    const site = await project();
    const taxonomies = 'taxonomies:\n  tag: /tag/{slug}/\n  author: /author/{slug}/';
    site.write({
      'theme/routes.yaml': `collections:\n  /:\n    permalink: /a/{slug}/\n${taxonomies}`,
    });
    expect(await site.compare()).toEqual([
      '/one/, /two/  no longer a page',
      '/a/one/, /a/two/  a new page',
      expect.stringMatching(/^The routes have changed, which is the likely cause/),
    ]);
  });

  test('a tag is added to a post', async () => {
    const site = await project();
    site.write({ 'site/posts/two.md': post(2, 'tags: [News]\nauthor: Ann') });
    expect(await site.compare()).toEqual([
      '/, /author/ann/  posts: -"no-image post"',
      '/two/  body: +tag-news',
      '/two/  posts: +tag-news',
    ]);
  });

  test('a page breaks, and says why', async () => {
    const site = await project();
    site.write({ 'theme/page.hbs': '{{> gone}}' });
    expect(await site.compare()).toEqual([
      '/about/  status: -200 +500',
      'The partial "gone" does not exist.',
    ]);
  });

  test("a change in one member's view, or in a selected element", async () => {
    const site = await project({ members: ['visitor', 'paid'], select: ['nav'] });
    const layout = FILES['theme/default.hbs'].replace(' paid{', ' gold{').replace('top', 'side');
    site.write({ 'theme/default.hbs': layout });
    expect(await site.compare({ only: ['/about'] })).toEqual([
      '/about/  select nav: -top +side',
      '/about/  body: -paid +gold  (paid)',
    ]);
    expect(await site.compare({ members: ['free'] })).toEqual([
      'The snapshot was written without --member free.',
    ]);
  });
});

test('--only narrows what is compared, and an update keeps the other pages', async () => {
  const site = await project();
  site.write({ 'theme/post.hbs': entry('wide') });
  expect(await site.compare({ only: ['/tag/**', '404'] })).toEqual([]);
  await site.update({ only: ['/o*/'] });
  expect(await site.compare()).toEqual(['/two/  body: -narrow +wide']);
  await expect(site.compare({ only: ['/tgas/*'] })).rejects.toThrow('No URL matches');
  await expect(site.update({ only: ['/'], select: ['p'] })).rejects.toThrow('cannot change');
  await expect(site.compare({ select: ['a['] })).rejects.toThrow('not a CSS selector');
});

test('--html keeps whole pages, with hashes and the clock pinned', async () => {
  const html = { html: 'pages' };
  const site = await project(html);
  expect(site.read('pages/about/index.html')).toMatch(/a\.css\?v=snapshot[^]*2024-01-03/);
  site.write({ 'theme/assets/a.css': 'b {}' });
  expect(await site.compare(html)).toEqual([]);
  site.write({ 'theme/post.hbs': entry('narrow').replaceAll('article', 'section') });
  expect(await site.compare(html)).toEqual([
    expect.stringMatching(/^\/one\/ {2}html: -".*<article.*" \+".*<section/),
    expect.stringMatching(/^\/two\/ {2}html: /),
  ]);

  fs.rmSync(site.at('site/pages/about.md'));
  site.write({ 'pages/notes.html': 'mine' });
  await site.update(html);
  expect(fs.existsSync(site.at('pages/about'))).toBe(false);
  expect(site.read('pages/notes.html')).toBe('mine');
  await expect(site.update({ html: 'theme' })).rejects.toThrow('not an empty folder');
});

test('an update fixes a merge conflict, but overwrites no newer or foreign file', async () => {
  const conflict = SAMPLE.replace('    template: page\n', '<<<<<<< a\n=======\n>>>>>>> b\n');
  const site = await project(null, { 'snap.yaml': conflict });
  await expect(site.compare()).rejects.toThrow(/snap.yaml:\d+.*merge conflict/);
  await site.update();
  expect(site.read()).toBe(SAMPLE);
  for (const [text, message] of [
    [SAMPLE.replace('version: 1', 'version: 2'), 'Upgrade'],
    ['routes:\n', 'not overwritten'],
  ]) {
    site.write({ 'snap.yaml': text });
    await expect(site.update()).rejects.toThrow(message);
    expect(site.read()).toBe(text);
  }
});

test('any text survives being written and read', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.constantFrom('null', 'True', '1e3', '007', '__proto__', 'a: b', '~', '- a'),
  );
  const roundTrip = (url, css, body, lists) => {
    const record = new Map([
      ['body', [body]],
      [`select ${css}`, lists],
    ]);
    const pages = new Map([[url, new Map([['visitor', record]])]]);
    const snapshot = { routes: 'v1-a', members: ['visitor'], select: [css], pages };
    expect(parseSnapshot(snapshotText(snapshot as never), 'file')).toMatchObject(snapshot);
  };
  const lists = fc.array(fc.oneof(text, fc.constant('')), { minLength: 1 });
  fc.assert(fc.property(text, text, text, lists, roundTrip), { seed: 6 });
});

test('the command writes only with --update, and the same in any zone on any day', async () => {
  const { folder, read, at, write } = await project(null);
  const args = ['snapshot', 'theme', '--content', 'site', '--html', 'pages'];
  const run = (more = [], env = {}) =>
    runCli([...args, ...more], { cwd: folder, env: { ...process.env, ...env } });

  const missing = await run(['--reporter', 'json']);
  expect(missing.code).toBe(2);
  expect(missing.stderr).toContain(`planchette ${args.join(' ')} --update`);
  expect(fs.readdirSync(folder).sort()).toEqual(['site', 'theme']);

  expect((await run(['--update'], { TZ: 'Pacific/Kiritimati' })).code).toBe(0);
  const written = read('planchette.snap.yaml');
  expect((await run([], { TZ: 'America/Adak', SOURCE_DATE_EPOCH: '1' })).code).toBe(0);
  write({ 'theme/page.hbs': entry('wide') });
  const changed = await run();
  expect(changed.code).toBe(1);
  expect(changed.stdout).toMatch(/^\/about\/ {2}body: -narrow \+wide\n.*--update\n$/);
  expect(fs.readFileSync(at('planchette.snap.yaml'), 'utf8')).toBe(written);
});
