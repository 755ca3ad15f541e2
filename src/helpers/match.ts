import { isTruthy, ownEntry } from '../util/values';
import { defineHelper } from './runtime/helper';
import { safe, unwrapped } from './shared/markup';
import { INCLUDE_ZERO_OPTION } from './shared/options';

type Operator = (left: string, right: string) => boolean;

const onText =
  (operator: Operator): Operator =>
  (left, right) =>
    typeof left === 'string' && typeof right === 'string' && operator(left, right);

// The operands may be of any type, and compare as JavaScript compares them.
const OPERATORS: Record<string, Operator> = {
  '=': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '~': onText((left, right) => left.includes(right)),
  '~^': onText((left, right) => left.startsWith(right)),
  '~$': onText((left, right) => left.endsWith(right)),
};

export const match = defineHelper({
  name: 'match',
  summary:
    'Tests one value, or compares two. As a block it renders the block or `{{else}}`; otherwise it prints true or false.',
  args: [
    { name: 'left', summary: 'The value to test.', isRequired: true },
    // No `values`, since the second of two arguments is the right-hand value.
    {
      name: 'operator',
      summary:
        '`=`, `!=`, `<`, `<=`, `>`, `>=`, `~` (contains), `~^` (starts with) or `~$` (ends with). Leave it out to test for equality.',
    },
    { name: 'right', summary: 'The value to compare it with.' },
  ],
  options: { includeZero: INCLUDE_ZERO_OPTION },
  block: { scope: 'same', isOptional: true },
  dependsOn: 'arguments',
  traps: [
    'A number never equals text, so `{{match 1 "1"}}` is false.',
    'An unknown operator is read as `=`.',
  ],
  run(call) {
    const values = call.args.map(unwrapped) as string[];
    if (values.length === 0 || values.length > 3) {
      return call.warn('bad-argument', '{{match}} takes one, two or three values.');
    }
    const left = values[0] as string;
    const right = values.at(-1) as string;
    const sign = values.length === 3 ? String(values[1]) : '=';
    const operator = ownEntry(OPERATORS, sign);
    if (!operator && !/^===?$/.test(sign)) {
      const hint = `Use one of: ${Object.keys(OPERATORS).join(' ')}`;
      call.warn('bad-argument', `{{match}} reads the unknown operator "${sign}" as "=".`, hint);
    }
    const isMatch =
      values.length === 1
        ? isTruthy(left, call.hash.includeZero)
        : (operator?.(left, right) ?? left === right);
    return call.isBlock ? call.branch(isMatch) : safe(isMatch);
  },
});
