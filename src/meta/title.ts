import { type Fields, firstText, recordOf } from '../files/values';
import { entryIn, type MetaPage, type Network } from './page';

const PAGE_LABEL = ' (Page %)';

/**
 * `scope` is the data where the title is asked for; its own `meta_title` wins. `pageLabel` has `%`
 * for the page's number.
 */
export function titleOf(
  page: MetaPage,
  scope: Fields,
  network?: Network,
  pageLabel = PAGE_LABEL,
): string {
  const key = network?.title ?? 'meta_title';
  return (firstText(scope.meta_title) ?? titleByContext(page, scope, key, pageLabel) ?? '').trim();
}

function titleByContext(
  page: MetaPage,
  scope: Fields,
  key: Network['title'] | 'meta_title',
  pageLabel: string,
): string | undefined {
  const { site, is } = page;
  if (is.home) return firstText(site.settings[key], site.settings.title);

  const author = is.author && recordOf(scope.author);
  if (author) return archiveTitle(page, author, pageLabel);
  const tag = is.tag && recordOf(scope.tag);
  if (tag) {
    return firstText(!is.paged && tag[key], tag.meta_title, archiveTitle(page, tag, pageLabel));
  }

  const entry = entryIn(scope, is);
  return entry
    ? firstText(entry[key], entry.meta_title, entry.title)
    : (site.settings.title ?? '') + pageNumber(page, pageLabel);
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
