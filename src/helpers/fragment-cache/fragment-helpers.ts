import { identityOf } from '../../api/serializer';
import { POSITION_DATA } from '../../themes/compiler/dependence';
import { ITEM_FRAGMENT } from '../../themes/compiler/fragments';
import { SITE_FRAGMENT } from '../../themes/compiler/hooks';
import { copyOf } from '../../util/values';
import type { Call, Helper } from '../runtime/helper';
import type { Fragment, FragmentGroup } from './fragment-cache';

export const FRAGMENT_HELPERS: readonly Helper[] = [
  { name: SITE_FRAGMENT, run: renderSiteFragment },
  { name: ITEM_FRAGMENT, run: renderItemFragment },
];

function renderSiteFragment(call: Call): string {
  return renderAndCache(call, (fragmentGroup, fragment) =>
    call.page.site.fragments.setInGroup(fragmentGroup, Number(call.args[0]), fragment),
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
    site.fragments.get(key)?.value ??
    renderAndCache(call, (_, fragment) => site.fragments.set(key, fragment))
  );
}

function renderAndCache(
  call: Call,
  store: (fragmentGroup: FragmentGroup, fragment: Fragment) => void,
): string {
  const { page } = call;
  const before = page.changeableReads();
  const fragment = page.site.dependencies.record(() => copyOf(String(call.block(call.self))));
  // A fragment that read the clock or reported a problem must do so on every page.
  if (page.fragmentGroup && page.changeableReads() === before) store(page.fragmentGroup, fragment);
  return fragment.value;
}
