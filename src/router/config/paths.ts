import { nearestName } from '../../diagnostics/nearest';
import type { Section } from './section';

export const POST_TOKENS = ['slug', 'id', 'year', 'month', 'day', 'primary_tag', 'primary_author'];
export const TAXONOMY_TOKENS = ['slug', 'id'];

/** The key of a route or collection. Here `:name` is a wildcard, and `{name}` is only text. */
export function readPath(entry: Section): string {
  checkSlashes(entry, entry.name);
  const [token] = tokensOf(entry.name);
  if (token !== undefined) {
    entry.warn(
      'token-in-route',
      `{${token}} is filled in only in permalinks; here it is part of the address.`,
      `Write the address out, or use :${token} to match any segment.`,
    );
  }
  return entry.name;
}

export function readPostPermalink(field: Section): string {
  return readPermalink(field, '/{slug}/', POST_TOKENS, ['slug', 'id']);
}

export function readTaxonomyPermalink(field: Section): string {
  return readPermalink(field, `/${field.name}/{slug}/`, TAXONOMY_TOKENS, ['slug']);
}

function readPermalink(
  field: Section,
  example: string,
  known: readonly string[],
  identifying: readonly string[],
): string {
  const permalink = field.text(example);
  if (!permalink) field.expected('a permalink', `For example, ${field.name}: ${example}`);
  checkSlashes(field, permalink);
  const withBraces = permalink.replace(/(?<=\/):(\w+)/g, '{$1}');
  if (withBraces !== permalink) {
    field.fail('A permalink takes its tokens in braces, not after a colon.', `Write ${withBraces}`);
  }

  const tokens = tokensOf(permalink);
  const unknown = tokens.filter((token) => !known.includes(token));
  for (const token of unknown) {
    const nearest = nearestName(token, known) ?? known.find((name) => name === `primary_${token}`);
    field.warn(
      'unknown-permalink-token',
      `{${token}} is not a token of this permalink, so its addresses lead nowhere.`,
      nearest ? `Did you mean {${nearest}}?` : `The tokens are {${known.join('}, {')}}.`,
    );
  }
  if (unknown.length === 0 && !tokens.some((token) => identifying.includes(token))) {
    const message = `Nothing in ${permalink} says which one to show, so it leads nowhere.`;
    field.warn('permalink-without-slug', message, 'Add {slug}.');
  }
  return permalink;
}

function tokensOf(path: string): string[] {
  return Array.from(path.matchAll(/\{([^{}/]*)\}/g), ([, name = '']) => name);
}

function checkSlashes(at: Section, path: string): void {
  const [opens, closes] = [path.startsWith('/'), path.endsWith('/')];
  if (opens && closes) return;
  const fixed = `${opens ? '' : '/'}${path}${closes || !path ? '' : '/'}`;
  at.fail(`"${path}" does not ${opens ? 'end' : 'begin'} with a slash.`, `Write ${fixed}`);
}
