import type { EditorBlock } from '../blocks/block';
import { textHtml } from '../blocks/fragment';
import { EVERYONE, type Visibility } from '../blocks/visibility';
import { bookmarkCard, codeCard, figure, PAYWALL } from '../cards';
import { markdownCardHtml } from '../markdown-card';
import { header, signup } from './banners';
import { button, callout, callToAction, product, toggle } from './boxes';
import { gallery, image } from './images';
import { audio, file, transistor, video } from './media';
import { textBlockHtml } from './text';

const GATE_MARK = /<!--(?=kg-gated-block:)/g;

/** The HTML that Ghost stores for a post. The API takes out what a reader may not see. */
export function webHtml(blocks: readonly EditorBlock[]): string {
  return blocks.map((block) => gated(block.visibility.web, blockHtml(block))).join('');
}

function gated({ nonMember, segments }: Visibility['web'], html: string): string {
  if (!html || (!nonMember && segments.length === 0)) return '';
  if (nonMember && segments.join() === EVERYONE.web.segments.join()) return html;
  const terms = `nonMember:${nonMember} memberSegment:"${segments.join()}"`;
  // A gate that was pasted into the card would end this one early.
  const body = html.replace(GATE_MARK, '<!-- ');
  return `\n<!--kg-gated-block:begin ${terms} -->${body}<!--kg-gated-block:end-->\n`;
}

/** One block, whoever may see it. */
export function blockHtml(block: EditorBlock): string {
  switch (block.type) {
    case 'paragraph':
    case 'heading':
    case 'quote':
    case 'aside':
    case 'list':
      return textBlockHtml(block);
    case 'audio':
      return audio(block);
    case 'bookmark':
      return (
        block.url.trim() && bookmarkCard(block, textHtml, ['title', 'description', 'metadata'])
      );
    case 'button':
      return button(block);
    case 'call-to-action':
      return callToAction(block);
    case 'callout':
      return callout(block);
    case 'codeblock':
      return block.code.trim() && codeCard(block, textHtml);
    case 'email':
    case 'email-cta':
      return '';
    case 'embed':
      if (!block.url && !block.html && block.embedType !== 'twitter') return '';
      return figure('kg-embed-card', block.html, block.caption);
    case 'file':
      return file(block);
    case 'gallery':
      return gallery(block);
    case 'header':
      return header(block);
    case 'horizontalrule':
      return '<hr>';
    case 'html':
      return (
        block.html && `\n<!--kg-card-begin: html-->\n${block.html}\n<!--kg-card-end: html-->\n`
      );
    case 'image':
      return image(block);
    case 'markdown':
      return markdownCardHtml(block.markdown);
    case 'paywall':
      return PAYWALL;
    case 'product':
      return product(block);
    case 'signup':
      return signup(block);
    case 'toggle':
      return toggle(block);
    case 'transistor':
      return transistor();
    case 'video':
      return video(block);
  }
}
