import { fieldsOf } from '../files/values';
import { type Call, defineHelper, integerOf } from './kit/helper';
import { isNewsletter, isPost, visibilityTest } from './kit/resources';

interface Items {
  readonly values: readonly unknown[];
  /** Those of an object. A list's keys are its positions. */
  readonly keys?: readonly string[];
}

/** `{{#foreach posts from="2" limit="3" columns="2" visibility="all" as |post key|}}` */
export const foreach = defineHelper('foreach', (call: Call) => {
  if (call.args.length === 0) {
    call.fail('missing-argument', '{{#foreach}} needs a list.', 'Write {{#foreach posts}}.');
  }
  const { values, keys } = visibleItems(call, call.args[0]);
  const { length } = values;
  if (length === 0) return call.otherwise();

  const { hash } = call;
  const limit = integerOf(hash.limit) || length;
  const from = integerOf(hash.from) || 1;
  // Ghost lets `limit` win over `to`, but only when it cuts the list short.
  const isCutShort = limit < length && from + limit <= length;
  const to = isCutShort ? from - 1 + limit : integerOf(hash.to) || length;
  const columns = hash.columns === undefined ? undefined : Number(hash.columns);

  const frame = call.frame();
  let output = '';
  for (let index = from < 1 ? 0 : from - 1; index < to && index < length; index++) {
    const value = values[index];
    const key = keys ? keys[index] : index;
    frame.key = key;
    frame.index = index;
    frame.number = index + 1;
    frame.first = index === from - 1;
    frame.last = index === to - 1;
    frame.even = index % 2 === 1;
    frame.odd = index % 2 === 0;
    frame.rowStart = columns !== undefined && index % columns === 0;
    frame.rowEnd = columns !== undefined && index % columns === columns - 1;
    output = call.counted(output + call.block(value, frame, [value, key]));
  }
  return output;
});

/** Only public items, unless they are posts or newsletters, whose visibility means another thing. */
function visibleItems(call: Call, list: unknown): Items {
  const visibility = call.text('visibility');
  const keys = Array.isArray(list) ? undefined : Object.keys(list ?? {});
  const values: unknown[] = keys ? Object.values(list ?? {}) : (list as unknown[]);
  if (values.some(isEmpty)) {
    call.fail('bad-argument', '{{#foreach}} fails on Ghost at an empty item.', 'Use {{#each}}.');
  }
  const first = fieldsOf(values[0]);
  const showsAll = !visibility && (isPost(first) || isNewsletter(first));
  const isShown = visibilityTest(showsAll ? 'all' : visibility);
  return { values: values.filter(isShown), keys: keys?.filter((_, at) => isShown(values[at])) };
}

function isEmpty(value: unknown): boolean {
  return value == null;
}
