import { titleOf } from '../meta/title';
import { defineHelper } from './kit/helper';

/** `{{meta_title page=" (Page %)"}}` */
export const metaTitle = defineHelper('meta_title', ({ scope, hash, page }) =>
  titleOf(page, scope, { pageLabel: hash.page?.toString() }),
);
