import { mergeFilters, rejectStatements } from '@tryghost/mongo-utils';
import { parse } from '@tryghost/nql-lang';
import { messageOf } from '../diagnostics/diagnostic';
import { isRecord, ownEntry } from '../util/values';

const MAX_FILTER_LENGTH = 20_000;
const MAX_FILTER_DEPTH = 50;

export interface RelativeDate {
  readonly op: 'add' | 'sub';
  readonly amount: number;
  readonly unit: string;
}

export type Literal = string | number | boolean | null | RelativeDate;
export type Comparison = 'gt' | 'gte' | 'lt' | 'lte';

export type Condition = { readonly key: string } & (
  | { readonly kind: 'oneOf' | 'noneOf'; readonly values: readonly Literal[] }
  | { readonly kind: Comparison; readonly value: Literal }
  | { readonly kind: 'contains' | 'lacks'; readonly pattern: RegExp }
);

export interface FilterGroup {
  readonly kind: 'and' | 'or';
  readonly parts: readonly Filter[];
}

export type Filter = FilterGroup | Condition;

/** A filter that cannot be run. Its message completes "The filter …". */
export class FilterError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export interface FilterLevels {
  /** Always holds, and removes the conditions on its keys from the other two. */
  readonly enforced?: string;
  readonly given?: string;
  /** Holds only on keys that the other two leave alone. */
  readonly defaults?: string;
  /** Conditions of `given` on these keys are dropped. */
  readonly isHidden?: (key: string) => boolean;
}

type Tree = Record<string, unknown>;

const EVERYTHING: Filter = { kind: 'and', parts: [] };

/** Parses the three levels with Ghost's grammar, and merges their trees. */
export function parseFilter({ enforced, given, defaults, isHidden }: FilterLevels): Filter {
  const asked = parseTree(given);
  const allowed = asked && isHidden ? rejectStatements(asked, isHidden) : asked;
  return toFilter(mergeFilters(parseTree(enforced), allowed, parseTree(defaults)));
}

export function isGroup(filter: Filter): filter is FilterGroup {
  return filter.kind === 'and' || filter.kind === 'or';
}

export function conditionsOf(filter: Filter): Condition[] {
  return isGroup(filter) ? filter.parts.flatMap(conditionsOf) : [filter];
}

/** The parts that must all hold, however they were bracketed. */
export function requiredParts(filter: Filter): Filter[] {
  return filter.kind === 'and' ? filter.parts.flatMap(requiredParts) : [filter];
}

/** The grammar marks doubled brackets with a `yg` node, which Ghost's SQL passes over. */
export function hasDoubledBrackets(text: string): boolean {
  const holdsMark = (tree: unknown): boolean =>
    typeof tree === 'object' &&
    tree !== null &&
    ('yg' in tree || Object.values(tree).some(holdsMark));
  return text.includes('(') && holdsMark(parseTree(text));
}

function parseTree(text: string | undefined): Tree | undefined {
  if (!text) return undefined;
  if (text.length > MAX_FILTER_LENGTH) {
    throw new FilterError(`is longer than ${MAX_FILTER_LENGTH} characters`, 'Shorten it.');
  }
  let tree: Tree;
  try {
    tree = parse(text, { preserveRelativeDates: true });
  } catch (error) {
    throw syntaxError(text, messageOf(error));
  }
  checkTree(tree, 0);
  return tree;
}

/** Refuses what the merging library cannot walk. It takes a node with a `length` for a list. */
function checkTree(tree: unknown, depth: number): void {
  if (depth > MAX_FILTER_DEPTH) {
    throw new FilterError(`nests groups more than ${MAX_FILTER_DEPTH} deep`, 'Flatten it.');
  }
  if (!isRecord(tree) || typeof tree.length === 'number') {
    throw new FilterError(`names "${isRecord(tree) ? 'length' : 'yg'}", which is not a field`);
  }
  const members = 'yg' in tree ? [tree.yg] : ((tree.$and ?? tree.$or ?? []) as unknown[]);
  for (const member of members) checkTree(member, depth + 1);
}

function syntaxError(text: string, parserMessage: string): FilterError {
  if (/:-?(\[\s*\]|\s*(?:[+,)]|$))/.test(text)) {
    return new FilterError(
      'has an empty value',
      'If a {{path}} in it can be empty, put the {{#get}} inside an {{#if}}.',
    );
  }
  const unknownText = /unrecognized text "(.*?)"/.exec(parserMessage)?.[1];
  return new FilterError(
    unknownText ? `cannot be read at "${unknownText}"` : 'cannot be read',
    "Write key:value, joined by + (and) or a comma (or); put odd values in 'single quotes'.",
  );
}

function toFilter(tree: Tree): Filter {
  const parts = Object.entries(tree).flatMap(([key, value]): Filter[] => {
    if (key === 'yg' && isRecord(value)) return [];
    if (key !== '$and' && key !== '$or') return [toCondition(key, value)];
    const members = (value as Tree[]).map(toFilter).filter((part) => part !== EVERYTHING);
    return members.length > 1 ? [{ kind: key === '$or' ? 'or' : 'and', parts: members }] : members;
  });
  return parts.length > 1 ? { kind: 'and', parts } : (parts[0] ?? EVERYTHING);
}

const COMPARISONS: Record<string, Comparison> = { $gt: 'gt', $gte: 'gte', $lt: 'lt', $lte: 'lte' };

function toCondition(key: string, statement: unknown): Filter {
  if (!isRecord(statement) || '$relativeDate' in statement) {
    return { kind: 'oneOf', key, values: [toLiteral(statement)] };
  }
  const [operator = '', operand] = Object.entries(statement)[0] ?? [];
  const values = [operand].flat().map(toLiteral);
  const comparison = ownEntry(COMPARISONS, operator);
  if (comparison) return { kind: comparison, key, value: toLiteral(operand) };
  switch (operator) {
    case '$in':
      return { kind: 'oneOf', key, values };
    case '$ne':
    case '$nin':
      return { kind: 'noneOf', key, values };
    case '$all':
      return { kind: 'and', parts: values.map((each) => ({ kind: 'oneOf', key, values: [each] })) };
    case '$regex':
      return { kind: 'contains', key, pattern: operand as RegExp };
    case '$not':
      return { kind: 'lacks', key, pattern: operand as RegExp };
    default:
      throw new FilterError(`uses an operator on "${key}" that is not supported`);
  }
}

function toLiteral(value: unknown): Literal {
  return (isRecord(value) ? value.$relativeDate : value) as Literal;
}
