import { defineHelper } from './runtime/helper';
import { nameList } from './shared/name-list';

/** `{{authors separator=" & " prefix="By " limit="2" autolink="false"}}` */
export const authors = defineHelper('authors', (call) =>
  nameList(call, call.scope.authors, (author) => call.page.site.addresses.ofAuthor(author)),
);
