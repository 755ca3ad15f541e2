import { type Fields, firstText, recordOf } from '../util/values';
import { entryIn, type MetaPage, type Versions } from './page';

type Descriptions = Versions<string | undefined>;

/** The descriptions for social networks have more fallbacks than the one for search engines. */
export function descriptionsOf({ site, is }: MetaPage, scope: Fields): Descriptions {
  const { settings, excerpts } = site;
  const given = firstText(scope.meta_description);
  if (given) return descriptions(given, given);
  if (is.home) {
    const fallback = firstText(settings.meta_description, settings.description);
    return descriptions(fallback, fallback, settings);
  }

  const term = recordOf((is.author && scope.author) || (is.tag && scope.tag));
  if (term) {
    const fallback = firstText(term.meta_description, term.bio, term.description);
    const social = fallback ?? firstText(settings.meta_description);
    return descriptions(is.paged ? undefined : fallback, social, term);
  }

  const entry = entryIn(scope, is);
  if (!entry) return descriptions();
  const social =
    firstText(entry.custom_excerpt, entry.meta_description) ??
    firstText(excerpts.summary(firstText(entry.excerpt) ?? ''), settings.description);
  return descriptions(firstText(entry.meta_description, entry.custom_excerpt), social, entry);
}

function descriptions(plain?: string, social?: string, own?: Fields): Descriptions {
  return {
    plain: plain?.trim() || undefined,
    og: firstText(own?.og_description, social)?.trim() || undefined,
    twitter: firstText(own?.twitter_description, social)?.trim() || undefined,
  };
}
