import { type Fields, firstText, recordOf } from '../util/values';
import { entryIn, type MetaPage, type Versions } from './page';

export const PAGE_LABEL = ' (Page %)';

/**
 * `scope` is the data where the title is used; its own `meta_title` wins. `pageLabel` has `%`
 * for the page's number.
 */
export function titlesOf(page: MetaPage, scope: Fields, pageLabel = PAGE_LABEL): Versions<string> {
  const { site, is } = page;
  const given = firstText(scope.meta_title);
  if (given) return titles(given);
  if (is.home) return titles(firstText(site.settings.title), site.settings);

  const author = is.author && recordOf(scope.author);
  if (author) return titles(archiveTitle(page, author, pageLabel));
  const tag = is.tag && recordOf(scope.tag);
  if (tag) {
    const fallback = firstText(tag.meta_title, archiveTitle(page, tag, pageLabel));
    return is.paged ? titles(fallback) : titles(fallback, tag);
  }

  const entry = entryIn(scope, is);
  return entry
    ? titles(firstText(entry.meta_title, entry.title), entry)
    : titles((site.settings.title ?? '') + pageNumber(page, pageLabel));
}

/** Each of the subject's own titles, or else the default. */
function titles(untrimmed = '', own?: Fields): Versions<string> {
  const fallback = untrimmed.trim();
  return {
    plain: firstText(own?.meta_title)?.trim() ?? fallback,
    og: firstText(own?.og_title)?.trim() ?? fallback,
    twitter: firstText(own?.twitter_title)?.trim() ?? fallback,
  };
}

function archiveTitle(page: MetaPage, { name }: Fields, pageLabel: string): string {
  const { title } = page.site.settings;
  const rest = (title ? ` ${title}` : '') + (page.is.paged ? pageNumber(page, pageLabel) : '');
  return rest ? `${name} -${rest}` : String(name);
}

function pageNumber({ data }: MetaPage, label: string): string {
  const pagination = recordOf(data.pagination);
  return Number(pagination?.total) > 1 ? label.replace('%', `${pagination?.page}`) : '';
}
