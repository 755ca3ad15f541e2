import { readText } from '../content/long-text';
import type { PostRecord } from '../content/records';
import type { SiteUrl } from '../content/site-url';
import { copyOf } from '../util/values';
import { type Audience, freePreview, hasGatedBlocks, withBlocksFor } from './gating';
import { withAbsoluteLinks, withReferrals } from './links';
import { plainTextOf } from './html-text';

const EXCERPT_LENGTH = 500;

export interface ReaderAccess {
  readonly audience: Audience;
  readonly access: boolean;
}

/** The text of a post as one kind of reader may see it. Each form is made when first read. */
export class PostText {
  /** Closed to this reader, with no free preview. */
  readonly isWithheld: boolean;
  /** Part of the text is left out, so the stored plain text would give too much away. */
  readonly isTruncated: boolean;
  /** What the post has, whoever reads it. */
  readonly whole: string | null;
  private readonly shown: string | null;
  private cachedHtml?: string | null;
  private cachedPlaintext?: string | null;

  constructor(
    private readonly record: PostRecord,
    { audience, access }: ReaderAccess,
    private readonly url: SiteUrl,
    private readonly tagsLinks: boolean,
  ) {
    const whole = (this.whole = readText(record.html));
    const open = access ? whole : freePreview(whole ?? '');
    const hasBlocks = !!open && hasGatedBlocks(open);
    this.isWithheld = open === undefined;
    this.isTruncated = !access || hasBlocks;
    this.shown = hasBlocks ? withBlocksFor(audience, open) : this.isWithheld ? '' : (open ?? null);
  }

  get html(): string | null {
    if (this.cachedHtml === undefined) {
      const linked = this.shown && withAbsoluteLinks(this.shown, this.url);
      this.cachedHtml = linked && this.tagsLinks ? withReferrals(linked, this.url) : linked;
    }
    return this.cachedHtml;
  }

  get plaintext(): string | null {
    if (this.cachedPlaintext === undefined) {
      const stored = this.isTruncated ? null : readText(this.record.plaintext);
      const text = stored ?? (this.shown && plainTextOf(this.shown));
      this.cachedPlaintext = this.url.expand(text);
    }
    return this.cachedPlaintext;
  }

  get excerpt(): string | null {
    if (this.isWithheld) return '';
    return (
      this.url.expand(this.record.custom_excerpt) ??
      (copyOf(this.plaintext?.slice(0, EXCERPT_LENGTH) ?? '') || (this.isTruncated ? '' : null))
    );
  }
}
