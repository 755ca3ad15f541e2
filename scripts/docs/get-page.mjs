import { HELPER_DECLARATIONS } from '../../dist/helpers/all.js';
import { parametersOf, trapsOf } from './declaration-markdown.mjs';

export const file = 'docs/reference/get.md';

export function regions() {
  const get = HELPER_DECLARATIONS.get('get');
  return { summary: get.summary, options: parametersOf(get), traps: trapsOf(get) };
}
