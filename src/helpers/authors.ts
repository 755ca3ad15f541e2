import { defineHelper } from './kit/helper';
import { nameList } from './kit/name-list';

/** `{{authors separator=" & " prefix="By " limit="2" autolink="false"}}` */
export const authors = defineHelper('authors', (call) =>
  nameList(call, call.scope.authors, (author) => call.page.site.addresses.ofAuthor(author)),
);
