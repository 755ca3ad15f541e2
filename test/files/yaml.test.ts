import { PlanchetteError } from '../../src/diagnostics/diagnostic';
import { parseYaml } from '../../src/files/yaml';

function errorOf(text: string, firstLine?: number) {
  try {
    parseYaml(text, 'a.yaml', { firstLine });
  } catch (error) {
    if (error instanceof PlanchetteError) return error.diagnostic;
    throw error;
  }
  throw new Error('The text was accepted.');
}

test('dates stay strings, and merge keys work', () => {
  const { value } = parseYaml('a: &a {day: 2024-01-02, n: 3}\nb:\n  <<: *a\n  n: true', 'a.yaml');
  expect(value).toEqual({ a: { day: '2024-01-02', n: 3 }, b: { day: '2024-01-02', n: true } });
});

test('__proto__ is an ordinary key', () => {
  const { value, placeOf } = parseYaml('a: 1\n__proto__:\n  b: 2', 'a.yaml');
  expect(Object.keys(value as object)).toEqual(['a', '__proto__']);
  expect(placeOf(['__proto__', 'b']).line).toBe(3);
});

describe('placeOf', () => {
  const text = `# note
one:
  empty:
  "two words": { x: 1, y: [a, b] }
  list:
    - first
    -
    - name: z
301: &shared
  deep: one
copy: *shared
`;
  test.each([
    [['one'], 2, 1],
    [['one', 'empty'], 3, 3],
    [['one', 'two words', 'y'], 4, 24],
    [['one', 'two words', 'y', 1], 4, 31],
    [['one', 'list', 2, 'name'], 8, 7],
    [['one', 'list', 'absent', 'constructor'], 5, 3],
    [[301, 'deep'], 10, 3],
    [['copy', 'deep'], 10, 3],
  ])('%j', (keys, line, column) => {
    expect(parseYaml(text, 'a.yaml').placeOf(keys)).toEqual({
      file: 'a.yaml',
      line,
      column,
      excerpt: text.split('\n')[line - 1],
    });
  });

  test('falls back to the file, and counts from firstLine', () => {
    const { placeOf } = parseYaml('a: 1', 'post.md', { firstLine: 2 });
    expect(placeOf(['b'])).toEqual({ file: 'post.md' });
    expect(placeOf(['a'])).toMatchObject({ line: 2, excerpt: 'a: 1' });
  });
});

test.each([
  ['a:\n\tb: 1', 2, /spaces/],
  ['a: 1\na: 2', 2, /already given/],
  ['a: 1\ntitle: One: two', 2, /quote a value/],
  ['a: "\\d"', 1, /single quotes/],
  ['a: 1\nb: "open\n', 2, /Close the quote/],
  ['a: *b', 1, /starts with \*/],
  ['a: 1\n---\nb: 2', 2, /"---"/],
])('%j is refused with its line and a fix', (text, line, hint) => {
  expect(errorOf(text)).toMatchObject({
    code: 'bad-yaml',
    line,
    excerpt: text.split('\n')[line - 1],
    hint: expect.stringMatching(hint),
  });
  expect(errorOf(text, 5).line).toBe(line + 4);
});

test('what pasting brings along is named', () => {
  expect(errorOf('a:\n  b:\u00a0c\n  d: e').hint).toMatch(/Line 2 has a no-break space/);
  expect(errorOf('```yaml\na: 1\n```').hint).toMatch(/Remove the ```/);
});

test('size, depth and aliases are limited', () => {
  const levels = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  expect(errorOf(['a0: &a0 x', ...levels].join('\n'))).toMatchObject({
    code: 'yaml-too-large',
    line: 2,
  });
  expect(errorOf('a: &a [*a]').code).toBe('yaml-too-large');
  expect(errorOf('#'.repeat(8_000_001)).code).toBe('yaml-too-large');
  expect(errorOf('['.repeat(50_000)).hint).toMatch(/less nesting/);
});
