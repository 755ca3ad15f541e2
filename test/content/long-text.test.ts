import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { createSite } from '../../src';
import { readText, storeText } from '../../src/content/long-text';
import { createTextFile } from '../../src/content/text-file';
import { loadContent } from '../../src/sources/load';
import { load, zipOf } from '../sources/support';
import { folderWith, source, writeFiles } from '../support/site';

const COUNT = 300;
const textOf = (word, at) => `<p>${word} ${at} “é” 🌊 ${'\\"\n'.repeat(3000)}</p>`;
/** More text than stays in the file's buffer. */
const postsOf = (word) =>
  Array.from({ length: COUNT }, (_, at) => ({ slug: `post-${at}`, html: textOf(word, at) }));

const usualCache = process.env.XDG_CACHE_HOME;
beforeEach(() => (process.env.XDG_CACHE_HOME = folderWith()));
afterAll(() => (process.env.XDG_CACHE_HOME = usualCache));

test('every text reads back as it was stored, whatever its length', () => {
  const anyText = fc
    .tuple(
      fc.string({ unit: fc.constantFrom('a', '"', '\\', '\0', 'é', '🌊', '\uD800') }),
      fc.constantFrom(1, 500, 150_000),
    )
    .map(([text, times]) => text.repeat(times));
  const property = fc.property(fc.array(anyText, { minLength: 3, maxLength: 6 }), (texts) => {
    const file = createTextFile();
    const stored = texts.map((text) => storeText(file, text));
    expect(stored.map((each, at) => readText(each) === texts[at])).not.toContain(false);
  });
  fc.assert(property, { seed: 24, numRuns: 15 });
});

test.each([
  ['an export', () => path.join(folderWith({ 'a.json': { posts: postsOf('Old') } }), 'a.json')],
  [
    'a zip',
    () =>
      path.join(
        folderWith({ 'a.zip': zipOf({ 'a.json': { data: { posts: postsOf('Old') } } }) }),
        'a.zip',
      ),
  ],
  ['a source object', () => source({ posts: postsOf('Old') })],
])(
  'the text of %s is in a file that has no name and is for its owner alone',
  async (_, content) => {
    const { posts } = (await loadContent(content())).records;
    const { mode, nlink, size } = fs.fstatSync(posts[0].html.file.descriptor);
    expect({ others: mode & 0o077, nlink }).toEqual({ others: 0, nlink: 0 });
    expect(size).toBeGreaterThan(2 ** 20);
    expect(posts.map(({ html }) => readText(html))).toEqual(postsOf('Old').map(({ html }) => html));
  },
);

test.each([
  [
    'overwritten',
    (file) => fs.writeFileSync(file, JSON.stringify({ posts: postsOf('New').reverse() })),
  ],
  ['emptied', (file) => fs.truncateSync(file)],
  ['removed', (file) => fs.rmSync(file)],
])('an export that is %s under a running site changes no page', async (_, change) => {
  const content = path.join(folderWith({ 'a.json': { posts: postsOf('Old') } }), 'a.json');
  const theme = folderWith({ 'index.hbs': '', 'post.hbs': '{{#post}}{{content}}{{/post}}' });
  const site = await createSite({ theme, content });
  change(content);
  expect((await site.render('/post-7/')).body).toBe(textOf('Old', 7));
});

test('where the cache cannot be written, memory holds the text and a note says so', async () => {
  writeFiles(process.env.XDG_CACHE_HOME, { planchette: 'A file' });
  const { records, diagnostics } = await load(source({ posts: postsOf('Old') }));
  expect(records.posts.map(({ html }) => html)).toEqual(postsOf('Old').map(({ html }) => html));
  expect(diagnostics).toMatchObject([{ code: 'text-in-memory', severity: 'info' }]);
});

test('a local address is found in a long text, however its slashes are written', async () => {
  const html = `<img src="http://localhost:2368/content/images/a.png">${'x'.repeat(2000)}`;
  const json = JSON.stringify({ posts: [{ html }] }).replaceAll('/', '\\/');
  const { records } = await load(path.join(folderWith({ 'a.json': json }), 'a.json'));
  expect(records.posts[0].html).toMatch(/^<img src="__GHOST_URL__\/content\/images\/a\.png">x/);
});

test("a zip's stray upload is found in a long text", async () => {
  const posts = [{ html: `<img src="old/a.png">${'x'.repeat(2000)}` }];
  const zip = zipOf({ 'a.json': { data: { posts } }, 'old/a.png': 'Image' });
  const { records } = await load(path.join(folderWith({ 'a.zip': zip }), 'a.zip'));
  expect(records.posts[0].html).toMatch(
    /^<img src="__GHOST_URL__\/content\/images\/old\/a\.png">x/,
  );
});

test('content cannot pass for a stored text', async () => {
  const html = { file: { descriptor: 0, writtenBytes: 9, buffer: [] }, position: 0, bytes: 9 };
  const { records } = await load(
    path.join(folderWith({ 'a.json': { posts: [{ html }] } }), 'a.json'),
  );
  expect(records.posts[0].html).toBeNull();
});
