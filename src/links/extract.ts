import { lazyPackage } from '../util/lazy-package';

const entities = lazyPackage<{ decodeHTMLAttribute(text: string): string }>('entities/decode');

const ATTRIBUTES = String.raw`[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>`;
const LINKING = 'a|img|link|meta|source|video|audio|track|iframe|embed|object|area|use|image|base';
const MARKUP = new RegExp(
  String.raw`<(?:(?:${LINKING})\s${ATTRIBUTES}|(script|style|textarea)(?=[\s>])${ATTRIBUTES}|!--)`,
  'gi',
);
const ATTRIBUTE = /\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
const CSS_ADDRESS =
  /\/\*[^]*?\*\/|(?:url\(\s*|@import\s*(?=["']))(?:"([^"]*)"|'([^']*)'|([^\s"')]+))/gi;
const CANDIDATE = /[\s,]*(\S*[^\s,])(?:,|\s[^,]*|$)/g;
/** It starts at the fixed words, which are quick to find, and looks back for the address's start. */
const UPLOAD =
  /\/content\/(?:images|media|files)\/(?<=([^\0- !"'(,;<=>[`]*)\/content\/\w+\/)[^\s"'<>\\]+/g;
const RAW_TEXT_ENDS = new Map(
  ['script', 'style', 'textarea'].map((name) => [name, new RegExp(`</${name}`, 'gi')]),
);

/** Calls back with each tag that may hold an address, outside comments and scripts. */
export function eachLinkingTag(html: string, callback: (tag: string) => void): void {
  const markup = new RegExp(MARKUP);
  for (let match = markup.exec(html); match; match = markup.exec(html)) {
    const [tag, rawText] = match;
    const start = markup.lastIndex;
    const endTag = rawText && RAW_TEXT_ENDS.get(rawText.toLowerCase());
    // Most meta tags differ on every page and name no file, so they are not worth remembering.
    const isSkipped = tag === '<!--' || (tag.startsWith('<meta') && !tag.includes(':image'));
    if (!isSkipped) callback(tag);
    if (endTag) endTag.lastIndex = start;
    const end = endTag
      ? endTag.exec(html)?.index
      : tag === '<!--'
        ? html.indexOf('-->', start - 2)
        : start;
    if (end === undefined || end < 0) return;
    markup.lastIndex = end;
  }
}

export function addressesInTag(tag: string): string[] {
  const addresses: string[] = [];
  const isMeta = /^<meta/i.test(tag);
  if (isMeta && !/["'=](og|twitter):image["'\s]/.test(tag)) return addresses;
  if (/\srel=["']?(preconnect|dns-prefetch)/i.test(tag)) return addresses;
  for (const [, rawName = '', double, single, bare] of tag.matchAll(ATTRIBUTE)) {
    const [name, value] = [rawName.toLowerCase(), double ?? single ?? bare ?? ''];
    if (/^(image|data-)?srcset$/.test(name)) {
      for (const [, address = ''] of decoded(value).matchAll(CANDIDATE)) addresses.push(address);
    } else if (
      isMeta ? name === 'content' : /^((xlink:)?href|(data-)?src|poster|data)$/.test(name)
    ) {
      addresses.push(decoded(value).trim());
    }
  }
  return addresses;
}

export function addressesInCss(css: string): string[] {
  return [...css.matchAll(CSS_ADDRESS)].flatMap(
    ([, double, single, bare]) => double ?? single ?? bare ?? [],
  );
}

/** Calls back with whatever looks like an upload's address: in a style, a script, JSON or XML. */
export function eachUploadMention(text: string, callback: (mention: string) => void): void {
  for (const { 0: rest, 1: start = '', index } of text.matchAll(UPLOAD)) {
    callback(text.slice(index - start.length, index + rest.length));
  }
}

/** A mention runs on into whatever follows it, so each place where it may end gives an address. */
export function addressesInMention(mention: string): string[] {
  return decoded(mention)
    .split(/,(?=\/|https?:)/)
    .flatMap((text) => [
      text,
      ...[...text.matchAll(/[)"'<\],;]/g)].map(({ index }) => text.slice(0, index)),
    ]);
}

function decoded(text: string): string {
  return text.includes('&') ? entities().decodeHTMLAttribute(text) : text;
}
