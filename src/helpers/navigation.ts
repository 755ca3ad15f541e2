import { audienceOf } from '../api/gating';
import { flattened } from '../cache/flattened';
import type { Fields } from '../files/values';
import { type Call, defineHelper } from './kit/helper';
import { safe } from './kit/markup';
import { primaryMenu, secondaryMenu } from './kit/menu';
import { writableScope } from './kit/resources';

/** `{{navigation type="secondary"}}`; other options are passed on to the `navigation` partial. */
export const navigation = defineHelper('navigation', (call) => {
  const { page, hash } = call;
  const isSecondary = hash.type === 'secondary';
  const audience = audienceOf(page.member);
  const menu = page.site.memos.of(isSecondary ? secondaryMenu : primaryMenu, audience);
  if (menu.items.length === 0) return safe('');

  const isElsewhere = !!page.shelf && !menu.mayConcern(page.path);
  const scope = writableScope(call.scope);
  scope.navigation = isElsewhere ? menu.items : menu.itemsAt(page.path);
  for (const name in hash) if (name !== 'type') scope[name] = hash[name];
  scope.isSecondary = isSecondary;

  const isOurs = !page.theme.files.has('partials/navigation');
  if (!isElsewhere || !isOurs || 'navigation' in hash) return safe(draw(call, scope));
  return safe((menu.markupElsewhere ??= flattened(draw(call, scope))));
});

function draw(call: Call, scope: Fields): string {
  const frame = call.frame();
  frame.navigationIcons = call.page.site.settings.labs.navigationIcons === true;
  return call.page.renderPartial('navigation', scope, frame);
}
