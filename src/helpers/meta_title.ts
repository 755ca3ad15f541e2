import { titleOf } from '../meta/title';
import { defineHelper } from './kit/helper';

/** `{{meta_title page=" (Page %)"}}` */
export const metaTitle = defineHelper('meta_title', (call) =>
  call.filtered(
    'meta_title',
    titleOf(call.page, call.scope, undefined, call.hash.page?.toString()),
  ),
);
