import { defineHelper } from './kit/helper';
import { safe } from './kit/markup';
import { tierList } from './kit/tier-list';

/** `{{tiers prefix="For " separator=", " lastSeparator=" or " suffix=""}}` */
export const tiers = defineHelper('tiers', ({ scope, hash }) => safe(tierList(scope.tiers, hash)));
