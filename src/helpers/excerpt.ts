import { defineHelper } from './runtime/helper';
import { lengthLimits } from './shared/length-limits';
import { safe } from './shared/markup';
import { escapeHtml } from '../util/escape';

export const excerpt = defineHelper({
  name: 'excerpt',
  summary: 'Prints the custom excerpt of the post in scope, or else the start of its text.',
  options: {
    words: { summary: 'Shortens it to this many words.', default: '50' },
    characters: { summary: 'Shortens it to this many characters.' },
  },
  needs: ['custom_excerpt', 'excerpt'],
  dependsOn: 'scope',
  traps: ['A custom excerpt is never shortened.'],
  run(call) {
    const { custom_excerpt: custom, excerpt: automatic } = call.scope;
    const text = escapeHtml(String(custom || automatic || '')).replaceAll("'", '&#39;');
    return safe(custom ? text : call.page.site.excerpts.summary(text, lengthLimits(call)));
  },
});
