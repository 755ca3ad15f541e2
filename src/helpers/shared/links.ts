import type { SiteUrl } from '../../content/site-url';
import type { Fields } from '../../util/values';
import type { Page, Services } from '../runtime/page';
import type { Parameter } from '../runtime/declaration';

export const LINK_CLASS_OPTIONS: Readonly<Record<string, Parameter>> = {
  class: { summary: 'The classes that the link always has.' },
  activeClass: {
    summary: 'The class for a link to this page, or `false` for none.',
    default: 'nav-current',
  },
  parentActiveClass: {
    summary:
      'The class for a link to a parent of this page. By default it is `activeClass` followed by `-parent`.',
  },
};

export const PARENT_LINK_TRAP =
  'Only the last segment of the URL is compared to find a parent, so `/tag/news/` also counts as a parent of `/blog/news/today/`.';

/** The theme's classes for a link, and one more if it leads to this page or to a parent of it. */
export function linkClasses({ site, path }: Page, href: string, hash: Fields): string[] {
  const classes = hash.class ? String(hash.class).split(' ') : [];
  const active = 'activeClass' in hash ? hash.activeClass : 'nav-current';
  const parent =
    'parentActiveClass' in hash ? hash.parentActiveClass : `${active || 'nav-current'}-parent`;
  const [target, here] = [segmentsOf(href.replace(site.url.base, '')), segmentsOf(path)];
  const last = target.length - 1;
  // Ghost compares only the link's last segment to find a parent.
  if (here[last] !== target[last]) return classes;
  if (here.length > target.length) return parent ? [...classes, String(parent)] : classes;
  return active && here.join('/') === target.join('/') ? [...classes, String(active)] : classes;
}

function segmentsOf(address: string): string[] {
  return address.replace(/^\/|\/?(#.*)?$/g, '').split('/');
}

/** A navigation item that spells out the site's own address stays absolute. */
export function navigationUrl(target: string, url: SiteUrl, absolute: boolean): string {
  const onSite = `${url.host}${url.subdirectory}/`;
  const at = target.indexOf(onSite);
  if (at >= 0 && !/\.|mailto:/.test(target.slice(0, at))) {
    return url.to(`/${target.slice(at + onSite.length)}`, true);
  }
  if (/^(\/\/|#|[a-z\d-]+:)|:\/\//i.test(target)) return target;
  const path = `/${target}`.replace(/\/{2,}/g, '/');
  return url.to(url.pathOf(path) || path, absolute);
}

/** A navigation item's target, escaped, as it is compared with the page and as it is printed. */
export function navigationAddresses(
  target: string,
  { url }: Services,
): Record<'relative' | 'absolute', string> {
  return {
    relative: encodedUrl(navigationUrl(target, url, false)),
    absolute: encodedUrl(navigationUrl(target, url, true)),
  };
}

/** Escapes an address once, however much of it was escaped already. Empty if it is malformed. */
export function encodedUrl(address: string): string {
  try {
    return encodeURI(decodeURI(address)).replace(/%5[BD]/g, decodeURIComponent);
  } catch {
    return '';
  }
}
