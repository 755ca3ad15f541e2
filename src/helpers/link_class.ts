import { type Call, defineHelper } from './runtime/helper';
import { linkClasses, PARENT_LINK_TRAP, LINK_CLASS_OPTIONS } from './shared/links';
import { attribute, safe } from './shared/markup';

export const linkClass = defineHelper({
  name: 'link_class',
  summary: 'Prints the classes that `{{#link}}` would give to a link.',
  options: { for: { summary: 'The URL of the link.', isRequired: true }, ...LINK_CLASS_OPTIONS },
  dependsOn: 'page',
  traps: [PARENT_LINK_TRAP],
  run(call: Call) {
    const { hash, page } = call;
    if (!('for' in hash))
      call.fail('missing-argument', '{{link_class}} needs "for".', 'Add for="/".');
    return safe(attribute(linkClasses(page, String(hash.for || ''), hash).join(' ')));
  },
});
