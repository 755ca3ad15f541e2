import { isRecord } from '../../util/values';
import { asList, asText, type Row } from '../rows/fields';
import { element, imageCard, openTag, safeHref } from './cards';
import type { EditorDocument } from './document';
import { escapeHtml } from '../../util/escape';

const SECTION = { text: 1, image: 2, list: 3, card: 10 };
const ATOM_MARKER = 1;
const INLINE_TAG = /^(a|b|code|em|i|s|strong|sub|sup|u)$/;

/** Mobiledoc 0.3, which Ghost 1 to 5 wrote. */
export function renderMobiledoc(source: Row, document: EditorDocument): string | undefined {
  if (!Array.isArray(source.sections) || /^0\.[12]/.test(String(source.version))) return undefined;
  const blocks = source.sections.map((section) => renderSection(asList(section), source, document));
  if (blocks.at(-1) === '<p></p>') blocks.pop();
  return blocks.join('');
}

function entryOf(table: unknown, index: unknown): readonly unknown[] {
  return asList(asList(table)[Number(index)]);
}

function renderSection(section: readonly unknown[], source: Row, document: EditorDocument): string {
  const [type, detail, content] = section;
  const tag = asText(detail)?.toLowerCase() ?? '';
  if (type === SECTION.image) return imageCard({ src: detail });
  if (type === SECTION.card) {
    const [name, payload] = entryOf(source.cards, detail);
    return document.card(asText(name) ?? 'unknown', isRecord(payload) ? payload : {});
  }
  if (type === SECTION.list) {
    const items = asList(content).map((item) => element('li', {}, renderMarkers(item, source)));
    return element(tag === 'ol' ? 'ol' : 'ul', {}, items.join(''));
  }
  if (type !== SECTION.text) return document.card('unknown', {});

  const html = renderMarkers(content, source);
  if (/^h[1-6]$/.test(tag)) {
    const words = html.replace(/<[^>]*>|&\w+;/g, '');
    return element(tag, { id: document.headingIds.next(words) }, html);
  }
  if (tag === 'aside') return element('blockquote', { class: 'kg-blockquote-alt' }, html);
  return element(tag === 'blockquote' ? tag : 'p', {}, html);
}

/** Each marker opens some markups, holds text or an atom, and closes the last few that are open. */
function renderMarkers(markers: unknown, source: Row): string {
  const closers: string[] = [];
  let html = '';
  for (const marker of asList(markers)) {
    const [type, opens, closeCount, value] = asList(marker);
    for (const index of asList(opens)) {
      const [name, pairs] = entryOf(source.markups, index);
      const tag = INLINE_TAG.exec(asText(name)?.toLowerCase() ?? '')?.[0] ?? 'span';
      const hrefAt = asList(pairs).indexOf('href');
      const href = hrefAt < 0 ? null : safeHref(asText(asList(pairs)[hrefAt + 1]));
      html += openTag(tag, { href });
      closers.push(`</${tag}>`);
    }
    const [atom, words] = type === ATOM_MARKER ? entryOf(source.atoms, value) : [null, value];
    html += atom === 'soft-return' ? '<br>' : escapeHtml(asText(words) ?? '');
    html += closers
      .splice(Math.max(0, closers.length - (Number(closeCount) || 0)))
      .reverse()
      .join('');
  }
  return html + closers.reverse().join('');
}
