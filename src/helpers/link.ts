import { type Call, defineHelper } from './runtime/helper';
import { linkClasses } from './shared/links';
import { attribute, safe } from './shared/markup';

const OWN_OPTIONS = ['href', 'class', 'activeClass', 'parentActiveClass'];

/** `{{#link href="/about/" class="button" activeClass="on" target="_blank"}}About{{/link}}` */
export const link = defineHelper('link', (call: Call) => {
  const { hash } = call;
  if (!('href' in hash)) call.fail('missing-argument', '{{#link}} needs "href".', 'Add href="/".');
  const href = String(hash.href || '');
  const classes = linkClasses(call.page, href, hash);
  const attributes = [
    ...(classes.length > 0 ? [['class', classes.join(' ')]] : []),
    ['href', href],
    ...Object.entries(hash).filter(([name]) => !OWN_OPTIONS.includes(name)),
  ].map(([name, value]) => `${name}="${attribute(value)}"`);
  return safe(`<a ${attributes.join(' ').replace(/\s{2,}/g, ' ')}>${call.block(call.self)}</a>`);
});
