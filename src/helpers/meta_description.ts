import { descriptionsOf } from '../meta/description';
import { defineHelper } from './runtime/helper';

/** `{{meta_description}}` */
export const metaDescription = defineHelper('meta_description', (call) =>
  call.filtered('meta_description', descriptionsOf(call.page, call.scope).plain ?? ''),
);
