import { HELPER_DECLARATIONS } from '../../dist/helpers/all.js';
import { sectionOf } from './declaration-markdown.mjs';

export const file = 'docs/reference/helpers.md';

export function regions() {
  const sections = [...HELPER_DECLARATIONS].map(([name, helper]) => [
    name,
    // The rest of `get` is on a page of its own.
    sectionOf(name === 'get' ? { name, summary: helper.summary } : helper),
  ]);
  const names = [...HELPER_DECLARATIONS.keys()].sort();
  const index = names.map((name) => `[\`${name}\`](#${name.toLowerCase()})`).join(' · ');
  return { index, ...Object.fromEntries(sections) };
}
