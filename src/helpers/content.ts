import { defineHelper } from './runtime/helper';
import { lengthLimits } from './shared/length-limits';
import { safe } from './shared/markup';

/** `{{content}}`, `{{content words="50"}}`. Without access, the `content-cta` partial. */
export const content = defineHelper('content', (call) => {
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
});
