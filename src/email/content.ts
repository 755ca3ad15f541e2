/** The part of a post that a segment is sent, in the markup of the web's cards. */
import { audienceOf, freePreview, mayRead, withBlocksFor } from '../api/gating';
import { readText } from '../content/long-text';
import type { Entry } from '../content/store';
import type { Report } from '../diagnostics/diagnostic';
import type { EditorBlock } from '../sources/editors/blocks/block';
import type { Card } from '../sources/editors/blocks/card-fields';
import { parseEditorSource } from '../sources/editors/blocks/parse';
import { element, figure, openTag } from '../sources/editors/cards';
import { blockHtml } from '../sources/editors/web/document';
import { escapeText } from '../util/escape';
import { button } from './markup';
import { withMarkedStrings } from './replacements';
import type { Segment } from './segment';

export interface EmailContent {
  readonly html: string;
  /** Whether the segment may read the post on the site. */
  readonly hasAccess: boolean;
  /** It stops at the paywall. With no access and no paywall, it is whole, as in Ghost. */
  readonly isTruncated: boolean;
}

export function contentFor(entry: Entry, segment: Segment, report: Report): EmailContent {
  const hasAccess = mayRead(entry, segment, true);
  const blocks = blocksOf(entry, report);
  if (!blocks) {
    const whole = readText(entry.record.html) ?? '';
    const preview = hasAccess ? undefined : freePreview(whole);
    const html = withBlocksFor(audienceOf(segment), preview ?? whole);
    return { html, hasAccess, isTruncated: preview !== undefined };
  }
  const end = hasAccess ? -1 : blocks.findIndex(({ type }) => type === 'paywall');
  const own = segment.status === 'free' ? 'status:free' : 'status:-free';
  const shown = (end < 0 ? blocks : blocks.slice(0, end)).filter(({ visibility }) =>
    visibility.email.segments.includes(own),
  );
  return { html: shown.map(emailBlockHtml).join(''), hasAccess, isTruncated: end >= 0 };
}

function blocksOf({ record }: Entry, report: Report): readonly EditorBlock[] | undefined {
  if (!record.editorSource) return undefined;
  const document = parseEditorSource(record.editorSource.editor, record.editorSource.document);
  if (document?.leftOut.length === 0) return document.blocks[0] && document.blocks;
  report({
    code: 'incomplete-email',
    severity: 'warning',
    message: document
      ? `The email of "${record.slug}" leaves out these cards: ${document.leftOut.join(', ')}.`
      : `The editor source of "${record.slug}" cannot be read, so its email has only what its page has.`,
    hint: 'Save it again in Ghost, and export anew.',
  });
  return document?.blocks;
}

function emailBlockHtml(block: EditorBlock): string {
  switch (block.type) {
    case 'email':
      return withMarkedStrings(block.html);
    case 'email-cta':
      return emailCallToAction(block);
    case 'embed':
      return block.url && /<iframe/i.test(block.html) ? embedLink(block) : blockHtml(block);
    default:
      return blockHtml(block);
  }
}

function emailCallToAction(card: Card<'email-cta'>): string {
  const align = card.alignment === 'center' ? 'center' : 'left';
  const hasButton = card.showButton && card.buttonText !== '' && card.buttonUrl !== '';
  const link = hasButton ? button(card.buttonUrl, escapeText(card.buttonText), { align }) : '';
  const html = withMarkedStrings(card.html + link);
  const divider = card.showDividers ? '<hr>' : '';
  return html && divider + element('div', { style: `text-align: ${align}` }, html) + divider;
}

/** No mail app plays an embed. The editor knows its page and its picture, which the HTML does not. */
function embedLink({ url: href, metadata, caption }: Card<'embed'>): string {
  const { thumbnail_url: src, title } = metadata;
  const picture = src && element('a', { href }, openTag('img', { src, alt: '' }));
  const link = element('p', { class: 'play' }, element('a', { href }, escapeText(title || href)));
  return figure('', picture + link, caption);
}
