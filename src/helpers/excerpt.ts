import { defineHelper } from './runtime/helper';
import { lengthLimits } from './shared/length-limits';
import { safe } from './shared/markup';
import { escapeHtml } from '../util/escape';

/** `{{excerpt words="26"}}`. Ghost never shortens a custom excerpt. */
export const excerpt = defineHelper('excerpt', (call) => {
  const { custom_excerpt: custom, excerpt: automatic } = call.scope;
  const text = escapeHtml(String(custom || automatic || '')).replaceAll("'", '&#39;');
  return safe(custom ? text : call.page.site.excerpts.summary(text, lengthLimits(call)));
});
