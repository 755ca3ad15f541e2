import { type Fields, firstText, recordOf } from '../files/values';
import { entryIn, type MetaPage, type Network } from './page';

/** For search engines, or for a social network, which falls back further. */
export function descriptionOf(
  page: MetaPage,
  scope: Fields,
  network?: Network,
): string | undefined {
  const text = firstText(scope.meta_description) ?? descriptionByContext(page, scope, network);
  return text?.trim() || undefined;
}

function descriptionByContext(
  { site: { settings, excerpts }, contexts }: MetaPage,
  scope: Fields,
  network: Network | undefined,
): string | undefined {
  const has = (context: string): boolean => contexts.includes(context);
  const shared = (source: Fields): unknown => network && source[`${network}_description`];
  if (has('home'))
    return firstText(shared(settings), settings.meta_description, settings.description);

  const term = recordOf((has('author') && scope.author) || (has('tag') && scope.tag));
  if (term) {
    if (has('paged') && !network) return undefined;
    const ofSite = network && settings.meta_description;
    return firstText(shared(term), term.meta_description, term.bio, term.description, ofSite);
  }

  const entry = entryIn(scope, has);
  if (!entry) return undefined;
  if (!network) return firstText(entry.meta_description, entry.custom_excerpt);
  return (
    firstText(shared(entry), entry.custom_excerpt, entry.meta_description) ??
    firstText(excerpts.summary(firstText(entry.excerpt) ?? ''), settings.description)
  );
}
