import { h, nodes } from './dom.js';

/** A search box over what `draw` makes of its text, which `memory[key]` keeps. */
export function finder(memory, key, label, draw) {
  const results = h('div');
  const search = (text) => {
    memory[key] = text;
    results.replaceChildren(...nodes([draw(text.trim().toLowerCase())]));
  };
  search(memory[key] ?? '');
  const box = h('input.finder', {
    ...{ type: 'search', id: key, value: memory[key], placeholder: label, 'aria-label': label },
    oninput: () => search(box.value),
  });
  return [box, results];
}
