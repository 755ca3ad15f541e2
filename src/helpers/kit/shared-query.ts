import type { Fields } from '../../files/values';
import { QUERY_FRAGMENT } from '../../themes/fragments';
import { expandFilter, FilterPathError, splitExcludedId } from './filter-text';
import type { Call } from './helper';
import type { Piece } from './kept-pieces';

/** Told of the rows of an "all but this post" query, before that post is taken out. */
export type OnRows = (rows: readonly Fields[]) => void;

/**
 * Draws a `{{#get}}` that reads nothing of the page but its filter once for each filter. "All but
 * this post" comes out the same for every post that the query would not have found anyway.
 */
export function drawShared(
  call: Call,
  draw: (call: Call, onRows?: OnRows) => string | undefined,
): string | undefined {
  const { site, shelf } = call.page;
  const filter = filterOf(call);
  if (!shelf || filter === undefined) return draw(call);
  const split = call.args[0] === 'posts' ? splitExcludedId(filter, site.memos) : undefined;
  const subject = split ? `all but one of ${split.shared}` : `all of ${filter}`;
  const key = `${shelf.number} ${call.hash[QUERY_FRAGMENT]} ${subject}`;
  const kept = site.kept.find(key);
  // Without the rows, as when the query failed, the post may have mattered.
  const fits = (ids: Piece['ids']): boolean => !split || (!!ids && !ids.includes(split.id));
  if (kept && fits(kept.ids)) return kept.text;

  const before = call.page.changeableReads();
  let ids: unknown[] | undefined;
  const text = draw(call, (rows) => (ids = rows.map(({ id }) => id)));
  if (fits(ids) && typeof text === 'string' && call.page.changeableReads() === before) {
    site.kept.keep(key, text, ids);
  }
  return text;
}

function filterOf(call: Call): string | undefined {
  const { filter } = call.hash;
  try {
    return typeof filter === 'string' ? expandFilter(filter, call) : undefined;
  } catch (error) {
    if (error instanceof FilterPathError) return undefined;
    throw error;
  }
}
