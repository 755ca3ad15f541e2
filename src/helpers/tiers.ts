import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { tierList } from './shared/tier-list';

/** `{{tiers prefix="For " separator=", " lastSeparator=" or " suffix=""}}` */
export const tiers = defineHelper('tiers', ({ scope, hash }) => safe(tierList(scope.tiers, hash)));
