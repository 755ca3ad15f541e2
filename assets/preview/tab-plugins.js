import { code, fold, h } from './dom.js';

const CONTEXT = 40;
const FARTHEST_LINE = 300;
const LONGEST_PASSAGE = 1500;
const SHOWN_AT_FIRST = 4;

export function pluginsTab({ report }) {
  return report.pluginChanges.map(({ plugin, hook, before, after }) => {
    const found = differences(before, after, []);
    const rest = found.splice(SHOWN_AT_FIRST);
    return h(
      'article.card',
      {},
      h('div.line', {}, h('strong', {}, plugin), h('span.aside', {}, code(hook))),
      found.map(shown),
      rest.length > 0 &&
        fold(undefined, `${plugin} ${hook}`, false, `${rest.length} more`, () => rest.map(shown)),
    );
  });
}

/** The fields that differ. A list of plain values is compared whole, so an insertion is one change. */
function differences(before, after, path) {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  if (typeof before === 'string' && typeof after === 'string') return passages(before, after, path);
  const isObject = (value) => typeof value === 'object' && value !== null;
  const hasFields = (value) => isObject(value) && (!Array.isArray(value) || value.some(isObject));
  if (!hasFields(before) || !hasFields(after)) return [{ path, before, after }];
  const [old, fresh] = [before, after].map((value) => new Map(Object.entries(value)));
  const keys = new Set([...old.keys(), ...fresh.keys()]);
  return [...keys].flatMap((key) => differences(old.get(key), fresh.get(key), [...path, key]));
}

/** The runs of lines that differ, so that two small changes to a page are not shown as one large. */
function passages(before, after, path) {
  const [old, fresh] = [before.split('\n'), after.split('\n')];
  const found = [];
  for (let i = 0, j = 0; i < old.length || j < fresh.length;) {
    if (old[i] === fresh[j]) {
      [i, j] = [i + 1, j + 1];
      continue;
    }
    const [nextOld, nextFresh] = meetingPoint(old, fresh, i, j);
    found.push({
      path,
      before: old.slice(i, nextOld).join('\n'),
      after: fresh.slice(j, nextFresh).join('\n'),
    });
    [i, j] = [nextOld, nextFresh];
  }
  return found;
}

/** The nearest line, not blank, from which both texts agree again; or else their ends. */
function meetingPoint(old, fresh, i, j) {
  for (let distance = 1; distance <= FARTHEST_LINE; distance++) {
    for (let step = 0; step <= distance; step++) {
      const [a, b] = [i + step, j + distance - step];
      if (old[a]?.trim() && old[a] === fresh[b]) return [a, b];
    }
  }
  return [old.length, fresh.length];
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
