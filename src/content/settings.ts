import { PlanchetteError } from '../diagnostics/diagnostic';
import { isRecord } from '../util/values';
import { SOCIAL_NETWORKS } from './records';
import type { SiteUrl } from './site-url';

export interface NavigationItem {
  readonly url: string;
  readonly label?: string;
  readonly icon?: string;
  readonly visibility?: string;
}

const IMAGE_KEYS = [
  'logo',
  'icon',
  'cover_image',
  'og_image',
  'twitter_image',
  'portal_button_icon',
] as const;

const TEXT_KEYS = [
  'title',
  'description',
  'accent_color',
  ...SOCIAL_NETWORKS,
  'codeinjection_head',
  'codeinjection_foot',
  'meta_title',
  'meta_description',
  'og_title',
  'og_description',
  'twitter_title',
  'twitter_description',
  'heading_font',
  'body_font',
  'announcement_content',
  'portal_signup_terms_html',
  'site_uuid',
] as const;

const TEXT_DEFAULTS = {
  locale: 'en',
  timezone: 'Etc/UTC',
  members_signup_access: 'all',
  members_support_address: 'noreply',
  comments_enabled: 'off',
  announcement_background: 'dark',
  portal_button_style: 'icon-and-text',
  portal_button_signup_text: 'Subscribe',
  portal_default_plan: 'yearly',
};

const FLAG_DEFAULTS = {
  paid_members_enabled: false,
  recommendations_enabled: false,
  llms_enabled: true,
  outbound_link_tagging: false,
  members_track_sources: true,
  portal_name: true,
  portal_button: false,
  portal_signup_checkbox_required: false,
  portal_signup_gift_promotion: true,
  portal_account_gift_promotion: true,
};

const NAVIGATION_KEYS = ['navigation', 'secondary_navigation'] as const;
const LIST_KEYS = ['portal_plans', 'announcement_visibility'] as const;
/** Not Ghost's, which counts its members. None is ever loaded here. */
export const COUNT_KEYS = ['total_members', 'total_paid_members'] as const;

/** Every setting that is ever loaded. Each shows, or has its effect, in Ghost's public pages. */
export const PUBLIC_SETTING_KEYS: ReadonlySet<string> = new Set([
  ...IMAGE_KEYS,
  ...TEXT_KEYS,
  ...Object.keys(TEXT_DEFAULTS),
  ...Object.keys(FLAG_DEFAULTS),
  ...NAVIGATION_KEYS,
  ...LIST_KEYS,
  ...COUNT_KEYS,
  'labs',
]);

export type Settings = Readonly<
  Record<(typeof IMAGE_KEYS | typeof TEXT_KEYS)[number], string | null> &
    Record<keyof typeof TEXT_DEFAULTS, string> &
    Record<keyof typeof FLAG_DEFAULTS | 'members_enabled', boolean> &
    Record<(typeof COUNT_KEYS)[number], number> &
    Record<(typeof NAVIGATION_KEYS)[number], readonly NavigationItem[]> &
    Record<(typeof LIST_KEYS)[number], readonly string[]> & { labs: Record<string, boolean> }
>;

/** Gives each public setting its type and default, and its addresses the site's URL. */
export function readSettings(raw: Readonly<Record<string, unknown>>, url: SiteUrl): Settings {
  const text = (key: string): string | null =>
    raw[key] == null || raw[key] === '' ? null : url.expand(String(raw[key]));
  const texts = mapValues(TEXT_DEFAULTS, (key) => text(key) ?? TEXT_DEFAULTS[key]);
  const flags = mapValues(FLAG_DEFAULTS, (key) =>
    raw[key] == null ? FLAG_DEFAULTS[key] : isOn(raw[key]),
  );
  const members = texts.members_signup_access !== 'none';
  return {
    ...fromKeys(IMAGE_KEYS, (key) => url.link(text(key))),
    ...fromKeys(TEXT_KEYS, text),
    ...fromKeys(NAVIGATION_KEYS, (key) => navigationOf(raw[key], url)),
    ...fromKeys(LIST_KEYS, (key) => listOf(raw[key]).map(String)),
    ...fromKeys(COUNT_KEYS, (key) => readCount(key, raw[key])),
    ...texts,
    ...flags,
    members_enabled: members,
    paid_members_enabled: members && flags.paid_members_enabled,
    labs: { ...labsOf(raw.labs), members },
  };
}

export function isOn(value: unknown): boolean {
  return ['true', '1'].includes(String(value).toLowerCase());
}

/** Reads 1234, "1234" and "1,234". Undefined for what is not a whole number. */
export function countOf(value: unknown): number | undefined {
  const text = String(value ?? '').trim() || '0';
  return /^(\d{1,15}|\d{1,3}(,\d{3}){1,4})$/.test(text)
    ? Number(text.replaceAll(',', ''))
    : undefined;
}

/** `file` names the source of the value in the error. */
export function readCount(key: string, value: unknown, file?: string): number {
  const count = countOf(value);
  if (count !== undefined) return count;
  throw new PlanchetteError({
    code: 'bad-option',
    message: `The setting ${key} must be a whole number, and is ${JSON.stringify(value)}.`,
    hint: 'Write it as in 1200.',
    file,
  });
}

function navigationOf(value: unknown, url: SiteUrl): NavigationItem[] {
  return listOf(value)
    .filter(isRecord)
    .filter((item) => typeof item.url === 'string')
    .map(({ url: target, label, icon, visibility }) => ({
      ...(label != null && { label: String(label) }),
      url: url.expand(String(target)),
      ...(typeof icon === 'string' && { icon: url.expand(icon) }),
      ...(typeof visibility === 'string' && { visibility }),
    }));
}

function labsOf(value: unknown): Record<string, boolean> {
  const labs = structured(value);
  return isRecord(labs) ? mapValues(labs, (key) => labs[key] === true) : {};
}

function listOf(value: unknown): unknown[] {
  const list = structured(value);
  return Array.isArray(list) ? list : [];
}

/** An export holds lists and objects as JSON text; Ghost treats broken text as unset. */
function structured(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return undefined;
  }
}

function fromKeys<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}

function mapValues<Key extends string, Value>(
  table: Record<Key, unknown>,
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return fromKeys(Object.keys(table) as Key[], valueOf);
}
