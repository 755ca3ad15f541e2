import { defineHelper } from './runtime/helper';
import { nameList, NAME_LIST_OPTIONS, NAME_LIST_TRAPS } from './shared/name-list';

export const authors = defineHelper({
  name: 'authors',
  summary: 'Prints the authors of the post in scope, each linked to their page.',
  options: NAME_LIST_OPTIONS,
  needs: ['authors'],
  dependsOn: 'scope',
  traps: NAME_LIST_TRAPS,
  run: (call) =>
    nameList(call, call.scope.authors, (author) => call.page.site.addresses.ofAuthor(author)),
});
