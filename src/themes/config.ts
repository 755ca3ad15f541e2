import type { Diagnostic } from '../diagnostics/diagnostic';
import { placeAtOffset } from '../diagnostics/place';
import { parseJson } from '../files/json';
import type { Overlay } from '../files/overlay';
import { fieldsOf, firstText, isRecord } from '../util/values';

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
}

const DEFAULT_POSTS_PER_PAGE = 5;

type Warn = (key: string, message: string, hint: string) => void;

/** A theme without a package.json gets Ghost's defaults. */
export function readThemeConfig(file: string | undefined, overlay: Overlay): ThemeConfig {
  const text = file ? overlay.readText(file, "theme's package.json") : '{}';
  const manifest = fieldsOf(parseJson(text, file ?? ''));
  const config = fieldsOf(manifest.config);
  const diagnostics: Diagnostic[] = [];
  const warn: Warn = (key, message, hint) => {
    const place = placeAtOffset(file ?? '', text, Math.max(0, text.indexOf(`"${key}"`)));
    diagnostics.push({ code: 'bad-theme-config', severity: 'warning', message, hint, ...place });
  };
  if (manifest.config != null && !isRecord(manifest.config)) {
    warn('config', '"config" is not an object, and is left out.', 'Write it in { braces }.');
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
  };
}

function postsPerPage(value: unknown, warn: Warn): number {
  if (value === undefined) return DEFAULT_POSTS_PER_PAGE;
  const count = Number.parseInt(String(value), 10);
  if (count > 0) return count;
  const message = `"posts_per_page" is ${JSON.stringify(value)}, so lists show 15 posts.`;
  warn('posts_per_page', message, 'Use a whole number above 0.');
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
    warn(key, `The custom setting "${key}" has no known type, and is left out.`, hint);
    return [];
  }
  const given = definition.default ?? null;
  const options = Array.isArray(definition.options) ? definition.options.map(String) : [];
  if (type === 'select' && !options.includes(String(given))) {
    const message = `The default of the custom setting "${key}" is not one of its options.`;
    warn(key, message, `Use one of: ${options.join(', ')}.`);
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
