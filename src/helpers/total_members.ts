import { defineHelper } from './runtime/helper';
import { roundedCount } from './shared/member-count';

/** `{{total_members}}` */
export const totalMembers = defineHelper('total_members', ({ scope }) => roundedCount(scope.total));
