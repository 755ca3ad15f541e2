import { descriptionsOf } from '../meta/description';
import { defineHelper } from './runtime/helper';

export const metaDescription = defineHelper({
  name: 'meta_description',
  summary: "Prints the page's description for search engines.",
  dependsOn: 'page',
  run: (call) =>
    call.filtered('meta_description', descriptionsOf(call.page, call.scope).plain ?? ''),
});
