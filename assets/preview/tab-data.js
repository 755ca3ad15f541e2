import { note, section } from './dom.js';
import { finder } from './finder.js';
import { tree } from './tree.js';

export function dataTab({ report, memory }) {
  const globals = Object.fromEntries(
    Object.entries(report.globals).map(([name, value]) => [`@${name}`, value]),
  );
  const part = (title, value, find) => {
    const list = tree(value, { opened: memory.opened, find });
    return section(title, list.childElementCount > 0 ? list : note('Nothing'));
  };
  return finder(memory, 'findData', 'Find a field or a value', (find) => [
    part('In scope', report.data, find),
    part('Everywhere', globals, find),
    note("Choose a field's name to copy its {{path}}."),
  ]);
}
