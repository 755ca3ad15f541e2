import { defineHelper } from './runtime/helper';
import { roundedCount } from './shared/member-count';

export const totalMembers = defineHelper({
  name: 'total_members',
  summary:
    'Prints the number of members, rounded down. Planchette loads no members, so it prints 0.',
  dependsOn: 'page',
  isLateOnGhost: true,
  run: ({ scope }) => roundedCount(scope.total),
});
