import { copyButton, fold, h } from './dom.js';

const LONGEST_INLINE = 40;

/** How a template spells the way down: `post.tags.[0].name`. */
function pathTo(parent, key) {
  const step = /^@?[a-z_][\w-]*$/i.test(key) ? key : `[${key}]`;
  return parent ? `${parent}.${step}` : step;
}

/** The fields of a value. `opened` remembers the folds; `find` keeps what has that text. */
export function tree(value, { opened, find = '', path = '' }) {
  const entries = Object.entries(value).filter(([key, each]) => holds(key, each, find));
  const item = ([key, each]) => {
    const below = { opened, path: pathTo(path, key), find: matches(key, find) ? '' : find };
    return h('li', {}, branch(key, each, below));
  };
  return h('ul.tree', {}, entries.map(item));
}

function branch(key, value, options) {
  const { path, find } = options;
  // A search opens all that it finds, without changing what is remembered.
  const opened = find ? undefined : options.opened;
  const name = h('span.key', {}, key);
  const isLong = typeof value === 'string' && value.length > LONGEST_INLINE;
  const copy = (label) => copyButton(label, `{{${path}}}`);
  if (isLong) {
    const whole = () => h('div.text', {}, h('pre', {}, value), copy(`Copy {{${path}}}`));
    return fold(opened, path, !!find, [name, leaf(value.slice(0, 2 * LONGEST_INLINE))], whole);
  }
  if (!isParent(value)) return h('div.leaf', {}, copy(name), leaf(value));
  const summary = [name, h('span.aside', {}, gistOf(value))];
  return fold(opened, path, !!find, summary, () => tree(value, options));
}

function leaf(value) {
  return h(`span.value.${typeof value}`, { dir: 'auto' }, JSON.stringify(value));
}

function gistOf(value) {
  if (Array.isArray(value)) return `[${value.length}]`;
  const label = [value.title, value.name].find((each) => typeof each === 'string');
  return `{${Object.keys(value).length}} ${label ?? ''}`;
}

const isParent = (value) => typeof value === 'object' && Object.keys(value ?? {}).length > 0;
const matches = (text, find) => String(text).toLowerCase().includes(find);

function holds(key, value, find) {
  if (matches(key, find)) return true;
  if (!isParent(value)) return matches(value, find);
  return Object.entries(value).some(([inner, each]) => holds(inner, each, find));
}
