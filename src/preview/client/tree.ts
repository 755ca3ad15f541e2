import type { JsonObject, JsonValue } from '../protocol';
import { collapsible, copyButton, type OpenStates } from './components';
import { type Children, h } from './dom';

const MAX_INLINE_LENGTH = 40;

type JsonContainer = JsonObject | readonly JsonValue[];

interface TreeOptions {
  readonly openStates: OpenStates;
  /** In lower case. Only the fields that contain it are listed. */
  readonly search: string;
  readonly path: string;
}

export function tree(value: JsonContainer, { openStates, search, path }: TreeOptions): HTMLElement {
  const items = Object.entries<JsonValue>(value)
    .filter(([key, child]) => containsMatch(key, child, search))
    .map(([key, child]) => {
      const options = {
        openStates,
        path: templatePath(path, key),
        search: matches(key, search) ? '' : search,
      };
      return h('li', {}, treeItem(key, child, options));
    });
  return h('ul.tree', {}, items);
}

/** Such as `post.tags.[0].name`. */
function templatePath(parent: string, key: string): string {
  const segment = /^@?[a-z_][\w-]*$/i.test(key) ? key : `[${key}]`;
  return parent ? `${parent}.${segment}` : segment;
}

function treeItem(key: string, value: JsonValue, options: TreeOptions): HTMLElement {
  const { path, search } = options;
  // A search opens all that it finds, without changing the saved state.
  const openStates = search ? undefined : options.openStates;
  const details = { key: path, isOpenByDefault: search !== '', openStates };
  const name = h('span.key', {}, key);
  const copyPath = (label: Children): HTMLElement => copyButton(label, `{{${path}}}`);
  if (typeof value === 'string' && value.length > MAX_INLINE_LENGTH) {
    const summary = [name, leaf(value.slice(0, 2 * MAX_INLINE_LENGTH))];
    return collapsible({ ...details, summary }, () =>
      h('div.text', {}, h('pre', {}, value), copyPath(`Copy {{${path}}}`)),
    );
  }
  if (!hasChildren(value)) return h('div.leaf', {}, copyPath(name), leaf(value));
  const summary = [name, h('span.aside', {}, summarize(value))];
  return collapsible({ ...details, summary }, () => tree(value, options));
}

function leaf(value: JsonValue): HTMLElement {
  return h(`span.value.${typeof value}`, { dir: 'auto' }, JSON.stringify(value));
}

function summarize(value: JsonContainer): string {
  if (Array.isArray(value)) return `[${value.length}]`;
  const { title, name } = value as JsonObject;
  const label = [title, name].find((each) => typeof each === 'string');
  return `{${Object.keys(value).length}} ${label ?? ''}`;
}

function hasChildren(value: JsonValue): value is JsonContainer {
  return typeof value === 'object' && Object.keys(value ?? {}).length > 0;
}

function matches(value: JsonValue, search: string): boolean {
  return String(value).toLowerCase().includes(search);
}

function containsMatch(key: string, value: JsonValue, search: string): boolean {
  if (matches(key, search)) return true;
  if (!hasChildren(value)) return matches(value, search);
  return Object.entries<JsonValue>(value).some(([name, child]) =>
    containsMatch(name, child, search),
  );
}
