import { defineHelper } from './runtime/helper';
import { nameList, plainTextOnly } from './shared/name-list';

/** `{{tags separator=" | " prefix="In " from="2" visibility="all"}}` */
export const tags = defineHelper('tags', (call) =>
  nameList(call, call.scope.tags, (tag) => call.page.site.addresses.ofTag(tag), plainTextOnly),
);
