import { defineHelper } from './runtime/helper';
import { lengthLimits } from './shared/length-limits';
import { safe } from './shared/markup';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** `{{excerpt words="26"}}`. Ghost never shortens a custom excerpt. */
export const excerpt = defineHelper('excerpt', (call) => {
  const { custom_excerpt: custom, excerpt: automatic } = call.scope;
  const text = String(custom || automatic || '').replace(/[&<>"']/g, (c) => ENTITIES[c] ?? c);
  return safe(custom ? text : call.page.site.excerpts.summary(text, lengthLimits(call)));
});
