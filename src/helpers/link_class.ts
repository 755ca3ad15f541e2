import { type Call, defineHelper } from './runtime/helper';
import { linkClasses } from './shared/links';
import { attribute, safe } from './shared/markup';

/** `{{link_class for="/about/" class="item" activeClass="on"}}` */
export const linkClass = defineHelper('link_class', (call: Call) => {
  const { hash, page } = call;
  if (!('for' in hash))
    call.fail('missing-argument', '{{link_class}} needs "for".', 'Add for="/".');
  return safe(attribute(linkClasses(page, String(hash.for || ''), hash).join(' ')));
});
