import { slugify } from '@tryghost/string';
import type { Audience } from '../../api/gating';
import type { NavigationItem } from '../../content/settings';
import { type Fields, ownEntry } from '../../util/values';
import { decodePath } from '../../router/request-path';
import type { Services } from '../runtime/page';

const SHOWN_TO: Record<string, readonly Audience[]> = {
  members: ['free', 'paid'],
  paid: ['paid'],
  free_members: ['free'],
  public_only: ['visitor'],
  public_free: ['visitor', 'free'],
  public_paid: ['visitor', 'paid'],
  none: [],
};

export function primaryMenu(audience: string, site: Services): Fields[] {
  return menuFor(site.settings.navigation, audience as Audience, site);
}

export function secondaryMenu(audience: string, site: Services): Fields[] {
  return menuFor(site.settings.secondary_navigation, audience as Audience, site);
}

export function leadsTo({ url }: Fields, path: string): boolean {
  return withoutEndSlash(String(url)) === withoutEndSlash(path);
}

/** The items that one audience sees, with none of them current. */
function menuFor(items: readonly NavigationItem[], audience: Audience, site: Services): Fields[] {
  // Icons and visibility both come with this Labs switch.
  const hasIcons = site.settings.labs.navigationIcons === true;
  return items
    .filter((item) => !hasIcons || isShown(item, audience))
    .map((item) => viewOf(item, hasIcons))
    .filter(({ label, icon }) => label || icon);
}

function isShown({ visibility = '' }: NavigationItem, audience: Audience): boolean {
  return ownEntry(SHOWN_TO, visibility)?.includes(audience) ?? true;
}

function viewOf(item: NavigationItem, hasIcons: boolean): Fields {
  const label = item.label?.trim() ? item.label : null;
  const icon = (hasIcons && item.icon) || null;
  const iconAlt = icon && !label ? fileNameOf(icon) : '';
  return { current: false, icon, iconAlt, label, slug: slugify(label ?? iconAlt), url: item.url };
}

function withoutEndSlash(address: string): string {
  let end = address.length;
  while (address[end - 1] === '/') end--;
  return address.slice(0, end);
}

function fileNameOf(address: string): string {
  const name = /([^/?#]+?)(\.[^./?#]+)?\/*([?#]|$)/.exec(address)?.[1] ?? '';
  return decodePath(name) ?? name;
}
