import type { SiteUrl } from '../content/site-url';
import { copyOf } from '../util/values';
import {
  addressesInCss,
  addressesInMention,
  addressesInTag,
  eachLinkingTag,
  eachUploadMention,
} from './extract';
import { localPath, resolveUrl } from './resolve';

export interface LinkTarget {
  /** On the site's host, as a request spells it, with no query. */
  readonly pathname: string;
  /** Found in text and not as a link, so it is no error if it leads nowhere. */
  readonly isGuess: boolean;
}

export interface Link extends LinkTarget {
  /** The file that holds it. */
  readonly from: string;
}

const MAX_SCANNED = 50_000;
const SAME_ON_EVERY_PAGE = /^(?:$|[/#]|[a-z][a-z\d+.-]*:)/i;

/** Finds the local addresses in what is built. Equal targets are one object. */
export class LinkCollector {
  /** By the tag or the mention. Most recur on many pages. */
  private readonly scanned = new Map<string, readonly LinkTarget[]>();
  private readonly links = new Map<string, LinkTarget>();
  private readonly guesses = new Map<string, LinkTarget>();

  constructor(private readonly url: SiteUrl) {}

  /** `address` is where a visitor finds the text, and `extension` gives its type. */
  scan(text: string, extension: string, address: string): LinkTarget[] {
    if (this.scanned.size > MAX_SCANNED) this.scanned.clear();
    const found = new Map<string, LinkTarget>();
    const add = (targets: readonly LinkTarget[]): void => {
      for (const target of targets)
        if (!found.has(target.pathname)) found.set(target.pathname, target);
    };
    let base = this.url.origin + address;
    if (extension === 'html') {
      eachLinkingTag(text, (tag) => {
        const known = this.scanned.get(tag);
        if (known) add(known);
        else if (!/^<base/i.test(tag)) add(this.resolve(tag, addressesInTag(tag), base, false));
        else base = resolveUrl(addressesInTag(tag)[0] ?? '', base)?.href ?? base;
      });
    }
    if (extension === 'css') add(this.targetsOf(addressesInCss(text), base, false));
    eachUploadMention(extension === 'json' ? text.replaceAll('\\/', '/') : text, (mention) =>
      add(
        this.scanned.get(mention) ?? this.resolve(mention, addressesInMention(mention), base, true),
      ),
    );
    return [...found.values()];
  }

  private resolve(
    source: string,
    addresses: readonly string[],
    base: string,
    isGuess: boolean,
  ): LinkTarget[] {
    const targets = this.targetsOf(addresses, base, isGuess);
    if (addresses.every((each) => SAME_ON_EVERY_PAGE.test(each))) {
      this.scanned.set(copyOf(source), targets);
    }
    return targets;
  }

  private targetsOf(addresses: readonly string[], base: string, isGuess: boolean): LinkTarget[] {
    const known = isGuess ? this.guesses : this.links;
    return addresses.flatMap((address) => {
      const pathname = /^(#|$)/.test(address) ? undefined : localPath(this.url, address, base);
      if (!pathname) return [];
      let target = known.get(pathname);
      if (!target) {
        target = { pathname: copyOf(pathname), isGuess };
        known.set(target.pathname, target);
      }
      return target;
    });
  }
}
