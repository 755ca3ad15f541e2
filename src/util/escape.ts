/** One escaper for each kind of output. What a helper prints goes through Handlebars' own. */

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};
const entityOf = (character: string): string => ENTITIES[character] ?? character;

/** XML has no way to write these at all, and one of them makes a reader refuse the whole file. */
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** For text between the tags of HTML or XML. */
export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, entityOf);
}

/** For HTML text, or an attribute in double quotes. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, entityOf);
}

export function escapeXml(text: string): string {
  return validXml(text).replace(/[&<>"']/g, entityOf);
}

/** The text without the characters that XML cannot hold. */
export function validXml(text: string, replacement = ''): string {
  return text.replace(NOT_IN_XML, replacement);
}

/** JSON that cannot end the `<script>` that holds it. Ghost spells the digits in two ways. */
export function escapeJson(
  json: string,
  unsafe: RegExp,
  letters: 'lower' | 'upper' = 'lower',
): string {
  return json.replace(unsafe, (character) => {
    const digits = character.charCodeAt(0).toString(16).padStart(4, '0');
    return `\\u${letters === 'upper' ? digits.toUpperCase() : digits}`;
  });
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');
}

/** For a header or a line of Markdown, where a line break would start something else. */
export function oneLine(value: unknown): string {
  return typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : '';
}
