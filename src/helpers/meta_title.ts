import { titlesOf } from '../meta/title';
import { defineHelper } from './runtime/helper';

/** `{{meta_title page=" (Page %)"}}` */
export const metaTitle = defineHelper('meta_title', (call) =>
  call.filtered('meta_title', titlesOf(call.page, call.scope, call.hash.page?.toString()).plain),
);
