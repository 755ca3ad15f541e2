// Turns a response into lines that two correct servers agree on. docs/internals/conformance.md lists what is left out.
const { createHash } = require('node:crypto');

const TOKEN =
  /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|<(script|style)\b(?:"[^"]*"|'[^']*'|[^>"'])*>[\s\S]*?<\/\1>|<[a-zA-Z/!?](?:"[^"]*"|'[^']*'|[^>"'])*>|[^<]+|</g;
const OPENING_TAG = /^<([a-zA-Z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^>"'])*)>([\s\S]*)$/;
const ATTRIBUTE = /[^\s="'/]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|\S+))?/g;
const NEEDS_GHOST =
  /^<meta [^>]*name="generator"|^<link [^>]*(?:rel="webmention"|type="text\/markdown")|^<script [^>]*\/public\/(?:member-attribution|comment-counts)\./;
const SETTINGS_KEPT =
  /^(title|description|logo|icon|accent_color|cover_image|facebook|twitter|bluesky|lang|locale|timezone|codeinjection_|navigation|secondary_navigation|meta_|og_|members_|paid_members_enabled|comments_enabled|url$|slack|mailgun|password|stripe)/;

const squeeze = (text) => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
const sortKeys = (_, value) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
const jsonLines = (value) => JSON.stringify(value, sortKeys, 1).split('\n').map(squeeze);

function tagLines(token) {
  const [, name, attributes, rest] = OPENING_TAG.exec(token) ?? [];
  if (!name) return [squeeze(token)];
  const tag = `<${[name, ...(attributes.match(ATTRIBUTE) ?? []).map(squeeze).sort()].join(' ')}>`;
  if (NEEDS_GHOST.test(tag)) return [];
  if (tag.includes('id="gh-members-styles"')) return [tag];
  if (tag.includes('application/ld+json')) {
    try {
      return [tag, ...jsonLines(JSON.parse(rest.replace(/<\/script>$/, '')))];
    } catch {
      // Compared as text below.
    }
  }
  return [tag + squeeze(rest)];
}

function markupLines(text) {
  const steady = text
    .replace(/\?v(=|&#x3D;)[\w-]+/g, '?v=HASH')
    .replace(
      /(<button class="gh-search-icon")[\s\S]*?<\/button>/g,
      (button, start) =>
        `${start}${button.includes('data-ghost-search') ? ' data-ghost-search' : ''}></button>`,
    )
    .replace(/<(generator|lastBuildDate)>[^<]*<\/\1>/g, '');
  return (steady.match(TOKEN) ?? []).flatMap(tagLines).filter(Boolean);
}

function xmlLines(text, now) {
  const isNow = (time) => Math.abs(Date.parse(time) - Date.parse(now)) < 600_000;
  const steady = text
    .replace(/<lastmod>([^<]*)</g, (whole, time) => (isNow(time) ? '<lastmod>NOW<' : whole))
    .replace(
      /(<urlset[^>]*>)([\s\S]*)(?=<\/urlset>)/,
      (_, start, urls) =>
        start +
        urls
          .split(/(?=<url>)/)
          .map(squeeze)
          .sort()
          .join(''),
    );
  return markupLines(steady);
}

function apiLines(text) {
  const answer = JSON.parse(text);
  if (answer.errors) return [`error ${answer.errors[0].type}`];
  if (answer.settings)
    answer.settings = Object.fromEntries(
      Object.entries(answer.settings).filter(([key]) => SETTINGS_KEPT.test(key)),
    );
  return jsonLines(answer);
}

function imageSize(bytes, type) {
  if (type === 'image/png') return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (type === 'image/webp' && bytes.toString('ascii', 12, 16) === 'VP8 ')
    return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
  if (type === 'image/webp' && bytes.toString('ascii', 12, 16) === 'VP8X')
    return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
  for (
    let at = 2;
    type === 'image/jpeg' && at + 9 < bytes.length;
    at += 2 + bytes.readUInt16BE(at + 2)
  ) {
    if (bytes[at + 1] >= 0xc0 && bytes[at + 1] <= 0xc2)
      return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)];
  }
  return [];
}

function normalise({ status, headers, body }, now) {
  if (headers.location) return [`${status} -> ${headers.location}`];
  const type = (headers['content-type'] ?? '').split(';')[0];
  const text = body.toString('utf8');
  const themed = /data-template=|--ghost-accent-color/.test(text);
  if (status >= 400 && type !== 'application/json' && !themed) return [String(status)];
  const head = `${status} ${type}`;
  try {
    if (type === 'application/json') return [head, ...apiLines(text)];
  } catch {
    return [head, 'not JSON'];
  }
  if (type === 'text/html') return [head, ...markupLines(text)];
  if (type.endsWith('xml')) return [head, ...xmlLines(text, now)];
  if (type.startsWith('image/')) return [head, imageSize(body, type).join('x')];
  if (type === 'text/plain') return [head, ...text.split('\n').map(squeeze).filter(Boolean)];
  return [head, createHash('sha1').update(body).digest('hex')];
}

module.exports = { normalise };
