import { type Call, defineHelper } from './runtime/helper';
import { linkClasses, PARENT_LINK_TRAP, LINK_CLASS_OPTIONS } from './shared/links';
import { attribute, safe } from './shared/markup';

const OPTIONS = {
  href: { summary: 'The URL of the link.', isRequired: true },
  ...LINK_CLASS_OPTIONS,
};

export const link = defineHelper({
  name: 'link',
  summary:
    'Wraps its block in a link, which gets a class if it leads to this page or to a parent of it.',
  options: OPTIONS,
  otherOptions: 'Any other option becomes an attribute of the link.',
  block: { scope: 'same' },
  dependsOn: 'page',
  traps: [PARENT_LINK_TRAP],
  run(call: Call) {
    const { hash } = call;
    if (!('href' in hash))
      call.fail('missing-argument', '{{#link}} needs "href".', 'Add href="/".');
    const href = String(hash.href || '');
    const classes = linkClasses(call.page, href, hash);
    const attributes = [
      ...(classes.length > 0 ? [['class', classes.join(' ')]] : []),
      ['href', href],
      ...Object.entries(hash).filter(([name]) => !Object.hasOwn(OPTIONS, name)),
    ].map(([name, value]) => `${name}="${attribute(value)}"`);
    return safe(`<a ${attributes.join(' ').replace(/\s{2,}/g, ' ')}>${call.block(call.self)}</a>`);
  },
});
