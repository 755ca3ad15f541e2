import { type Fields, fieldsOf } from '../util/values';
import { type Call, defineHelper, integerOf } from './runtime/helper';
import { commaList, isNewsletter, isPost } from './shared/resources';
import { RANGE_OPTIONS, VISIBILITIES, POSITION_VARIABLES } from './shared/options';

interface LoopEntry {
  /** An object's entries have names. A list's go by their index. */
  readonly name?: string;
  readonly item: unknown;
}

/** Counted from 1, both ends included. Either may lie outside the list. */
interface Range {
  readonly first: number;
  readonly last: number;
}

export const foreach = defineHelper({
  name: 'foreach',
  summary:
    'Renders its block for each item of a list, or `{{else}}` if there are none. `as |item key|` names the item and its key.',
  args: [
    { name: 'list', summary: 'A list, or an object to take the values of.', isRequired: true },
  ],
  options: {
    ...RANGE_OPTIONS,
    columns: { summary: 'The length of a row, for `@rowStart` and `@rowEnd`.' },
    visibility: {
      summary:
        'Which items to show. Without it, posts and newsletters are all shown, but internal tags and hidden tiers are left out.',
      values: [...VISIBILITIES, 'all'],
      isList: true,
    },
  },
  block: {
    scope: 'item',
    variables: {
      ...POSITION_VARIABLES,
      key: "The item's index in a list, or its name in an object.",
      rowStart: 'True for the first item of a row.',
      rowEnd: 'True for the last item of a row.',
    },
  },
  dependsOn: 'arguments',
  traps: [
    '`limit` is ignored if the list has fewer than `from` + `limit` items. Otherwise it overrides `to`.',
    '`@first` and `@last` follow `from`, `to` and `limit`. The other variables count from the start of the whole list.',
    'A null item fails the page. Use `{{#each}}` for a list that may have one.',
  ],
  run(call) {
    if (call.args.length !== 1) {
      const code = call.args.length === 0 ? 'missing-argument' : 'bad-argument';
      call.fail(code, '{{#foreach}} needs one list to loop over.', 'Write {{#foreach posts}}.');
    }
    const entries = visibleEntries(call, entriesOf(call.args[0]));
    if (entries.length === 0) return call.branch(false);

    const range = rangeOf(call.hash, entries.length);
    const columns = Number(call.hash.columns);
    let html = '';
    for (const [index, { name, item }] of entries.entries()) {
      if (index + 1 < range.first || index + 1 > range.last) continue;
      const key = name ?? index;
      const data = Object.assign(call.frame(), { key }, positionOf(index, range, columns));
      html = call.counted(html + call.block(item, data, [item, key]));
    }
    return html;
  },
});

function entriesOf(collection: unknown): LoopEntry[] {
  const list = typeof collection === 'string' ? collection.split('') : collection;
  // `Object.values` passes over the holes that a plugin may leave in a list.
  if (Array.isArray(list)) return Object.values<unknown>(list).map((item) => ({ item }));
  return Object.entries(fieldsOf(list)).map(([name, item]) => ({ name, item }));
}

/** Ghost fails the page at an empty item, unless it is not the first and all are shown. */
function visibleEntries(call: Call, entries: LoopEntry[]): LoopEntry[] {
  const wanted = wantedVisibilities(call, fieldsOf(entries[0]?.item));
  const showsAll = wanted.includes('all');
  const empty = entries.findIndex(({ item }) => item === null || item === undefined);
  if (empty === 0 || (empty > 0 && !showsAll)) {
    const message = `{{#foreach}} stops at an empty item, "${entries[empty]?.name ?? empty}".`;
    call.fail('bad-argument', message, 'Use {{#each}} for what may hold empty values.');
  }
  if (showsAll) return entries;
  return entries.filter(({ item }) => wanted.includes(fieldsOf(item).visibility || 'public'));
}

/** The visibility of a post or newsletter says who may read it, not whether it is listed. */
function wantedVisibilities(call: Call, firstItem: Fields): readonly unknown[] {
  if (Array.isArray(call.hash.visibility)) return call.hash.visibility;
  const given = call.text('visibility');
  if (given) return commaList(given);
  return [isPost(firstItem) || isNewsletter(firstItem) ? 'all' : 'public'];
}

/** An option that is 0, or no number, counts as not given. */
function rangeOf(options: Fields, count: number): Range {
  const first = integerOf(options.from) || 1;
  const limit = integerOf(options.limit);
  // A limit that cuts the list short overrules `to`. Any other limit has no effect.
  const cutsShort = limit !== 0 && Math.max(first, 1) + limit <= count;
  return { first, last: cutsShort ? first + limit - 1 : integerOf(options.to) || count };
}

/** `@first` and `@last` follow the range; the rest count from the start of the list. */
function positionOf(index: number, range: Range, columns: number): Fields {
  const number = index + 1;
  const column = index % columns;
  return {
    index,
    number,
    first: number === range.first,
    last: number === range.last,
    odd: number % 2 === 1,
    even: number % 2 === 0,
    rowStart: column === 0,
    rowEnd: column === columns - 1,
  };
}
