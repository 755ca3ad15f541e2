import { createHash } from 'node:crypto';
import { lazyPackage } from '../../util/lazy-package';

const ghostString = lazyPackage<{ slugify(text: string): string }>('@tryghost/string');

function digest(kind: string, key: string): string {
  return createHash('sha256').update(`${kind}\0${key}`).digest('hex');
}

/** Shaped like one of Ghost's ids, and the same on every run. */
export function stableId(kind: string, key: string): string {
  return digest(kind, key).slice(0, 24);
}

export function stableUuid(kind: string, key: string): string {
  return digest(`${kind} uuid`, key).replace(
    /^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/,
    '$1-$2-4$3-8$4-$5',
  );
}

/** The slug that Ghost would make of a name. A name with no letters still gets one. */
export function slugFrom(name: string): string {
  if (/^[a-z0-9]+([ -][a-z0-9]+)*$/i.test(name)) return name.toLowerCase().replaceAll(' ', '-');
  return ghostString().slugify(name) || stableId('slug', name).slice(0, 8);
}

/** A given slug stays as it is, unless it could not be one segment of an address. */
export function safeSlug(slug: string): string {
  return /^[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_-]+$/u.test(slug) ? slug : slugFrom(slug);
}
