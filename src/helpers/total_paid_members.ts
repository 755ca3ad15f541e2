import { defineHelper } from './runtime/helper';
import { roundedCount } from './shared/member-count';

export const totalPaidMembers = defineHelper({
  name: 'total_paid_members',
  summary:
    'Prints the number of paying members, rounded down. Planchette takes it from the setting `total_paid_members`, which is 0 by default.',
  dependsOn: 'page',
  isLateOnGhost: true,
  run: ({ scope, page }) => roundedCount(scope.paid || page.site.settings.total_paid_members),
});
