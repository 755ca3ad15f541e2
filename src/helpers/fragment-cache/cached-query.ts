import type { Fields } from '../../util/values';
import { QUERY_FRAGMENT } from '../../themes/compiler/fragments';
import { expandFilter, FilterPathError, splitExcludedId } from '../query/filter-text';
import type { Call } from '../runtime/helper';
import type { Fragment } from './fragment-cache';

/** Called with the rows of an "all but this post" query, before that post is taken out. */
export type OnRows = (rows: readonly Fields[]) => void;

/**
 * Renders a `{{#get}}` that reads nothing of the page but its filter once for each filter. "All but
 * this post" comes out the same for every post that the query would not have found anyway.
 */
export function renderCached(
  call: Call,
  render: (call: Call, onRows?: OnRows) => string | undefined,
): string | undefined {
  const { site, fragmentGroup } = call.page;
  const filter = filterOf(call);
  if (!fragmentGroup || filter === undefined) return render(call);
  const split = call.args[0] === 'posts' ? splitExcludedId(filter, site.memos) : undefined;
  const subject = split ? `all but one of ${split.shared}` : `all of ${filter}`;
  const key = `${fragmentGroup.number} ${call.hash[QUERY_FRAGMENT]} ${subject}`;
  const cached = site.fragments.get(key);
  // Without the rows, as when the query failed, the post may have mattered.
  const isReusable = (ids: Fragment['ids']): boolean =>
    !split || (!!ids && !ids.includes(split.id));
  if (cached && isReusable(cached.ids)) return cached.value;

  const before = call.page.changeableReads();
  let ids: unknown[] | undefined;
  const { value, readings } = site.dependencies.record(() =>
    render(call, (rows) => (ids = rows.map(({ id }) => id))),
  );
  if (isReusable(ids) && typeof value === 'string' && call.page.changeableReads() === before) {
    site.fragments.set(key, { value, readings, ids });
  }
  return value;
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
