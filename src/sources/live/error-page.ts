/** Enough of a file to tell a page from it. */
export const SAMPLE_BYTES = 1024;

const PAGE_START =
  /^\s*(<\?xml[^>]*>\s*|<!--[^>]*>\s*)*<(!doctype html|html|head|body|title|h1)\b/i;
/** Uploads that may rightly begin as a page does. */
const MAY_HOLD_HTML = /\.(x?html?|txt|md)$/i;

/**
 * Whether a server gave a maintenance, sign-in or error page with status 200, in place of this
 * upload. `type` is the response's content type, which a cached file no longer has.
 */
export function isErrorPage(upload: string, start: Buffer, type = ''): boolean {
  // No text has a zero byte, and nearly every image and recording begins with one.
  if (start.includes(0) || MAY_HOLD_HTML.test(upload)) return false;
  const text = start.toString();
  if (PAGE_START.test(text)) return true;
  if (/\.svg$/i.test(upload) && /<svg\b/i.test(text)) return false;
  if (/html/i.test(type)) return true;
  if (upload.startsWith('files/') || /\.(svg|vtt|srt)$/i.test(upload)) return false;
  return /^\s*($|[<{])/.test(text) || /^text\/|json|xml/i.test(type);
}
