import { defineHelper } from './runtime/helper';
import { roundedCount } from './shared/member-count';

/** `{{total_paid_members}}` */
export const totalPaidMembers = defineHelper('total_paid_members', ({ scope }) =>
  roundedCount(scope.paid),
);
