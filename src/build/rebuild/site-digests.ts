import type { SiteState } from '../../site/site-state';
import { isLiveSite } from '../../sources/load';
import { digestOfValue } from './digest';
import { engineDigest } from './engine-digest';

/** Of what every response may read, by the words that say it has changed. */
export type SiteDigests = Readonly<Record<string, string>>;

/** No path counts: each download of an export has another name, and a zip another folder. */
export function siteDigests(site: SiteState): SiteDigests {
  const { config, overrides, parts, services, globals } = site;
  const { theme, routes, redirects, content } = parts;
  const { translator } = services;
  const values = {
    "the theme's package.json": theme.config.manifest,
    'the set of templates and partials': [[...theme.files.keys()], [...theme.partials.keys()]],
    '--url': config.url,
    '--ghost-url': overrides,
    '--api-key': config.apiKey,
    '--legacy-classes': config.legacyClasses,
    '--ghost-assets': config.cards,
    'the live site': isLiveSite(config.content) && config.content,
    'the config file': config.outsideFiles,
    'a setting': [services.settings, globals],
    'a tier': content.store.tiers,
    'a translation': [!!translator.file, translator.hasOwnFile, translator.strings],
    'a recommendation': content.store.recommendations,
    'a route': routes.config,
    'a redirect': redirects.rules.map(({ from, to, permanent }) => [from, to, permanent]),
  };
  return {
    'Planchette, one of its packages or Node': engineDigest(),
    ...Object.fromEntries(
      Object.entries(values).map(([what, value]) => [what, digestOfValue(value)]),
    ),
  };
}
