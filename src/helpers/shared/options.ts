import type { Parameter } from '../runtime/declaration';

export const BOOLEANS: readonly string[] = ['true', 'false'];

/** Every `visibility` that a post, tag, tier or newsletter can have. */
export const VISIBILITIES: readonly string[] = [
  'public',
  'members',
  'paid',
  'tiers',
  'internal',
  'none',
];

export const ABSOLUTE_OPTION: Parameter = {
  summary: "Whether to include the site's scheme and host.",
  default: 'false',
  values: BOOLEANS,
};

export const INCLUDE_ZERO_OPTION: Parameter = {
  summary: 'Counts the number 0 as true.',
  values: BOOLEANS,
};

export const RANGE_OPTIONS: Readonly<Record<string, Parameter>> = {
  limit: { summary: 'The most items to show.' },
  from: { summary: 'The first item to show, counted from 1.', default: '1' },
  to: { summary: 'The last item to show.' },
};

export const POSITION_VARIABLES = {
  index: "The item's position, counted from 0.",
  number: "The item's position, counted from 1.",
  first: 'True for the first item.',
  last: 'True for the last item.',
  odd: 'True if `@number` is odd.',
  even: 'True if `@number` is even.',
};
