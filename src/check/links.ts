import { addressesInTag, eachLinkingTag } from '../build/references';
import type { Template } from '../themes/template';
import type { Sighting } from './findings';

export interface SeenLink {
  readonly address: string;
  /** The files that rendered the first page that has it. */
  readonly files: readonly Template[];
  readonly pages: Map<string, Sighting>;
}

const KEPT_TAGS = 50_000;

/** Every address that pages link to or load, each once. */
export class LinkList {
  private readonly links = new Map<string, SeenLink>();
  private readonly inTag = new Map<string, readonly SeenLink[]>();

  /** `isSound` spares us from keeping every page of every good link. */
  constructor(private readonly isSound: (address: string) => boolean) {}

  collect(html: string, files: readonly Template[], seen: Sighting): void {
    eachLinkingTag(html, (tag) => {
      for (const { pages } of this.inTag.get(tag) ?? this.read(tag, files)) {
        if (!pages.has(seen.url)) pages.set(seen.url, seen);
      }
    });
  }

  all(): Iterable<SeenLink> {
    return this.links.values();
  }

  private read(inPage: string, files: readonly Template[]): SeenLink[] {
    // A part of a string keeps the whole page in memory, and a copy does not.
    const tag = Buffer.from(inPage).toString();
    const links = addressesInTag(tag)
      .filter((address) => !this.isSound(address))
      .map((address) => {
        const link = this.links.get(address) ?? { address, files, pages: new Map() };
        this.links.set(address, link);
        return link;
      });
    if (this.inTag.size >= KEPT_TAGS) this.inTag.clear();
    this.inTag.set(tag, links);
    return links;
  }
}
