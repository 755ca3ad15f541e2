import { identityOf } from '../../api/serializer';
import { type Dependence, POSITION_DATA } from '../../themes/compiler/dependence';
import { ITEM_FRAGMENT, SITE_FRAGMENT } from '../../themes/compiler/fragments';
import { type Call, defineHelper, type Helper } from '../runtime/helper';
import type { FragmentGroup } from './fragment-cache';

const KINDS: Record<Exclude<Dependence, 'page'>, string> = {
  arguments: `asset color_to_rgba concat content_api_key content_api_url contrast_text_color encode if
    img_url is json lookup match plural price raw readable_url search t unless`,
  scope: `authors comment_count comments date excerpt facebook_url has post_class reading_time
    social_url tags tiers title twitter_url url`,
  opens: 'each foreach get social_accounts split with',
};

const DEPENDENCE = new Map(
  Object.entries(KINDS).flatMap(([kind, names]) =>
    names.split(/\s+/).map((name) => [name, kind as Dependence]),
  ),
);

/** A helper that is not listed above is rendered anew on every page. */
export function dependenceOf(helper: string): Dependence {
  return DEPENDENCE.get(helper) ?? 'page';
}

export const FRAGMENT_HELPERS: readonly Helper[] = [
  defineHelper(SITE_FRAGMENT, (call) =>
    renderAndCache(call, (fragmentGroup, text) =>
      call.page.site.kept.setInGroup(fragmentGroup, Number(call.args[0]), text),
    ),
  ),
  defineHelper(ITEM_FRAGMENT, (call) => {
    const item = identityOf(call.scope);
    if (!item) return call.block(call.self);
    const { site, fragmentGroup } = call.page;
    const [number, readsPosition] = call.args;
    const position = readsPosition ? POSITION_DATA.map((name) => call.data[name]).join() : '';
    const key = `${fragmentGroup?.number} ${number} ${item} ${position}`;
    return (
      site.kept.find(key)?.text ?? renderAndCache(call, (_, text) => site.kept.keep(key, text))
    );
  }),
];

function renderAndCache(
  call: Call,
  keep: (fragmentGroup: FragmentGroup, text: string) => void,
): string {
  const { page } = call;
  const before = page.changeableReads();
  const text = String(call.block(call.self));
  // The time must be read again, and a mistake told again, on the next page.
  if (page.fragmentGroup && page.changeableReads() === before) keep(page.fragmentGroup, text);
  return text;
}
