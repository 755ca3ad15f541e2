import type { JsonValue } from '../../protocol';
import { code, collapsible } from '../components';
import { diffValues, type ValueDifference } from '../diff';
import { type Children, h } from '../dom';
import type { TabContext } from './tab';

const CONTEXT_LENGTH = 40;
const MAX_CHANGE_LENGTH = 1500;
const MAX_EXPANDED_DIFFERENCES = 4;

export function pluginsTab({ report }: TabContext): Children {
  return report.pluginChanges.map(({ plugin, hook, before, after }) => {
    const differences = diffValues(before, after);
    const rest = differences.splice(MAX_EXPANDED_DIFFERENCES);
    const more = {
      key: `${plugin} ${hook}`,
      summary: `${rest.length} more`,
      isOpenByDefault: false,
    };
    return h(
      'article.card',
      {},
      h('div.line', {}, h('strong', {}, plugin), h('span.aside', {}, code(hook))),
      differences.map(renderDifference),
      rest.length > 0 && collapsible(more, () => rest.map(renderDifference)),
    );
  });
}

/** Only the text that differs, with a little context on each side. */
function renderDifference(difference: ValueDifference): HTMLElement {
  const { path } = difference;
  const [before, after] = [toText(difference.before), toText(difference.after)];
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  const changedText = (tag: 'del' | 'ins', text: string): Children =>
    text.length > start + end &&
    h(tag, {}, truncate(text.slice(start, text.length - end), MAX_CHANGE_LENGTH));
  return h(
    'pre.difference',
    {},
    path.length > 0 && h('span.key', {}, `${path.join('.')}: `),
    start > CONTEXT_LENGTH
      ? `…${before.slice(start - CONTEXT_LENGTH, start)}`
      : before.slice(0, start),
    changedText('del', before),
    changedText('ins', after),
    truncate(before.slice(before.length - end), CONTEXT_LENGTH),
  );
}

function toText(value: JsonValue): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

function truncate(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}
