import { defineHelper } from './runtime/helper';
import { roundedCount } from './shared/member-count';

export const totalPaidMembers = defineHelper({
  name: 'total_paid_members',
  summary:
    'Prints the number of paying members, rounded down. Planchette loads no members, so it prints 0.',
  dependsOn: 'page',
  isLateOnGhost: true,
  run: ({ scope }) => roundedCount(scope.paid),
});
