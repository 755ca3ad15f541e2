import { identityOf } from '../../api/serializer';
import { POSITION_DATA } from '../../themes/compiler/dependence';
import { ITEM_FRAGMENT, SITE_FRAGMENT } from '../../themes/compiler/fragments';
import type { Call, Helper } from '../runtime/helper';
import type { FragmentGroup } from './fragment-cache';

export const FRAGMENT_HELPERS: readonly Helper[] = [
  { name: SITE_FRAGMENT, run: renderSiteFragment },
  { name: ITEM_FRAGMENT, run: renderItemFragment },
];

function renderSiteFragment(call: Call): string {
  return renderAndCache(call, (fragmentGroup, text) =>
    call.page.site.kept.setInGroup(fragmentGroup, Number(call.args[0]), text),
  );
}

function renderItemFragment(call: Call): string {
  const item = identityOf(call.scope);
  if (!item) return call.block(call.self);
  const { site, fragmentGroup } = call.page;
  const [number, readsPosition] = call.args;
  const position = readsPosition ? POSITION_DATA.map((name) => call.data[name]).join() : '';
  const key = `${fragmentGroup?.number} ${number} ${item} ${position}`;
  return site.kept.find(key)?.text ?? renderAndCache(call, (_, text) => site.kept.keep(key, text));
}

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
