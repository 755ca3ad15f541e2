import { identityOf } from '../../api/serializer';
import { POSITION_DATA } from '../../themes/compiler/dependence';
import { ITEM_FRAGMENT } from '../../themes/compiler/fragments';
import { SITE_FRAGMENT } from '../../themes/compiler/hooks';
import type { Call, Helper } from '../runtime/helper';
import type { FragmentGroup } from './fragment-cache';

export const FRAGMENT_HELPERS: readonly Helper[] = [
  { name: SITE_FRAGMENT, run: renderSiteFragment },
  { name: ITEM_FRAGMENT, run: renderItemFragment },
];

function renderSiteFragment(call: Call): string {
  return renderAndCache(call, (fragmentGroup, text) =>
    call.page.site.fragments.setInGroup(fragmentGroup, Number(call.args[0]), text),
  );
}

function renderItemFragment(call: Call): string {
  const item = identityOf(call.scope);
  if (!item) return call.block(call.self);
  const { site, fragmentGroup } = call.page;
  const [number, readsPosition] = call.args;
  const position = readsPosition ? POSITION_DATA.map((name) => call.data[name]).join() : '';
  const key = `${fragmentGroup?.number} ${number} ${item} ${position}`;
  return (
    site.fragments.get(key)?.text ??
    renderAndCache(call, (_, text) => site.fragments.set(key, text))
  );
}

function renderAndCache(
  call: Call,
  store: (fragmentGroup: FragmentGroup, text: string) => void,
): string {
  const { page } = call;
  const before = page.changeableReads();
  const text = String(call.block(call.self));
  // A fragment that read the clock or reported a problem must do so on every page.
  if (page.fragmentGroup && page.changeableReads() === before) store(page.fragmentGroup, text);
  return text;
}
