import { fieldsOf, firstText } from '../util/values';
import { profileUrl } from '../meta/social-accounts';
import { type Call, defineHelper } from './runtime/helper';

const NAMES = 'X Facebook LinkedIn Bluesky Threads Mastodon TikTok YouTube Instagram'.split(' ');
const NETWORKS = NAMES.map((name) => ({
  name,
  type: name.toLowerCase(),
  network: name === 'X' ? 'twitter' : name.toLowerCase(),
}));

/** `{{#social_accounts @site}}<a href="{{href}}">{{name}}</a>{{/social_accounts}}` */
export const socialAccounts = defineHelper('social_accounts', (call: Call) => {
  if (call.args.length === 0) {
    call.fail('missing-argument', '{{#social_accounts}} needs a source.', 'Pass @site, or this.');
  }
  const source = fieldsOf(call.args[0]);
  const accounts = NETWORKS.filter(({ network }) => firstText(source[network])).map(
    ({ type, name, network }) => {
      const username = source[network];
      return { type, name, username, href: profileUrl(network, username) };
    },
  );
  if (accounts.length === 0) return call.branch(false);
  const rendered = accounts.map((account, index) => {
    const [first, last, odd] = [index === 0, index === accounts.length - 1, index % 2 === 0];
    const position = { index, number: index + 1, first, last, odd, even: !odd };
    return call.block(account, Object.assign(call.frame(), position));
  });
  return rendered.join('');
});
