import type { SiteUrl } from '../content/site-url';
import {
  addressesInCss,
  addressesInMention,
  addressesInTag,
  eachLinkingTag,
  eachUploadMention,
} from './references';

export interface Link {
  /** On the site's host, as a request spells it, with no query. */
  readonly pathname: string;
  /** The file that holds it. */
  readonly from: string;
  /** Found in text and not as a link, so it is no fault if it leads nowhere. */
  readonly isGuess: boolean;
}

/** Bounds the memory of markup that was read already. */
const MOST_REMEMBERED = 50_000;
const SAME_ON_EVERY_PAGE = /^(?:$|[/#]|[a-z][a-z\d+.-]*:)/i;

/** Gathers the local addresses in what is built, each from the first file that has it. */
export class LinkCollector {
  private readonly read = new Set<string>();
  private readonly links = new Set<string>();
  private readonly guesses = new Set<string>();
  private found: Link[] = [];

  constructor(private readonly url: SiteUrl) {}

  /** `address` is where a visitor finds the text, and `ending` tells its type. */
  scan(text: string, ending: string, address: string, from: string): void {
    if (this.read.size > MOST_REMEMBERED) this.read.clear();
    let base = this.url.origin + address;
    if (ending === 'html') {
      eachLinkingTag(text, (tag) => {
        if (this.read.has(tag)) return;
        const addresses = addressesInTag(tag);
        if (/^<base/i.test(tag))
          return void (base = resolved(addresses[0] ?? '', base)?.href ?? base);
        for (const each of addresses) this.add(each, base, from, false);
        if (addresses.every((each) => SAME_ON_EVERY_PAGE.test(each))) this.read.add(detached(tag));
      });
    }
    if (ending === 'css')
      for (const each of addressesInCss(text)) this.add(each, base, from, false);
    eachUploadMention(ending === 'json' ? text.replaceAll('\\/', '/') : text, (mention) => {
      if (this.read.has(mention)) return;
      this.read.add(detached(mention));
      for (const each of addressesInMention(mention)) this.add(each, base, from, true);
    });
  }

  /** What was found since the last call. */
  take(): Link[] {
    const { found } = this;
    this.found = [];
    return found;
  }

  /** Before going back to earlier files, so that the first to have a link still tells of it. */
  forget(): void {
    for (const known of [this.read, this.links, this.guesses]) known.clear();
  }

  private add(address: string, base: string, from: string, isGuess: boolean): void {
    const pathname = this.localPath(address, base);
    const known = isGuess ? this.guesses : this.links;
    if (!pathname || known.has(pathname)) return;
    const kept = detached(pathname);
    known.add(kept);
    this.found.push({ pathname: kept, from, isGuess });
  }

  private localPath(address: string, base: string): string | undefined {
    if (address === '' || address.startsWith('#')) return undefined;
    const target = resolved(address, base);
    return target?.host === this.url.host && target.protocol.startsWith('http')
      ? target.pathname
      : undefined;
  }
}

function resolved(address: string, base: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

/** A slice of a page would keep the whole page in memory. */
function detached(slice: string): string {
  return `${slice} `.slice(0, -1);
}
