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
  { site: { settings, excerpts }, is }: MetaPage,
  scope: Fields,
  network: Network | undefined,
): string | undefined {
  const shared = (source: Fields): unknown => network && source[network.description];
  if (is.home) return firstText(shared(settings), settings.meta_description, settings.description);

  const term = recordOf((is.author && scope.author) || (is.tag && scope.tag));
  if (term) {
    if (is.paged && !network) return undefined;
    const ofSite = network && settings.meta_description;
    return (
      firstText(shared(term), term.meta_description) ??
      firstText(term.bio, term.description, ofSite)
    );
  }

  const entry = entryIn(scope, is);
  if (!entry) return undefined;
  if (!network) return firstText(entry.meta_description, entry.custom_excerpt);
  return (
    firstText(shared(entry), entry.custom_excerpt, entry.meta_description) ??
    firstText(excerpts.summary(firstText(entry.excerpt) ?? ''), settings.description)
  );
}
