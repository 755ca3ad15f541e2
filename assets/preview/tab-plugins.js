import { code, h, note } from './dom.js';

const CONTEXT = 40;
const LONGEST_PASSAGE = 1500;
const MOST_DIFFERENCES = 30;

export function pluginsTab({ report }) {
  return report.pluginChanges.map(({ plugin, hook, before, after }) => {
    const found = differences(before, after, []);
    const more = found.length - MOST_DIFFERENCES;
    return h(
      'article.card',
      {},
      h('div.line', {}, h('strong', {}, plugin), h('span.aside', {}, code(hook))),
      found.slice(0, MOST_DIFFERENCES).map(shown),
      more > 0 && note(`And ${more} more`),
    );
  });
}

/** The fields that differ. A list of plain values is compared whole, so an insertion is one change. */
function differences(before, after, path) {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const isObject = (value) => typeof value === 'object' && value !== null;
  const hasFields = (value) => isObject(value) && (!Array.isArray(value) || value.some(isObject));
  if (!hasFields(before) || !hasFields(after)) return [{ path, before, after }];
  const [old, fresh] = [before, after].map((value) => new Map(Object.entries(value)));
  const keys = new Set([...old.keys(), ...fresh.keys()]);
  return [...keys].flatMap((key) => differences(old.get(key), fresh.get(key), [...path, key]));
}

/** Only the passage that differs, with a little of what stands around it. */
function shown({ path, before, after }) {
  const textOf = (value) => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));
  const [old, fresh] = [textOf(before), textOf(after)];
  const shorter = Math.min(old.length, fresh.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === fresh[start]) start++;
  while (start + end < shorter && old.at(-1 - end) === fresh.at(-1 - end)) end++;
  const clip = (text, most) => (text.length > most ? `${text.slice(0, most)}…` : text);
  const passage = (tag, text) =>
    text.length > start + end &&
    h(tag, {}, clip(text.slice(start, text.length - end), LONGEST_PASSAGE));
  return h(
    'pre.difference',
    {},
    path.length > 0 && h('span.key', {}, `${path.join('.')}: `),
    start > CONTEXT ? `…${old.slice(start - CONTEXT, start)}` : old.slice(0, start),
    passage('del', old),
    passage('ins', fresh),
    clip(old.slice(old.length - end), CONTEXT),
  );
}
