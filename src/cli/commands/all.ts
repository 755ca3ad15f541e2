import type { CliCommand } from '../command';

/** Each is loaded when it is called. */
export const COMMANDS = new Map<string, () => Promise<{ command: CliCommand }>>([
  ['dev', () => import('./dev')],
  ['init', () => import('./init')],
  ['render', () => import('./render')],
  ['email', () => import('./email')],
  ['serve', () => import('./serve')],
  ['routes', () => import('./routes')],
  ['check', () => import('./check')],
  ['snapshot', () => import('./snapshot')],
  ['build', () => import('./build')],
  ['bookmarks', () => import('./bookmarks')],
  ['package', () => import('./package')],
  ['push', () => import('./push')],
  ['pull', () => import('./pull')],
  ['lsp', () => import('./lsp')],
]);
