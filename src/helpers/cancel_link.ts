import { type Call, defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

const DEFAULTS = {
  class: 'gh-subscription-cancel',
  errorClass: 'gh-error gh-error-subscription-cancel',
  cancelLabel: 'Cancel subscription',
  continueLabel: 'Resume subscription',
};

export const cancelLink = defineHelper({
  name: 'cancel_link',
  summary:
    'Prints a link that cancels or resumes a subscription. Use it inside `{{#foreach @member.subscriptions}}`.',
  options: {
    class: { summary: 'The class of the link.', default: DEFAULTS.class },
    errorClass: {
      summary: 'The class of the element that shows an error.',
      default: DEFAULTS.errorClass,
    },
    cancelLabel: {
      summary: 'The text while the subscription is running.',
      default: DEFAULTS.cancelLabel,
    },
    continueLabel: {
      summary: 'The text once it has been cancelled.',
      default: DEFAULTS.continueLabel,
    },
  },
  partial: 'cancel_link',
  needs: ['cancel_at_period_end'],
  dependsOn: 'page',
  traps: ['The page fails if there is no subscription in scope.'],
  run(call: Call) {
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
      class: hash.class || DEFAULTS.class,
      errorClass: hash.errorClass || DEFAULTS.errorClass,
      cancelLabel: hash.cancelLabel || DEFAULTS.cancelLabel,
      continueLabel: hash.continueLabel || DEFAULTS.continueLabel,
    };
    return safe(page.renderPartial('cancel_link', link, { root: link }));
  },
});
