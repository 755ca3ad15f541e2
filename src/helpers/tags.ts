import type { Fields } from '../files/values';
import { defineHelper } from './kit/helper';
import { nameLink, nameList, plainTextOnly } from './kit/name-list';
import type { Services } from './kit/page';

/** `{{tags separator=" | " prefix="In " from="2" visibility="all"}}` */
export const tags = defineHelper('tags', (call) =>
  nameList(call, call.scope.tags, linkTo, plainTextOnly),
);

function linkTo(tag: Fields, site: Services): string {
  return nameLink(tag, site.addresses.ofTag(tag), site);
}
