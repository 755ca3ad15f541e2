import fc from 'fast-check';
import { PlanchetteError } from '../../../src/diagnostics/diagnostic';
import { JsonStream } from '../../../src/sources/export/json-stream';
import { JsonText } from '../../../src/sources/rows/json-text';
import { errorOf, load, SAVED_AS } from '../support';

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

describe('a long string that is left undecoded', () => {
  const long = (text) => `${'x'.repeat(1100)}${text}`;
  const rowsOf = async (text, chunkSize) => {
    const [json, rows] = [new JsonStream(inChunks(Buffer.from(text), chunkSize), 'a.json'), []];
    await json.eachItem(async () => {
      const row = await json.value((key) => key !== 'kept');
      const skipped = Object.keys(row).filter((key) => row[key] instanceof JsonText);
      for (const key of skipped) row[key] = row[key].decode();
      rows.push({ row, skipped });
    });
    return rows;
  };

  it('has the text that JSON.parse gives, wherever the chunks end', () => {
    const value = fc.oneof(
      fc.jsonValue(),
      tricky.map(long),
      fc.string({ unit: 'binary' }).map(long),
    );
    const rows = fc.array(fc.dictionary(fc.oneof(tricky, tricky.map(long)), value), {
      maxLength: 3,
    });
    const property = fc.asyncProperty(
      rows,
      fc.integer({ min: 1, max: 3000 }),
      async (given, size) => {
        const text = JSON.stringify(given, null, size % 3);
        const read = await rowsOf(text, size);
        expect(JSON.stringify(read.map(({ row }) => row))).toBe(JSON.stringify(given));
      },
    );
    return fc.assert(property, { seed: 24, numRuns: 100 });
  });

  it("is one of the row's own members that were asked for", async () => {
    const row = {
      a: long(''),
      kept: long(''),
      short: 'x',
      list: [long('')],
      inner: { b: long('') },
    };
    expect(await rowsOf(JSON.stringify([row]), 500)).toEqual([{ row, skipped: ['a'] }]);
  });

  it('gives way to a later member with its key', async () => {
    const [{ row }] = await rowsOf(`[{"a":"${long('')}","a":"later"}]`, 500);
    expect(row).toEqual({ a: 'later' });
  });

  it.each(['\\x', '\\u12g4', '\t', '\n'])('is still refused with %j in it', async (fault) => {
    const error = await errorOf(rowsOf(`[\n{"a":"${long(fault)}${long('')}"}]`, 500));
    expect(error).toMatchObject({ code: 'bad-json', line: 2 });
  });
});
