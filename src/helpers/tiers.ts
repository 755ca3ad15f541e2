import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { tierList } from './shared/tier-list';

export const tiers = defineHelper({
  name: 'tiers',
  summary: 'Prints the names of the tiers that can read the post in scope.',
  options: {
    separator: { summary: 'The text between names.', default: ', ' },
    lastSeparator: { summary: 'The text before the last name.', default: ' and ' },
    prefix: { summary: 'The text before the list.' },
    suffix: { summary: 'The text after the list, in place of " tier" or " tiers".' },
  },
  needs: ['tiers'],
  dependsOn: 'scope',
  run: ({ scope, hash }) => safe(tierList(scope.tiers, hash)),
});
