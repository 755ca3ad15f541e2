import { audienceOf } from '../api/gating';
import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { leadsTo, primaryMenu, secondaryMenu } from './shared/menu';
import { writableScope } from './shared/resources';

/** `{{navigation type="secondary"}}`; other options are passed on to the `navigation` partial. */
export const navigation = defineHelper('navigation', (call) => {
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
  return safe(page.renderPartial('navigation', scope, { ...call.frame(), navigationIcons }));
});
