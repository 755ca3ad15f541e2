import { defineHelper } from './kit/helper';
import { roundedCount } from './kit/member-count';

/** `{{total_paid_members}}` */
export const totalPaidMembers = defineHelper('total_paid_members', ({ scope }) =>
  roundedCount(scope.paid),
);
