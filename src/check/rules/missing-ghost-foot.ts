import { pagesWithout } from '../page-parts';
import { defineRule } from '../rule';

export const missingGhostFoot = defineRule({
  code: 'missing-ghost-foot',
  severity: 'warning',
  description: 'A page has no `{{ghost_foot}}`.',
  checkTheme: ({ analysis }) =>
    pagesWithout('ghost_foot', '</body>', 'the code that the site injects', analysis),
});
