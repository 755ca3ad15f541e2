import { type Call, defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

/** `{{#foreach @member.subscriptions}}{{cancel_link cancelLabel="Leave"}}{{/foreach}}` */
export const cancelLink = defineHelper('cancel_link', (call: Call) => {
  const { scope, hash, page } = call;
  if (!page.site.settings.members_enabled) {
    return call.warn('members-off', '{{cancel_link}} prints nothing while members are off.');
  }
  if (scope.id === undefined || scope.cancel_at_period_end === undefined) {
    const hint = 'Put it inside {{#foreach @member.subscriptions}}.';
    call.fail('wrong-scope', '{{cancel_link}} needs a subscription in scope.', hint);
  }
  const link = {
    id: scope.id,
    cancel_at_period_end: scope.cancel_at_period_end,
    class: hash.class || 'gh-subscription-cancel',
    errorClass: hash.errorClass || 'gh-error gh-error-subscription-cancel',
    cancelLabel: hash.cancelLabel || 'Cancel subscription',
    continueLabel: hash.continueLabel || 'Resume subscription',
  };
  return safe(page.renderPartial('cancel_link', link, { root: link }));
});
