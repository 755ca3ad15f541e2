import {
  isStoredText,
  type LongText,
  readText,
  type StoredText,
  storeText,
} from '../../content/long-text';
import type { ContentRecords } from '../../content/records';
import { isRecord } from '../../util/values';
import { ADDRESS_FIELD, HTML_FIELD, HTML_TAG } from '../rows/address-fields';

/** Gives an address's replacement, or the address itself. */
export type AddressMap = (address: string) => string;

const ATTRIBUTE = /(\s([\w:-]+)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;
const ADDRESS_ATTRIBUTE =
  /^(href|src|poster|action|content|data-[\w-]*(src|url|image|thumbnail))$/i;
const CSS_URL = /(?<=url\(\s{0,9}(?:["']|&quot;)?)(?!&quot;)[^\s"'()]+?(?=(?:["']|&quot;)?\s*\))/gi;
const STYLE_ELEMENT = /(?<=<style[^<>]{0,99}>)[^<]+/gi;
/** Ghost's plain text has a link's address in brackets after its words. */
const TEXT_LINK = /(?<=\[)https?:\/\/[^\s[\]]+(?=\])/g;

/**
 * Passes each stored address through `map`, but not those that a post only shows as text.
 * Text that `mayHold` refuses is not parsed, and a record with no change is kept as it is.
 */
export function mapAddresses(
  records: ContentRecords,
  map: AddressMap,
  mayHold: (text: LongText) => boolean = Boolean,
): ContentRecords {
  const mapText = (text: string, key: string): string => {
    if (!mayHold(text)) return text;
    if (ADDRESS_FIELD.test(key)) return map(text);
    if (HTML_FIELD.test(key)) return mapHtml(text, map);
    if (key === 'plaintext') return text.replace(TEXT_LINK, map);
    if (key === 'value' && /^\S+\/content\/images\/\S+$/.test(text)) return map(text);
    return key.endsWith('navigation') ? mapJson(text, mapValue) : text;
  };
  const mapStored = (stored: StoredText, key: string): unknown => {
    if (!mayHold(stored)) return stored;
    const text = readText(stored);
    const mapped = mapText(text, key);
    return mapped === text ? stored : storeText(stored.file, mapped);
  };
  const mapValue = (value: unknown, key = ''): unknown => {
    if (typeof value === 'string') return mapText(value, key);
    if (Array.isArray(value)) {
      const items = value.map((item) => mapValue(item));
      return items.some((item, index) => item !== value[index]) ? items : value;
    }
    if (!isRecord(value)) return value;
    if (isStoredText(value)) return mapStored(value, key);
    let result = value;
    for (const name of Object.keys(value)) {
      const item = value[name];
      const mapped = mapValue(item, name);
      if (mapped !== item) result = { ...result, [name]: mapped };
    }
    return result;
  };
  return mapValue(records) as ContentRecords;
}

function mapJson(text: string, mapValue: (value: unknown) => unknown): string {
  try {
    const value: unknown = JSON.parse(text);
    const mapped = mapValue(value);
    return mapped === value ? text : JSON.stringify(mapped);
  } catch {
    return text;
  }
}

function mapHtml(html: string, map: AddressMap): string {
  const mapAttribute = (whole: string, ...groups: (string | undefined)[]): string => {
    const [start = '', name = '', double, single, bare] = groups;
    const value = double ?? single ?? bare ?? '';
    const quote = bare === undefined ? whole.slice(-1) : '';
    return start + quote + mapAttributeValue(name, value, map) + quote;
  };
  return html
    .replace(HTML_TAG, (tag) => tag.replace(ATTRIBUTE, mapAttribute))
    .replace(STYLE_ELEMENT, (css) => css.replace(CSS_URL, map));
}

function mapAttributeValue(name: string, value: string, map: AddressMap): string {
  if (/srcset$/i.test(name)) return value.replace(/(?<=(?:^|,)\s{0,9})[^\s,]+/g, map);
  if (/^style$/i.test(name)) return value.replace(CSS_URL, map);
  return ADDRESS_ATTRIBUTE.test(name) ? map(value) : value;
}
