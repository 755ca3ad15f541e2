import { isTruthy, ownEntry } from '../util/values';
import { defineHelper } from './runtime/helper';
import { safe, unwrapped } from './shared/markup';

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

/** `{{#match a}}`, `{{#match a "b"}}`, `{{#match a ">=" 2}}`; inline, it prints true or false. */
export const match = defineHelper('match', (call) => {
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
  const holds =
    values.length === 1
      ? isTruthy(left, call.hash.includeZero)
      : (operator?.(left, right) ?? left === right);
  return call.isBlock ? call.branch(holds) : safe(holds);
});
