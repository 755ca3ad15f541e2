import { audienceOf } from '../api/gating';
import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { leadsTo, primaryMenu, secondaryMenu } from './shared/menu';
import { writableScope } from './shared/resources';
import { IGNORED_PARTIAL_TRAP, LEAKED_SCOPE_TRAP } from './shared/traps';

export const navigation = defineHelper({
  name: 'navigation',
  summary:
    'Prints a menu. In its partial, `navigation` lists the items, each with `label`, `url`, `slug`, `current`, `icon` and `iconAlt`, and `isSecondary` says which menu it is.',
  options: {
    type: { summary: 'Which menu to print.', default: 'primary', values: ['primary', 'secondary'] },
  },
  otherOptions: 'Any other option is passed to the partial.',
  partial: 'navigation',
  dependsOn: 'page',
  traps: [IGNORED_PARTIAL_TRAP, LEAKED_SCOPE_TRAP],
  run(call) {
    const { page } = call;
    const { type, ...options } = call.hash;
    const isSecondary = type === 'secondary';
    const audience = audienceOf(page.member);
    const items = page.site.memos.of(isSecondary ? secondaryMenu : primaryMenu, audience);
    if (items.length === 0) return safe('');

    const scope = Object.assign(writableScope(call.scope), {
      navigation: items.map((item) => ({ ...item, current: leadsTo(item, page.path) })),
      ...options,
      isSecondary,
    });
    const navigationIcons = page.site.settings.labs.navigationIcons === true;
    return safe(
      page.renderPartial('navigation', scope, Object.assign(call.frame(), { navigationIcons })),
    );
  },
});
