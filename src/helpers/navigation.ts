import { slugify } from '@tryghost/string';
import { type Audience, audienceOf } from '../api/gating';
import type { NavigationItem } from '../content/settings';
import { type Fields, ownEntry } from '../files/values';
import { decodePath } from '../router/request-path';
import { defineHelper } from './kit/helper';
import { safe } from './kit/markup';
import type { Page } from './kit/page';
import { withVariables } from './kit/resources';

const SHOWN_TO: Record<string, readonly Audience[]> = {
  members: ['free', 'paid'],
  paid: ['paid'],
  free_members: ['free'],
  public_only: ['visitor'],
  public_free: ['visitor', 'free'],
  public_paid: ['visitor', 'paid'],
  none: [],
};

/** `{{navigation type="secondary"}}`; other options are passed on to the `navigation` partial. */
export const navigation = defineHelper('navigation', (call) => {
  const { page, hash } = call;
  const { settings } = page.site;
  const isSecondary = hash.type === 'secondary';
  // Icons and visibility both come with this Labs switch.
  const hasIcons = settings.labs.navigationIcons === true;
  const audience = audienceOf(page.member);
  const items = (isSecondary ? settings.secondary_navigation : settings.navigation)
    .filter((item) => !hasIcons || isShown(item, audience))
    .map((item) => viewOf(item, hasIcons, page))
    .filter(({ label, icon }) => label || icon);
  if (items.length === 0) return safe('');

  const options = Object.entries(hash).filter(([name]) => name !== 'type');
  const scope = withVariables(call.scope, { navigation: items }, Object.fromEntries(options), {
    isSecondary,
  });
  const frame = call.frame();
  frame.navigationIcons = hasIcons;
  return safe(page.renderPartial('navigation', scope, frame));
});

function isShown({ visibility = '' }: NavigationItem, audience: Audience): boolean {
  return ownEntry(SHOWN_TO, visibility)?.includes(audience) ?? true;
}

function viewOf(item: NavigationItem, hasIcons: boolean, { site, path }: Page): Fields {
  const label = item.label?.trim() ? item.label : null;
  const icon = (hasIcons && item.icon) || null;
  const iconAlt = icon && !label ? fileNameOf(icon) : '';
  return {
    current: site.memos.of(withoutEndSlash, item.url) === withoutEndSlash(path),
    icon,
    iconAlt,
    label,
    slug: site.memos.of(slugOf, label ?? iconAlt),
    url: item.url,
  };
}

const slugOf = (label: string): string => slugify(label);

const withoutEndSlash = (address: string): string => address.replace(/(?<!\/)\/+$/, '');

function fileNameOf(address: string): string {
  const name = /([^/?#]+?)(\.[^./?#]+)?\/*([?#]|$)/.exec(address)?.[1] ?? '';
  return decodePath(name) ?? name;
}
