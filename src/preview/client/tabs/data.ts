import type { JsonObject } from '../../protocol';
import { note, section } from '../components';
import type { Children } from '../dom';
import { searchBox } from '../search-box';
import { tree } from '../tree';
import type { TabContext } from './tab';

export function dataTab({ report, state }: TabContext): Children {
  const globals = Object.fromEntries(
    Object.entries(report.globals).map(([name, value]) => [`@${name}`, value]),
  );
  const treeSection = (title: string, value: JsonObject, search: string): HTMLElement => {
    const list = tree(value, { openStates: state.opened, search, path: '' });
    return section(title, list.childElementCount > 0 ? list : note('Nothing'));
  };
  return searchBox(state, 'dataSearch', 'Find a field or a value', (search) => [
    treeSection('In scope', report.data, search),
    treeSection('Everywhere', globals, search),
    note("Choose a field's name to copy its {{path}}."),
  ]);
}
