import { type Children, h, toNodes } from './dom';
import type { InspectorState } from './storage';

/** A search box and its results. The text is kept in `state[key]`. */
export function searchBox(
  state: InspectorState,
  key: 'dataSearch' | 'urlSearch',
  label: string,
  renderResults: (search: string) => Children,
): Children {
  const results = h('div');
  const search = (text: string): void => {
    state[key] = text;
    results.replaceChildren(...toNodes(renderResults(text.trim().toLowerCase())));
  };
  search(state[key] ?? '');
  const input: HTMLInputElement = h('input.search', {
    type: 'search',
    id: key,
    value: state[key],
    placeholder: label,
    'aria-label': label,
    oninput: () => search(input.value),
  });
  return [input, results];
}
