import { attribute, dataAttributes } from '../helpers/kit/markup';

/** What may stand before the first thing in a head. */
const PROLOGUE = /\s+|<!--[^]*?-->|<(!doctype|html|head)(?=[\s>])("[^"]*"|'[^']*'|[^"'>])*>/iy;

export function clientTag(source: string, data: Readonly<Record<string, unknown>>): string {
  return `<script type="module" async src="${attribute(source)}" ${dataAttributes(data)}></script>`;
}

/**
 * Puts a tag first in the head. A search for `</head>` or `</body>` could stop inside a script or
 * a title, and the end of the page may lie in a comment that the author has not closed yet.
 */
export function withTag(html: string, tag: string): string {
  const prologue = new RegExp(PROLOGUE);
  let at = 0;
  for (let found; (found = prologue.exec(html));) {
    if (found[1]) at = prologue.lastIndex;
    if (found[1]?.toLowerCase() === 'head') break;
  }
  return html.slice(0, at) + tag + html.slice(at);
}
