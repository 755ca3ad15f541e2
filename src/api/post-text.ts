import type { PostRecord } from '../content/records';
import type { SiteUrl } from '../content/site-url';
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
  readonly isCut: boolean;
  private readonly shown: string | null;
  private madeHtml?: string | null;
  private wasRead = false;
  private madePlaintext?: string | null;
  private madeExcerpt?: string | null;

  constructor(
    private readonly record: PostRecord,
    { audience, access }: ReaderAccess,
    private readonly url: SiteUrl,
    private readonly tagsLinks: boolean,
  ) {
    const whole = record.html;
    const open = access ? whole : freePreview(whole ?? '');
    const hasBlocks = !!open && hasGatedBlocks(open);
    this.isWithheld = open === undefined;
    this.isCut = !access || hasBlocks;
    this.shown = hasBlocks ? withBlocksFor(audience, open) : this.isWithheld ? '' : (open ?? null);
  }

  /** Kept from its second reading on: a crawler would leave a copy of every post behind. */
  get html(): string | null {
    if (this.madeHtml !== undefined) return this.madeHtml;
    const linked = this.shown && withAbsoluteLinks(this.shown, this.url);
    const html = linked && this.tagsLinks ? withReferrals(linked, this.url) : linked;
    if (this.wasRead) this.madeHtml = html;
    this.wasRead = true;
    return html;
  }

  get plaintext(): string | null {
    if (this.madePlaintext === undefined) {
      const stored = this.isCut ? null : this.record.plaintext;
      const text = stored ?? (this.shown && plainTextOf(this.shown));
      this.madePlaintext = this.url.expand(text);
    }
    return this.madePlaintext;
  }

  get excerpt(): string | null {
    if (this.isWithheld) return '';
    return (this.madeExcerpt ??=
      this.url.expand(this.record.custom_excerpt) ??
      (this.plaintext?.slice(0, EXCERPT_LENGTH) || (this.isCut ? '' : null)));
  }
}
