import { PlanchetteError } from '../diagnostics/diagnostic';
import { SITE_URL_MARK } from './records';

/** Where the site lives, and the conversions between its absolute and relative addresses. */
export class SiteUrl {
  /** `https://example.com` */
  readonly origin: string;
  readonly host: string;
  readonly hostname: string;
  /** Empty, or `/blog`. */
  readonly subdirectory: string;
  /** `https://example.com/blog`, with no trailing slash. */
  readonly base: string;

  constructor(url: string) {
    const parsed = URL.canParse(url) ? new URL(url) : undefined;
    if (!parsed || !['http:', 'https:'].includes(parsed.protocol)) {
      throw new PlanchetteError({
        code: 'bad-url',
        message: `The site's URL, "${url}", is not an http or https address.`,
        hint: 'Write it whole, as in https://example.com/blog.',
      });
    }
    this.origin = parsed.origin;
    this.host = parsed.host;
    this.hostname = parsed.hostname;
    this.subdirectory = parsed.pathname.replace(/\/+$/, '');
    this.base = this.origin + this.subdirectory;
  }

  /** The address of a path of the site, such as `/about/`. */
  to(path: string, absolute = false): string {
    return (absolute ? this.base : this.subdirectory) + path;
  }

  /** Puts the site's URL where content has the placeholder. */
  expand<Text extends string | null>(text: Text): Text {
    if (!text?.includes(SITE_URL_MARK)) return text;
    return text.replaceAll(SITE_URL_MARK, () => this.base) as Text;
  }

  /** Makes one stored address absolute, if it is on the site. */
  link<Text extends string | null>(address: Text): Text {
    if (!address || !isRootRelative(address)) return this.expand(address);
    return (this.base + (this.pathOf(address) ?? address)) as Text;
  }

  /** Drops the origin from an address on the site, and leaves any other as it is. */
  relative(address: string): string {
    if (address.startsWith(`${this.base}/`)) return address.slice(this.origin.length);
    if (!URL.canParse(address)) return address;
    const url = new URL(address);
    return this.holds(url) ? url.pathname + url.search + url.hash : address;
  }

  holds(url: URL): boolean {
    return url.host === this.host && this.pathOf(url.pathname) !== undefined;
  }

  /** A request's path without the subdirectory; undefined when it lies outside the site. */
  pathOf(pathname: string): string | undefined {
    if (!pathname.startsWith(this.subdirectory)) return undefined;
    const path = pathname.slice(this.subdirectory.length);
    return path === '' || path.startsWith('/') ? path : undefined;
  }
}

export function isRootRelative(address: string): boolean {
  return address.startsWith('/') && !address.startsWith('//');
}
