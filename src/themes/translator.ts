import { BoundedCache, KB, MB } from '../cache/bounded-cache';
import { lazyPackage } from '../util/lazy-package';
import { fileInside } from '../files/folder';
import { parseJson } from '../files/json';
import type { TextOverlay } from '../files/overlay';
import { type Fields, fieldsOf, firstText, ownEntry } from '../util/values';

type Format = (values: Fields) => unknown;

const messageFormats = lazyPackage<{
  default: new (message: string, locale: string) => { format: Format };
}>('intl-messageformat');

const PLACEHOLDER = /\{(\w+)\}/g;
const NEEDS_GRAMMAR = /[{}\\]|''/;

/** The strings of one locale. Without a file for it, Ghost uses en.json. */
export class Translator {
  /** The file in use, if the theme has one. */
  readonly file: string | undefined;
  /** Whether that file is the locale's own. */
  readonly hasOwnFile: boolean;
  readonly strings: Fields;
  private readonly formats = new BoundedCache<Format>(MB, () => KB);

  constructor(
    themeFolder: string,
    readonly locale: string,
    overlay: TextOverlay,
  ) {
    const find = (name: string): string | undefined =>
      /^[\w-]+$/.test(name) ? fileInside(themeFolder, `locales/${name}.json`) : undefined;
    this.hasOwnFile = !!find(locale);
    this.file = find(locale) ?? find('en');
    this.strings = this.file ? readLocale(this.file, overlay) : {};
  }

  has(key: string): boolean {
    return Object.hasOwn(this.strings, key);
  }

  keys(): string[] {
    return Object.keys(this.strings);
  }

  /** Compiles the key's ICU message. Throws if it is malformed. The result throws if a value is missing. */
  formatOf(key: string): Format {
    return this.formats.remember(key, () => this.compile(key));
  }

  private compile(key: string): Format {
    const message = firstText(ownEntry(this.strings, key)) ?? key;
    if (!NEEDS_GRAMMAR.test(message.replace(PLACEHOLDER, ''))) return simpleFormat(message);
    return new (messageFormats().default)(message, this.locale).format;
  }
}

export function readLocale(file: string, overlay: TextOverlay): Fields {
  return fieldsOf(parseJson(overlay.readText(file, 'locale file'), file));
}

function simpleFormat(message: string): Format {
  if (!message.includes('{')) return () => message;
  return (values) =>
    message.replace(PLACEHOLDER, (_, name: string) => {
      if (!Object.hasOwn(values, name)) throw new Error(`no value is given for {${name}}`);
      return values[name] || values[name] === 0 ? String(values[name]) : '';
    });
}
