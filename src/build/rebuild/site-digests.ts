import type { SiteState } from '../../site/site-state';
import { digestOfValue } from './digest';
import { engineDigest } from './engine-digest';

/** Of what every response may read, by the words that say it has changed. */
export type SiteDigests = Readonly<Record<string, string>>;

export function siteDigests(site: SiteState): SiteDigests {
  const { config, overrides, parts, services, globals } = site;
  const { theme, routes, redirects, content } = parts;
  const { url, apiKey, legacyClasses, cards, outsideFiles } = config;
  const { translator } = services;
  const source = typeof config.content === 'string' && config.content;
  return {
    'Planchette, one of its packages or Node': engineDigest(),
    'an option': digestOfValue([
      url,
      apiKey,
      legacyClasses,
      cards,
      outsideFiles,
      overrides,
      source,
    ]),
    'the set of templates': digestOfValue([
      theme.folder,
      [...theme.files.keys()],
      [...theme.partials.keys()],
    ]),
    "the theme's package.json": digestOfValue(theme.config),
    'a setting': digestOfValue([services.settings, globals]),
    'a tier': digestOfValue(content.store.tiers),
    'a translation': digestOfValue([translator.file, translator.hasOwnFile, translator.strings]),
    'a recommendation': digestOfValue(content.store.recommendations),
    'a route': digestOfValue([routes.file, routes.config]),
    'a redirect': digestOfValue(
      redirects.rules.map(({ from, to, permanent }) => [from, to, permanent]),
    ),
  };
}
