import { identityOf } from '../../api/presenter';
import { type Dependence, POSITION_DATA } from '../../themes/dependence';
import { ITEM_FRAGMENT, SITE_FRAGMENT } from '../../themes/fragments';
import { type Call, defineHelper, type Helper } from './helper';
import { flattened } from './kept-pieces';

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

/** A helper that is not listed above is drawn anew on every page. */
export function dependenceOf(helper: string): Dependence {
  return DEPENDENCE.get(helper) ?? 'page';
}

export const FRAGMENT_HELPERS: readonly Helper[] = [
  defineHelper(SITE_FRAGMENT, (call) => {
    const { site, shelf, changeableReads } = call.page;
    const number = Number(call.args[0]);
    const before = changeableReads();
    const text = drawOnce(call, '');
    if (shelf && changeableReads() === before) site.kept.shelve(shelf, number, text);
    return text;
  }),
  defineHelper(ITEM_FRAGMENT, (call) => {
    const item = identityOf(call.scope);
    if (!item) return call.block(call.self);
    const readsPosition = call.args[1];
    const position = readsPosition ? POSITION_DATA.map((name) => call.data[name]).join() : '';
    return drawOnce(call, `${item} ${position}`);
  }),
];

function drawOnce(call: Call, subject: string): string {
  const { site, shelf, changeableReads } = call.page;
  const key = `${shelf?.number} ${call.args[0]} ${subject}`;
  const kept = site.kept.pieces.get(key);
  if (kept) return kept.text;

  const before = changeableReads();
  const text = String(call.block(call.self));
  // The time must be read again, and a mistake told again, on the next page.
  if (shelf && changeableReads() === before) site.kept.pieces.set(key, { text: flattened(text) });
  return text;
}
