import { pagesWithout } from '../page-parts';
import { defineRule } from '../rule';

export const missingGhostHead = defineRule({
  code: 'missing-ghost-head',
  severity: 'warning',
  description: 'A page has no `{{ghost_head}}`.',
  checkTheme: ({ analysis }) =>
    pagesWithout(
      'ghost_head',
      '</head>',
      "their metadata, Portal, search and the cards' styles",
      analysis,
    ),
});
