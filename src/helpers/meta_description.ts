import { descriptionOf } from '../meta/description';
import { defineHelper } from './kit/helper';

/** `{{meta_description}}` */
export const metaDescription = defineHelper(
  'meta_description',
  ({ scope, page }) => descriptionOf(page, scope) ?? '',
);
