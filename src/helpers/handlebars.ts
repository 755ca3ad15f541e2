import type { Argument, HelperDeclaration } from './runtime/declaration';
import { INCLUDE_ZERO_OPTION, POSITION_VARIABLES } from './shared/options';

const { index, first, last } = POSITION_VARIABLES;

const CONDITION = {
  args: [{ name: 'value', summary: 'The value to test.', isRequired: true }],
  options: { includeZero: INCLUDE_ZERO_OPTION },
  block: { scope: 'same' },
  dependsOn: 'arguments',
  traps: ['It takes exactly one value. To compare two, use `{{#match}}`.'],
} as const;

const BLOCK_NAME: Argument = {
  name: 'name',
  summary: 'The name of the block.',
  isRequired: true,
  refersTo: 'block',
};

/** The helpers that Handlebars and express-hbs implement. `runtime/stock.ts` wraps them. */
export const HANDLEBARS_HELPERS: readonly HelperDeclaration[] = [
  {
    name: 'if',
    summary:
      'Renders its block unless the value is false, missing, 0, empty text or an empty list. Otherwise it renders `{{else}}`.',
    ...CONDITION,
  },
  {
    name: 'unless',
    summary: 'The opposite of `{{#if}}`: renders its block if the value is false or empty.',
    ...CONDITION,
  },
  {
    name: 'each',
    summary:
      'Renders its block for each item of a list or object, or `{{else}}` if there are none.',
    args: [{ name: 'list', summary: 'A list or an object.', isRequired: true }],
    block: {
      scope: 'item',
      variables: {
        index,
        first,
        last,
        key: "The item's index in a list, or its name in an object.",
      },
    },
    dependsOn: 'arguments',
    traps: ['Unlike `{{#foreach}}`, it shows internal tags, and does not set `@number`.'],
  },
  {
    name: 'with',
    summary: 'Renders its block with a value as the scope, or `{{else}}` if the value is empty.',
    args: [{ name: 'value', summary: 'The new scope.', isRequired: true }],
    block: { scope: 'argument' },
    dependsOn: 'arguments',
  },
  {
    name: 'lookup',
    summary: 'Reads a field or list item whose name is itself a value.',
    args: [
      { name: 'parent', summary: 'An object or a list.', isRequired: true },
      { name: 'key', summary: 'The name or index to read.', isRequired: true },
    ],
    dependsOn: 'arguments',
  },
  {
    name: 'log',
    summary: "Writes to Ghost's log in development. In Planchette it does nothing.",
    args: [{ name: 'values', summary: 'What to log.', isRest: true }],
    options: { level: { summary: 'The log level, by name or number.', default: 'info' } },
    dependsOn: 'page',
  },
  {
    name: 'block',
    summary:
      'Prints what `{{#contentFor}}` has put in a named block. Use it in a layout, with triple braces. Its own block, if it has one, is the fallback.',
    args: [BLOCK_NAME],
    block: { scope: 'same', isOptional: true },
    dependsOn: 'page',
  },
  {
    name: 'contentFor',
    summary: 'Adds its content to a named block, which the layout prints with `{{{block}}}`.',
    args: [BLOCK_NAME],
    block: { scope: 'same' },
    dependsOn: 'page',
    traps: [
      'Inside `{{#get}}` or another query, its content is lost. Put the query inside the `{{#contentFor}}`.',
    ],
  },
];
