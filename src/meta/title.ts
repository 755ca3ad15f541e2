import { type Fields, firstText, recordOf } from '../files/values';
import { entryIn, type MetaPage, type Network } from './page';

interface TitleOptions {
  readonly network?: Network;
  /** With `%` for the page's number. */
  readonly pageLabel?: string;
}

/** `scope` is the data where the title is asked for; its own `meta_title` wins. */
export function titleOf(page: MetaPage, scope: Fields, options: TitleOptions = {}): string {
  return (firstText(scope.meta_title) ?? titleByContext(page, scope, options) ?? '').trim();
}

function titleByContext(
  { site: { settings }, contexts, data }: MetaPage,
  scope: Fields,
  { network, pageLabel = ' (Page %)' }: TitleOptions,
): string | undefined {
  const has = (context: string): boolean => contexts.includes(context);
  const key = `${network ?? 'meta'}_title` as const;
  if (has('home')) return firstText(settings[key], settings.title);

  const pagination = recordOf(data.pagination);
  const number = Number(pagination?.total) > 1 ? pageLabel.replace('%', `${pagination?.page}`) : '';
  const archiveTitle = ({ name }: Fields): string => {
    const rest = (settings.title ? ` ${settings.title}` : '') + (has('paged') ? number : '');
    return rest ? `${name} -${rest}` : String(name);
  };
  const [author, tag] = [recordOf(scope.author), recordOf(scope.tag)];
  if (has('author') && author) return archiveTitle(author);
  if (has('tag') && tag)
    return firstText(!has('paged') && tag[key], tag.meta_title, archiveTitle(tag));

  const entry = entryIn(scope, has);
  return entry
    ? firstText(entry[key], entry.meta_title, entry.title)
    : (settings.title ?? '') + number;
}
