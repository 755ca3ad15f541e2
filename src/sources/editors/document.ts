import { isRecord } from '../../util/values';
import { type Row, text } from '../rows/fields';
import {
  bookmarkCard,
  buttonCard,
  calloutCard,
  codeCard,
  figure,
  galleryCard,
  imageCard,
  PAYWALL,
} from './cards';
import { HeadingIds } from './heading-ids';
import type { MarkdownRenderer } from './markdown';

/** What Lexical and Mobiledoc share while one post is rendered: cards, and heading ids. */
export class EditorDocument {
  readonly headingIds = new HeadingIds();
  /** The kinds of card that could not be rendered. */
  readonly leftOut = new Set<string>();

  constructor(private readonly markdown: MarkdownRenderer) {}

  card(kind: string, card: Row): string {
    const html = isForMembersOnly(card) ? undefined : this.render(kind, card);
    if (html === undefined) this.leftOut.add(kind);
    return html ?? '';
  }

  private render(kind: string, card: Row): string | undefined {
    switch (kind) {
      case 'markdown':
      case 'card-markdown':
        return this.markdown.render(text(card, 'markdown') ?? '', { ids: this.headingIds });
      case 'html':
        return `\n<!--kg-card-begin: html-->\n${text(card, 'html') ?? ''}\n<!--kg-card-end: html-->\n`;
      case 'embed':
        return figure('kg-embed-card', text(card, 'html') ?? '', text(card, 'caption'));
      case 'hr':
      case 'horizontalrule':
        return '<hr>';
      case 'code':
      case 'codeblock':
        return codeCard(card);
      case 'image':
        return imageCard(card);
      case 'gallery':
        return galleryCard(card);
      case 'bookmark':
        return bookmarkCard(card);
      case 'callout':
        return calloutCard(card);
      case 'button':
        return buttonCard(card);
      case 'paywall':
        return PAYWALL;
      case 'email':
      case 'email-cta':
        return '';
      default:
        return undefined;
    }
  }
}

function isForMembersOnly({ visibility }: Row): boolean {
  if (!isRecord(visibility)) return false;
  const { web, showOnWeb, emailOnly } = visibility;
  return isRecord(web) ? web.nonMember === false : showOnWeb === false || emailOnly === true;
}
