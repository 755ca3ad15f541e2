import { defineHelper } from './runtime/helper';
import { lengthLimits } from './shared/length-limits';
import { safe } from './shared/markup';
import { IGNORED_PARTIAL_TRAP } from './shared/traps';

export const content = defineHelper({
  name: 'content',
  summary:
    'Prints the HTML of the post in scope. A reader without access gets the free preview and an invitation to sign up.',
  options: {
    words: { summary: 'Shortens it to this many words.' },
    characters: { summary: 'Shortens it to this many characters.' },
  },
  partial: 'content-cta',
  needs: ['html'],
  dependsOn: 'page',
  traps: [
    'With no post in scope it prints "undefined", or fails the page if it has `words` or `characters`.',
    IGNORED_PARTIAL_TRAP,
  ],
  run(call) {
    const { scope, page } = call;
    if (scope.access !== undefined && !scope.access) {
      const post = { ...scope, accentColor: page.site.settings.accent_color };
      return safe(page.renderPartial('content-cta', post, call.frame()));
    }
    const limits = lengthLimits(call);
    if (scope.html === undefined) {
      const hint = 'Put it inside {{#post}} or {{#foreach posts}}.';
      if (limits) call.fail('wrong-scope', '{{content}} has no post in scope to shorten.', hint);
      call.warn('wrong-scope', '{{content}} has no post in scope, and prints "undefined".', hint);
    }
    const html = scope.html === null ? '' : String(scope.html);
    return safe(limits ? page.site.excerpts.shorten(html, limits) : html);
  },
});
