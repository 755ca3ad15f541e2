import { defineHelper } from './runtime/helper';
import { nameList, plainTextOnly, NAME_LIST_OPTIONS, NAME_LIST_TRAPS } from './shared/name-list';

export const tags = defineHelper({
  name: 'tags',
  summary:
    'Prints the tags of the post in scope, each linked to its page. Internal tags are left out.',
  options: NAME_LIST_OPTIONS,
  needs: ['tags'],
  dependsOn: 'scope',
  traps: [
    ...NAME_LIST_TRAPS,
    '`separator`, `prefix` and `suffix` are ignored if they come from a helper that returns HTML, such as `(concat …)`.',
  ],
  run: (call) =>
    nameList(call, call.scope.tags, (tag) => call.page.site.addresses.ofTag(tag), plainTextOnly),
});
