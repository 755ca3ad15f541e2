import { fieldsOf } from '../files/values';
import { type Call, defineHelper } from './kit/helper';
import { isNewsletter, isPost, visibilityTest } from './kit/resources';

interface Item {
  readonly key: string | number;
  readonly value: unknown;
}

/** `{{#foreach posts from="2" limit="3" columns="2" visibility="all" as |post key|}}` */
export const foreach = defineHelper('foreach', (call: Call) => {
  if (call.args.length === 0) {
    call.fail('missing-argument', '{{#foreach}} needs a list.', 'Write {{#foreach posts}}.');
  }
  const items = visibleItems(call, call.args[0]);
  if (items.length === 0) return call.otherwise();

  const limit = call.integer('limit') || items.length;
  const from = call.integer('from') || 1;
  // Ghost lets `limit` win over `to`, but only when it cuts the list short.
  const isCutShort = limit < items.length && from + limit <= items.length;
  const to = isCutShort ? from - 1 + limit : call.integer('to') || items.length;
  const columns = Number(call.hash.columns);

  const frame = call.frame();
  let output = '';
  for (let index = Math.max(0, from - 1); index < Math.min(to, items.length); index++) {
    const { key, value } = items[index] as Item;
    frame.key = key;
    frame.index = index;
    frame.number = index + 1;
    frame.first = index === from - 1;
    frame.last = index === to - 1;
    frame.even = index % 2 === 1;
    frame.odd = index % 2 === 0;
    frame.rowStart = index % columns === 0;
    frame.rowEnd = index % columns === columns - 1;
    output = call.counted(output + call.block(value, frame, [value, key]));
  }
  return output;
});

/** Only public items, unless they are posts or newsletters, whose visibility means another thing. */
function visibleItems(call: Call, list: unknown): Item[] {
  const visibility = call.text('visibility');
  const entries = Array.isArray(list) ? undefined : Object.entries(list ?? {});
  const first = fieldsOf(entries ? entries[0]?.[1] : (list as unknown[])[0]);
  const showsAll = !visibility && (isPost(first) || isNewsletter(first));
  const test = visibilityTest(visibility);
  const isShown = (value: unknown): boolean => {
    if (value == null) {
      call.fail('bad-argument', '{{#foreach}} fails on Ghost at an empty item.', 'Use {{#each}}.');
    }
    return showsAll || test(fieldsOf(value));
  };
  return entries
    ? entries.filter(([, value]) => isShown(value)).map(([key, value]) => ({ key, value }))
    : (list as unknown[]).filter(isShown).map((value, key) => ({ key, value }));
}
