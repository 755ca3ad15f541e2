import { COUNT_KEYS, PUBLIC_SETTING_KEYS, readSettings } from '../content/settings';
import { SiteUrl } from '../content/site-url';
import { didYouMean } from '../diagnostics/nearest';
import { fontNames } from '../meta/fonts';
import { DEFAULT_URL } from '../site/options';
import type { FrontMatterFields } from '../sources/markdown/fields';
import { navigationIn, timezoneIn } from '../sources/markdown/site-file';
import { type Fields, fieldsOf } from '../util/values';
import {
  colour,
  count,
  flag,
  image,
  oneOf,
  readEach,
  readTable,
  text,
  type ValueReader,
  words,
} from './read-values';

export const IMAGE_SETTINGS = ['logo', 'icon', 'cover_image', 'og_image', 'twitter_image'];
export const AUDIENCES = ['visitors', 'free_members', 'paid_members'];
export const LOCALE = /^[a-z]{2,8}([-_][a-z\d]{1,8}){0,4}$/i;
export const SETTING_CHOICES = {
  comments_enabled: ['off', 'all', 'paid'],
  members_signup_access: ['all', 'paid', 'invite', 'none'],
  announcement_background: ['dark', 'light', 'accent'],
  portal_default_plan: ['yearly', 'monthly'],
  portal_button_style: ['icon-and-text', 'icon-only', 'text-only'],
};

/** Site settings as a person typed them. Throws at the first that is wrong. */
export function readScenarioSettings(fields: FrontMatterFields): Fields {
  const defaults = fieldsOf(readSettings({}, new SiteUrl(DEFAULT_URL)));
  const keys = [...PUBLIC_SETTING_KEYS];
  const flags = keys.filter((key) => typeof defaults[key] === 'boolean');
  const choices = Object.entries(SETTING_CHOICES).map(([key, values]) => [key, oneOf(...values)]);
  const readers: Record<string, ValueReader> = {
    ...readEach(keys, text),
    ...readEach(flags, flag),
    ...readEach(COUNT_KEYS, count),
    ...readEach(IMAGE_SETTINGS, image),
    ...readEach(['navigation', 'secondary_navigation'], menu),
    ...Object.fromEntries(choices),
    accent_color: colour,
    heading_font: font('heading'),
    body_font: font('body'),
    locale,
    timezone: timezoneIn,
    announcement_visibility: someOf(AUDIENCES),
    portal_plans: someOf(['free', 'monthly', 'yearly']),
    labs,
  };
  return readTable(fields, readers, 'the site settings');
}

function menu(fields: FrontMatterFields, key: string): Fields[] {
  const items = fields.value(key) === null ? [] : navigationIn(fields, key);
  const broken = items.find(({ url }) => url === undefined);
  if (!broken) return items;
  const hint = 'Write each item as in "About: /about/", with quotes around an address that has #.';
  throw fields.error(key, `has no address for "${String(broken.label)}"`, hint);
}

function font(kind: 'heading' | 'body'): ValueReader {
  return (fields, key) => {
    const written = fields.text(key);
    if (written === undefined) return undefined;
    const names = fontNames()[kind];
    const name = names.find((each) => each.toLowerCase() === written.toLowerCase());
    if (name) return name;
    const hint = didYouMean(written, names) ?? `Use one of ${names.join(', ')}.`;
    throw fields.error(key, `is not one of Ghost's ${kind} fonts`, hint);
  };
}

function locale(fields: FrontMatterFields, key: string): string | undefined {
  const written = fields.text(key);
  if (written === undefined || LOCALE.test(written)) return written;
  throw fields.error(key, 'must be a language code', 'Write it as in de or pt-BR.');
}

function someOf(choices: readonly string[]): ValueReader {
  return (fields, key) => {
    const written = words(fields, key);
    const wrong = written.find((word) => !choices.includes(word));
    if (wrong === undefined) return written;
    throw fields.error(key, `cannot have "${wrong}"`, `Use any of ${choices.join(', ')}.`);
  };
}

function labs(fields: FrontMatterFields, key: string): Fields {
  const table = fields.child(key);
  return Object.fromEntries(table.keys.map((name) => [name, table.flag(name)]));
}
