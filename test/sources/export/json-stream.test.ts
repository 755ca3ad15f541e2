import fc from 'fast-check';
import { PlanchetteError } from '../../../src/diagnostics/diagnostic';
import { JsonStream } from '../../../src/sources/export/json-stream';
import { readExport } from '../../../src/sources/export/read';
import { load, NOW, SAVED_AS } from '../support';

const inChunks = (bytes, size) =>
  async function* () {
    for (let start = 0; start < bytes.length; start += size)
      yield bytes.subarray(start, start + size);
  };

async function parse(bytes, chunkSize, depth) {
  const json = new JsonStream(inChunks(bytes, chunkSize), 'a.json');
  const read = async (remaining) => {
    const [next, items] = [remaining > 0 && (await json.peek()), []];
    if (next === '[') await json.eachItem(async () => void items.push(await read(remaining - 1)));
    else if (next === '{')
      await json.eachMember(async (key) => void items.push([key, await read(remaining - 1)]));
    else return json.value();
    return next === '[' ? items : Object.fromEntries(items);
  };
  const value = await read(depth);
  await json.expectEnd();
  return JSON.stringify(value);
}

const tricky = fc.string({ unit: fc.constantFrom(...'"\\{}[],: é🌊\n') });
const documents = fc
  .array(fc.oneof(fc.jsonValue(), fc.dictionary(tricky, tricky)))
  .map((value) => JSON.stringify(value, null, 1));
const [chunkSizes, depths] = [fc.integer({ min: 1, max: 40 }), fc.nat(3)];
const runs = { seed: 7, numRuns: 200 };

it('reads what JSON.parse reads, in any encoding and wherever the chunks end', () =>
  fc.assert(
    fc.asyncProperty(
      documents,
      fc.constantFrom(...Object.values(SAVED_AS)),
      chunkSizes,
      depths,
      async (text, save, size, depth) => {
        expect(await parse(save(text), size, depth)).toBe(JSON.stringify(JSON.parse(text)));
      },
    ),
    runs,
  ));

it('refuses just what JSON.parse refuses, with a line', () =>
  fc.assert(
    fc.asyncProperty(
      documents,
      fc.nat(),
      fc.nat(3),
      tricky,
      chunkSizes,
      depths,
      async (text, at, cut, added, size, depth) => {
        const start = at % text.length;
        const bytes = Buffer.from(text.slice(0, start) + added + text.slice(start + cut));
        const expected = await (async () => JSON.stringify(JSON.parse(String(bytes))))().catch(
          () => 'refused',
        );
        const actual = await parse(bytes, size, depth).catch(
          (error) => error.diagnostic.line > 0 && 'refused',
        );
        expect(actual).toBe(expected);
      },
    ),
    runs,
  ));

it('makes valid records of any rows, or explains why not', () => {
  const columns = [
    'id',
    'slug',
    'title',
    'name',
    'tags',
    'authors',
    'post_id',
    'tag_id',
    'published_at',
    'lexical',
    'mobiledoc',
    'status',
  ];
  const rows = fc.array(
    fc.dictionary(
      fc.constantFrom(...columns),
      fc.oneof(fc.nat(2), tricky, fc.jsonValue({ maxDepth: 2 })),
    ),
    { maxLength: 4 },
  );
  const property = fc.asyncProperty(
    fc.record({ posts: rows, tags: rows, authors: rows }),
    async (content) => {
      const loaded = await load({ load: () => content }, { cacheDir: undefined }).catch((error) =>
        expect(error).toBeInstanceOf(PlanchetteError),
      );
      if (!loaded) return;
      const { posts, tags } = loaded.records;
      expect(new Set(posts.map(({ id }) => id)).size).toBe(content.posts.length);
      for (const { slug } of [...posts, ...tags]) expect(slug).toMatch(/^[^\s/\\.?#]+$/);
      expect(tags.map(({ id }) => id)).toEqual(
        expect.arrayContaining(posts.flatMap((post) => post.tagIds)),
      );
    },
  );
  return fc.assert(property, runs);
});

it('gives the same records when a large export makes it pack their text', async () => {
  const posts = [
    { html: '<p>“é” 🌊</p>', plaintext: '“é” 🌊' },
    { html: '<hr>' },
    { plaintext: 'a' },
    {},
  ];
  const open = inChunks(Buffer.from(JSON.stringify({ posts })), 50);
  const reading = { file: 'a.json', now: NOW, report() {}, progress() {} };
  const [small, large] = await Promise.all(
    [1, 2 ** 30].map((size) => readExport({ open, size }, reading)),
  );
  expect(Object.getOwnPropertyDescriptor(large.posts[0], 'html').get).toBeDefined();
  expect(JSON.parse(JSON.stringify(large))).toEqual(small);
});
