import { defineHelper } from './kit/helper';
import { roundedCount } from './kit/member-count';

/** `{{total_members}}` */
export const totalMembers = defineHelper('total_members', ({ scope }) => roundedCount(scope.total));
