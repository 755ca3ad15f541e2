import { slugify } from '@tryghost/string';
import type { Audience } from '../../api/gating';
import type { NavigationItem } from '../../content/settings';
import { deepFreeze, type Fields, ownEntry } from '../../files/values';
import { decodePath } from '../../router/request-path';
import { navigationAddresses, segmentsOf, segmentsOnSite } from './links';
import type { Services } from './page';

const SHOWN_TO: Record<string, readonly Audience[]> = {
  members: ['free', 'paid'],
  paid: ['paid'],
  free_members: ['free'],
  public_only: ['visitor'],
  public_free: ['visitor', 'free'],
  public_paid: ['visitor', 'paid'],
  none: [],
};

/** The primary or secondary navigation, as one audience sees it. */
export class Menu {
  /** With none of them current. */
  readonly items: readonly Fields[];
  /** What our own partial makes of `items` on a page that none leads to. */
  markupElsewhere?: string;
  private readonly targets: readonly string[];
  private readonly lastSegments: ReadonlySet<string | undefined>;

  constructor(listed: readonly NavigationItem[], audience: Audience, site: Services) {
    // Icons and visibility both come with this Labs switch.
    const hasIcons = site.settings.labs.navigationIcons === true;
    this.items = deepFreeze(
      listed
        .filter((item) => !hasIcons || isShown(item, audience))
        .map((item) => viewOf(item, hasIcons))
        .filter(({ label, icon }) => label || icon),
    );
    const urls = this.items.map(({ url }) => String(url));
    this.targets = urls.map(withoutEndSlash);
    const linked = urls.map((url) => navigationAddresses(url, site).relative);
    this.lastSegments = new Set(linked.map((url) => segmentsOnSite(url, site).at(-1)));
  }

  /** Whether an item might lead to this path, or to a parent of it. */
  mayConcern(path: string): boolean {
    const here = withoutEndSlash(path);
    return (
      this.targets.includes(here) || segmentsOf(path).some((each) => this.lastSegments.has(each))
    );
  }

  itemsAt(path: string): Fields[] {
    const here = withoutEndSlash(path);
    return this.items.map((item, at) => ({ ...item, current: this.targets[at] === here }));
  }
}

export function primaryMenu(audience: string, site: Services): Menu {
  return new Menu(site.settings.navigation, audience as Audience, site);
}

export function secondaryMenu(audience: string, site: Services): Menu {
  return new Menu(site.settings.secondary_navigation, audience as Audience, site);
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
