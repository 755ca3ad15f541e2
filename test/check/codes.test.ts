import fs from 'node:fs';
import path from 'node:path';
import { ENGINE_CODES } from '../../src/check/engine-codes';
import { RULES } from '../../src/check/rules/all';
import { POSTS, WORD_FIELDS } from '../../src/snapshot/snapshot';
import { ROOT } from '../support/site';

// `code: 'a-b'`, `code = x ? 'a-b' : 'c-d'`, `call.warn('a-b'`, `warn(reading, 'a-b'`, `f('a-b', message`.
const RAISED =
  /\bcode(?::| =) [^,;]*|\b(?:warn|fail)\(\s*(?:[\w.]+,\s*)?'[^']*'|\('[^']*', message\b/gi;
const CODE = /(?<=')[a-z]+(?:-[a-z]+)+(?=')/g;

const described = [...RULES, ...Object.values(ENGINE_CODES).flat()].map(({ code }) => code);
const source = fs
  .readdirSync(path.join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts') && !name.endsWith('engine-codes.ts'))
  .map((name) => fs.readFileSync(path.join(ROOT, 'src', name), 'utf8'))
  .join('\n');
const computed = [...WORD_FIELDS, POSTS, 'select'].map((field) => `snapshot-${field}`);

test('each rule is one file, named for its code and listed in all.ts', () => {
  const files = fs.readdirSync(path.join(ROOT, 'src/check/rules'));
  expect(['all.ts', ...RULES.map(({ code }) => `${code}.ts`)].sort()).toEqual(files.sort());
});

test('each code in the source is described by a rule or in engine-codes.ts', () => {
  const raised = source.match(RAISED).flatMap((text) => text.match(CODE) ?? []);
  expect(raised).toEqual(expect.arrayContaining(['bad-query', 'wrong-scope', 'old-permalinks']));
  expect([...raised, ...computed].filter((code) => !described.includes(code))).toEqual([]);
});

test('each described code is still in use, and is described once', () => {
  const isUsed = (code) => computed.includes(code) || source.includes(`'${code}'`);
  expect(described.filter((code) => !isUsed(code))).toEqual([]);
  expect(described).toEqual([...new Set(described)]);
});
