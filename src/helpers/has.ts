import { type Fields, fieldsOf, ownEntry, recordsOf } from '../util/values';
import { type Call, defineHelper } from './runtime/helper';
import { commaList } from './shared/resources';
import { VISIBILITIES } from './shared/options';
import type { Parameter } from './runtime/declaration';

type Test = (expected: string, call: Call) => boolean;

const sameText =
  (field: string): Test =>
  (expected, { scope }) =>
    String(scope[field] ?? '').toLowerCase() === expected.toLowerCase();

const FIELDS = ['slug', 'id', 'visibility'];

const OPTIONS: Record<string, Parameter & { readonly test: Test }> = {
  tag: {
    summary:
      'Tag names, of which the post must have one, or a count such as `count:2`, `count:>1` or `count:<3`.',
    isList: true,
    test: (expected, { scope }) => hasNamed(expected, scope.tags),
  },
  author: {
    summary: 'Author names or a count, as for `tag`.',
    isList: true,
    test: (expected, { scope }) => hasNamed(expected, scope.authors),
  },
  slug: { summary: 'The slug in scope.', test: sameText('slug') },
  id: { summary: 'The ID in scope.', test: sameText('id') },
  visibility: {
    summary: 'The visibility in scope.',
    values: VISIBILITIES,
    test: sameText('visibility'),
  },
  number: {
    summary: 'Positions in the loop, counted from 1, or `nth:3` for every third.',
    isList: true,
    readsPosition: true,
    test: (expected, { data }) => isAtPosition(expected, data.number),
  },
  index: {
    summary: 'Like `number`, but counted from 0.',
    isList: true,
    readsPosition: true,
    test: (expected, { data }) => isAtPosition(expected, data.index),
  },
  any: {
    summary: 'Fields, such as `twitter` or `@site.logo`, of which at least one must have a value.',
    isList: true,
    test: (expected, call) => commaList(expected).some((path) => isFilled(path, call)),
  },
  all: {
    summary: 'Fields that must all have a value.',
    isList: true,
    test: (expected, call) => commaList(expected).every((path) => isFilled(path, call)),
  },
};

export const has = defineHelper({
  name: 'has',
  summary:
    'Renders its block if any one of its options matches the scope, and otherwise `{{else}}`.',
  options: OPTIONS,
  block: { scope: 'same' },
  dependsOn: 'scope',
  traps: [
    '`tag` and `author` compare names, never slugs.',
    'To `any` and `all`, `true` and numbers count as empty, so `any="featured"` never matches.',
    'A number without quotes, as in `number=3`, fails the page.',
    'With no option, it renders neither block.',
  ],
  run(call) {
    const names = Object.keys(call.hash).filter((name) => ownEntry(OPTIONS, name));
    if (names.length === 0) {
      const hint = `Give it one of: ${Object.keys(OPTIONS).join(', ')}.`;
      return call.warn('missing-argument', '{{#has}} has nothing to test.', hint);
    }
    return call.branch(
      names.some((name) => {
        if (FIELDS.includes(name) && !call.scope[name]) return false;
        const expected = call.text(name);
        return expected !== undefined && OPTIONS[name]?.test(expected, call);
      }),
    );
  },
});

/** By name, never by slug. */
function hasNamed(expected: string, items: unknown): boolean {
  if (!expected.includes('count:')) {
    const names = commaList(expected.toLowerCase());
    return recordsOf(items).some(({ name }) => names.includes(String(name).toLowerCase()));
  }
  const [, sign, digits] = /count:([<>]?)(\d+)/.exec(expected) ?? [];
  if (!Array.isArray(items) || !digits) return false;
  return Math.sign(items.length - Number(digits)) === (sign === '>' ? 1 : sign === '<' ? -1 : 0);
}

function isAtPosition(expected: string, position: unknown): boolean {
  const step = /^nth:(\d+)/.exec(expected)?.[1];
  if (step) return Number(position) % Number(step) === 0;
  return expected.split(',').some((each) => Number.parseInt(each, 10) === position);
}

/** Text, a list or an object with something in it. To Ghost, `true` and numbers are empty. */
function isFilled(path: string, { scope, data: { site, config, labs } }: Call): boolean {
  const start: Fields = path.startsWith('@') ? { site, config, labs } : scope;
  const steps = path.toLowerCase().match(/[^@.[\]]+/g) ?? [''];
  const value = steps.reduce<unknown>((parent, key) => ownEntry(fieldsOf(parent), key), start);
  return typeof value === 'string' ? value !== '' : Object.keys(fieldsOf(value)).length > 0;
}
