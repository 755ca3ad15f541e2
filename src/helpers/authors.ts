import type { Fields } from '../files/values';
import { defineHelper } from './kit/helper';
import { nameLink, nameList } from './kit/name-list';
import type { Services } from './kit/page';

/** `{{authors separator=" & " prefix="By " limit="2" autolink="false"}}` */
export const authors = defineHelper('authors', (call) =>
  nameList(call, call.scope.authors, linkTo),
);

function linkTo(author: Fields, site: Services): string {
  return nameLink(author, site.addresses.ofAuthor(author), site);
}
