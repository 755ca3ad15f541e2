import { type Fields, fieldsOf, ownEntry, recordsOf } from '../util/values';
import { type Call, defineHelper } from './runtime/helper';
import { commaList } from './shared/resources';

type Test = (asked: string, call: Call) => boolean;

const sameText =
  (field: string): Test =>
  (asked, { scope }) =>
    String(scope[field] ?? '').toLowerCase() === asked.toLowerCase();

const FIELDS = ['slug', 'id', 'visibility'];

const TESTS: Record<string, Test> = {
  tag: (asked, { scope }) => hasNamed(asked, scope.tags),
  author: (asked, { scope }) => hasNamed(asked, scope.authors),
  slug: sameText('slug'),
  id: sameText('id'),
  visibility: sameText('visibility'),
  number: (asked, { data }) => isAtPosition(asked, data.number),
  index: (asked, { data }) => isAtPosition(asked, data.index),
  any: (asked, call) => commaList(asked).some((path) => isFilled(path, call)),
  all: (asked, call) => commaList(asked).every((path) => isFilled(path, call)),
};

/** `{{#has tag="News, #internal" author="count:>1" number="nth:3"}}`: true if any one holds. */
export const has = defineHelper('has', (call) => {
  const names = Object.keys(call.hash).filter((name) => ownEntry(TESTS, name));
  if (names.length === 0) {
    const hint = `Give it one of: ${Object.keys(TESTS).join(', ')}.`;
    return call.warn('missing-argument', '{{#has}} has nothing to test.', hint);
  }
  return call.branch(
    names.some((name) => {
      if (FIELDS.includes(name) && !call.scope[name]) return false;
      const asked = call.text(name);
      return asked !== undefined && TESTS[name]?.(asked, call);
    }),
  );
});

/** By name, never by slug. */
function hasNamed(asked: string, items: unknown): boolean {
  if (!asked.includes('count:')) {
    const names = commaList(asked.toLowerCase());
    return recordsOf(items).some(({ name }) => names.includes(String(name).toLowerCase()));
  }
  const [, sign, digits] = /count:([<>]?)(\d+)/.exec(asked) ?? [];
  if (!Array.isArray(items) || !digits) return false;
  return Math.sign(items.length - Number(digits)) === (sign === '>' ? 1 : sign === '<' ? -1 : 0);
}

function isAtPosition(asked: string, position: unknown): boolean {
  const step = /^nth:(\d+)/.exec(asked)?.[1];
  if (step) return Number(position) % Number(step) === 0;
  return asked.split(',').some((each) => Number.parseInt(each, 10) === position);
}

/** Text, a list or an object with something in it. To Ghost, `true` and numbers are empty. */
function isFilled(path: string, { scope, data: { site, config, labs } }: Call): boolean {
  const start: Fields = path.startsWith('@') ? { site, config, labs } : scope;
  const steps = path.toLowerCase().match(/[^@.[\]]+/g) ?? [''];
  const value = steps.reduce<unknown>((parent, key) => ownEntry(fieldsOf(parent), key), start);
  return typeof value === 'string' ? value !== '' : Object.keys(fieldsOf(value)).length > 0;
}
