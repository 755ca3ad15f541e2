import type { Diagnostic, Place } from '../diagnostics/diagnostic';
import { parseJson } from '../files/json';
import { placeInJson } from '../files/json-places';
import type { TextOverlay } from '../files/overlay';
import { type Fields, fieldsOf, firstText, isRecord } from '../util/values';

export interface ImageSize {
  readonly width?: number;
  readonly height?: number;
}

const CUSTOM_TYPES = ['select', 'boolean', 'color', 'image', 'text'] as const;

export interface CustomSetting {
  readonly key: string;
  readonly type: (typeof CUSTOM_TYPES)[number];
  readonly default: string | boolean | null;
  readonly options: readonly string[];
  readonly description?: string;
  /** A filter over the other settings; while it fails, this one is null. */
  readonly visibility?: string;
}

export interface ThemeConfig {
  readonly name: string | undefined;
  readonly postsPerPage: number;
  readonly imageSizes: Readonly<Record<string, ImageSize>>;
  readonly cardAssets: unknown;
  readonly custom: readonly CustomSetting[];
  readonly diagnostics: readonly Diagnostic[];
  /** The whole of package.json as it is written, if the theme has one. */
  readonly manifest: Fields | undefined;
  /** Where a key of package.json is, or else its nearest parent. */
  readonly placeOf: (keys: readonly string[]) => Place;
}

const DEFAULT_POSTS_PER_PAGE = 5;

/** `keys` lead from `config` to what is wrong. */
type Warn = (keys: readonly string[], message: string, hint: string) => void;

/** A theme without a package.json gets Ghost's defaults. */
export function readThemeConfig(file: string | undefined, overlay: TextOverlay): ThemeConfig {
  const text = file ? overlay.readText(file, "theme's package.json") : '{}';
  const manifest = fieldsOf(parseJson(text, file ?? ''));
  const config = fieldsOf(manifest.config);
  const diagnostics: Diagnostic[] = [];
  const placeOf = (keys: readonly string[]): Place => placeInJson(file ?? '', text, keys);
  const warn: Warn = (keys, message, hint) => {
    const place = placeOf(['config', ...keys]);
    diagnostics.push({ code: 'bad-theme-config', severity: 'warning', message, hint, ...place });
  };
  if (manifest.config != null && !isRecord(manifest.config)) {
    warn([], '"config" is not an object, and is left out.', 'Write it in { braces }.');
  }
  return {
    name: firstText(manifest.name),
    postsPerPage: postsPerPage(config.posts_per_page, warn),
    imageSizes: imageSizes(config.image_sizes),
    cardAssets: config.card_assets,
    custom: Object.entries(fieldsOf(config.custom)).flatMap(([key, definition]) =>
      customSetting(key, definition, warn),
    ),
    diagnostics,
    manifest: file ? manifest : undefined,
    placeOf,
  };
}

function postsPerPage(value: unknown, warn: Warn): number {
  if (value === undefined) return DEFAULT_POSTS_PER_PAGE;
  const count = Number.parseInt(String(value), 10);
  if (count > 0) return count;
  const message = `"posts_per_page" is ${JSON.stringify(value)}, so lists show 15 posts.`;
  warn(['posts_per_page'], message, 'Use a whole number above 0.');
  return 15;
}

function imageSizes(value: unknown): Record<string, ImageSize> {
  const sizes = Object.entries(fieldsOf(value)).map(([name, size]) => {
    const sides = ['width', 'height'].map((side) => [side, Number(fieldsOf(size)[side])] as const);
    return [name, Object.fromEntries(sides.filter(([, pixels]) => pixels > 0))];
  });
  return Object.fromEntries(sizes) as Record<string, ImageSize>;
}

function customSetting(key: string, definition: unknown, warn: Warn): CustomSetting[] {
  const type = CUSTOM_TYPES.find((each) => each === fieldsOf(definition).type);
  if (!type || !isRecord(definition)) {
    const hint = `Give it one of: ${CUSTOM_TYPES.join(', ')}.`;
    warn(['custom', key], `The custom setting "${key}" has no known type, and is left out.`, hint);
    return [];
  }
  const given = definition.default ?? null;
  const options = Array.isArray(definition.options) ? definition.options.map(String) : [];
  if (type === 'select' && options.length > 0 && !options.includes(String(given))) {
    const message = `The default of the custom setting "${key}" is not one of its options.`;
    warn(['custom', key], message, `Use one of: ${options.join(', ')}.`);
  }
  return [
    {
      key,
      type,
      default: given === null || typeof given === 'boolean' ? given : String(given),
      options,
      description: firstText(definition.description),
      visibility: firstText(definition.visibility),
    },
  ];
}
