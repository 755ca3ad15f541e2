import { attribute, dataAttributes } from '../helpers/shared/markup';
import type { ScriptTagData } from './protocol';

/** What may come before the first child of `<head>`. */
const PROLOGUE = /\s+|<!--[^]*?-->|<(!doctype|html|head)(?=[\s>])("[^"]*"|'[^']*'|[^"'>])*>/iy;

export function scriptTag(source: string, data: ScriptTagData): string {
  return `<script type="module" async src="${attribute(source)}" ${dataAttributes({ ...data })}></script>`;
}

/**
 * Puts a tag first in the head. A search for `</head>` or `</body>` could stop inside a script or
 * a title, and the end of the page may be in a comment that the author has not closed yet.
 */
export function injectTag(html: string, tag: string): string {
  const prologue = new RegExp(PROLOGUE);
  let offset = 0;
  for (let match; (match = prologue.exec(html));) {
    if (match[1]) offset = prologue.lastIndex;
    if (match[1]?.toLowerCase() === 'head') break;
  }
  return html.slice(0, offset) + tag + html.slice(offset);
}
