import type { SiteUrl } from '../content/site-url';
import {
  addressesInCss,
  addressesInMention,
  addressesInTag,
  eachLinkingTag,
  eachUploadMention,
} from './extract';
import { localPath, resolveUrl } from './resolve';

export interface Link {
  /** On the site's host, as a request spells it, with no query. */
  readonly pathname: string;
  /** The file that holds it. */
  readonly from: string;
  /** Found in text and not as a link, so it is no error if it leads nowhere. */
  readonly isGuess: boolean;
}

const MAX_SCANNED = 50_000;
const SAME_ON_EVERY_PAGE = /^(?:$|[/#]|[a-z][a-z\d+.-]*:)/i;

/** Gathers the local addresses in what is built, each from the first file that has it. */
export class LinkCollector {
  private readonly scanned = new Set<string>();
  private readonly links = new Set<string>();
  private readonly guesses = new Set<string>();
  private found: Link[] = [];

  constructor(private readonly url: SiteUrl) {}

  /** `address` is where a visitor finds the text, and `extension` gives its type. */
  scan(text: string, extension: string, address: string, from: string): void {
    if (this.scanned.size > MAX_SCANNED) this.scanned.clear();
    let base = this.url.origin + address;
    if (extension === 'html') {
      eachLinkingTag(text, (tag) => {
        if (this.scanned.has(tag)) return;
        const addresses = addressesInTag(tag);
        if (/^<base/i.test(tag))
          return void (base = resolveUrl(addresses[0] ?? '', base)?.href ?? base);
        for (const each of addresses) this.add(each, base, from, false);
        if (addresses.every((each) => SAME_ON_EVERY_PAGE.test(each))) this.scanned.add(copyOf(tag));
      });
    }
    if (extension === 'css')
      for (const each of addressesInCss(text)) this.add(each, base, from, false);
    eachUploadMention(extension === 'json' ? text.replaceAll('\\/', '/') : text, (mention) => {
      if (this.scanned.has(mention)) return;
      this.scanned.add(copyOf(mention));
      for (const each of addressesInMention(mention)) this.add(each, base, from, true);
    });
  }

  /** What was found since the last call. */
  take(): Link[] {
    const { found } = this;
    this.found = [];
    return found;
  }

  /** Before going back to earlier files, so that the first to have a link still reports it. */
  reset(): void {
    for (const known of [this.scanned, this.links, this.guesses]) known.clear();
  }

  private add(address: string, base: string, from: string, isGuess: boolean): void {
    if (address === '' || address.startsWith('#')) return;
    const pathname = localPath(this.url, address, base);
    const known = isGuess ? this.guesses : this.links;
    if (!pathname || known.has(pathname)) return;
    const kept = copyOf(pathname);
    known.add(kept);
    this.found.push({ pathname: kept, from, isGuess });
  }
}

/** A slice of a page would keep the whole page in memory. */
function copyOf(slice: string): string {
  return `${slice} `.slice(0, -1);
}
