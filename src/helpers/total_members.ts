import { defineHelper } from './runtime/helper';
import { roundedCount } from './shared/member-count';

export const totalMembers = defineHelper({
  name: 'total_members',
  summary:
    'Prints the number of members, rounded down. Planchette takes it from the setting `total_members`, which is 0 by default.',
  dependsOn: 'page',
  isLateOnGhost: true,
  run: ({ scope, page }) => roundedCount(scope.total || page.site.settings.total_members),
});
