import { GHOST_HELPERS } from '../helpers/all';

export const GHOST_HELPER_NAMES: readonly string[] = [
  ...['if', 'unless', 'each', 'with', 'lookup', 'log', 'block', 'contentFor'],
  ...GHOST_HELPERS.map(({ name }) => name),
  // For private.hbs, which only Ghost renders.
  'input_password',
];
