import { escape } from '../helpers/shared/markup';
import { escapeJson, escapeText } from '../util/escape';

/** `target` is an absolute URL. */
export function redirectPage(target: string): string {
  const address = escape(target);
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>Moved</title>
<link rel="canonical" href="${address}">
<meta http-equiv="refresh" content="0; url=${address}">
<p>This page has moved to <a href="${address}">${address}</a>.</p>
</html>
`;
}

/** The same JSON or XML, spelt so that its text stays text when a host sends it as HTML. */
export function escapeForHtmlHost(body: string, extension: string): string {
  if (extension === 'json') return escapeJson(body, /</g);
  return body.replace(/<!\[CDATA\[([^]*?)\]\]>/g, (_, text: string) => escapeText(text));
}
