import { fieldsOf, firstText } from '../util/values';
import { profileUrl } from '../meta/social-accounts';
import { type Call, defineHelper } from './runtime/helper';
import { POSITION_VARIABLES } from './shared/options';
import { SOCIAL_NETWORKS } from './shared/profile';

export const socialAccounts = defineHelper({
  name: 'social_accounts',
  summary:
    'Renders its block for each social account, with `type`, `name`, `username` and `href`, or `{{else}}` if there are none.',
  args: [{ name: 'source', summary: '`@site`, or an author.', isRequired: true }],
  block: { scope: 'social-account', variables: POSITION_VARIABLES },
  dependsOn: 'arguments',
  traps: ['The `type` of X is `x` here, but `twitter` in `{{social_url}}`.'],
  run(call: Call) {
    if (call.args.length === 0) {
      call.fail('missing-argument', '{{#social_accounts}} needs a source.', 'Pass @site, or this.');
    }
    const source = fieldsOf(call.args[0]);
    const accounts = SOCIAL_NETWORKS.filter(({ field }) => firstText(source[field])).map(
      ({ type, name, field }) => {
        const username = source[field];
        return { type, name, username, href: profileUrl(field, username) };
      },
    );
    if (accounts.length === 0) return call.branch(false);
    const rendered = accounts.map((account, index) => {
      const [first, last, odd] = [index === 0, index === accounts.length - 1, index % 2 === 0];
      const position = { index, number: index + 1, first, last, odd, even: !odd };
      return call.block(account, Object.assign(call.frame(), position));
    });
    return rendered.join('');
  },
});
