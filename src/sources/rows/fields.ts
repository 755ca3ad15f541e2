import { ownEntry } from '../../util/values';
import type { SharingFields } from '../../content/records';

/** One post, tag, author… as a source gave it: anything may be missing or of another type. */
export type Row = Readonly<Record<string, unknown>>;

/** The first of these fields that holds something. Later names are those of older versions. */
export function field(row: Row, ...names: string[]): unknown {
  for (const name of names) {
    const value = ownEntry(row, name);
    if (value != null && value !== '') return value;
  }
  return undefined;
}

export function text(row: Row, ...names: string[]): string | null {
  return asText(field(row, ...names));
}

export function asText(value: unknown): string | null {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : null;
}

export function flag(row: Row, name: string, fallback: boolean): boolean {
  return asFlag(field(row, name)) ?? fallback;
}

export function asFlag(value: unknown): boolean | undefined {
  const word = asText(value)?.trim() ?? '';
  if (/^(1|true|yes|on)$/i.test(word)) return true;
  return /^(0|false|no|off)$/i.test(word) ? false : undefined;
}

export function number(row: Row, name: string): number | null {
  const value = Number(text(row, name) ?? NaN);
  return Number.isFinite(value) ? value : null;
}

/** A keyword such as a status, whatever its letter case. */
export function keyword(row: Row, name: string): string | undefined {
  return text(row, name)?.trim().toLowerCase();
}

export function asList(value: unknown): readonly unknown[] {
  if (value == null || value === '') return [];
  return Array.isArray(value) ? value : [value];
}

export const SHARING_KEYS: readonly string[] = Object.keys(sharingFields({}));

export function sharingFields(row: Row): SharingFields {
  return {
    meta_title: text(row, 'meta_title'),
    meta_description: text(row, 'meta_description'),
    og_image: text(row, 'og_image'),
    og_title: text(row, 'og_title'),
    og_description: text(row, 'og_description'),
    twitter_image: text(row, 'twitter_image'),
    twitter_title: text(row, 'twitter_title'),
    twitter_description: text(row, 'twitter_description'),
  };
}
