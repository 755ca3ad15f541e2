import { createApi } from '../api/controllers';
import { publicSettings } from '../api/public-settings';
import { DependencyRecorder } from '../cache/dependencies';
import { Memos } from '../cache/memos';
import { once } from '../util/once';
import { readSettings, type Settings } from '../content/settings';
import { SiteUrl } from '../content/site-url';
import { createDateFormatter } from '../dates/formatter';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { Sitemaps } from '../feeds/sitemaps';
import type { Dimensions } from '../files/image-size';
import { deepFreeze, type Fields } from '../util/values';
import { FragmentCache } from '../helpers/fragment-cache/fragment-cache';
import type { Services } from '../helpers/runtime/page';
import { createImageService, type ImageService } from '../images/service';
import { Excerpts } from '../meta/excerpts';
import { customFontsOf } from '../meta/fonts';
import { recordedTables } from '../query/recorded-table';
import { Addresses } from '../router/addresses';
import { contentHash } from '../themes/assets';
import { cardBundle, type CardFiles } from '../themes/card-assets';
import { ThemeFiles } from '../themes/files/theme-files';
import { chosenValues, type CustomValues, shownValues } from './custom-values';
import type { Overrides, SiteConfig } from './options';
import { chosenRecommendations } from './recommendations';
import type { Renderer } from './renderer';
import type { SiteParts } from './parts';

/** A site at one moment: its parts, put together. It never changes; a reload makes another. */
export class SiteState {
  readonly services: Services;
  readonly images: ImageService;
  readonly sitemaps: Sitemaps;
  /** The value of each custom setting, before its visibility rule. */
  readonly custom: CustomValues;
  /** The secret in the feeds' addresses. Only a private site has one. */
  readonly privateFeedKey: string | undefined;
  /** `@site`, `@labs`, `@config` and `@custom`. */
  readonly globals: Fields;
  /** Problems found while combining the parts, or later while serving images. */
  readonly diagnostics: Diagnostic[] = [];
  /** `cards.min.css` and `cards.min.js`, as far as the theme wants them. */
  readonly publicFiles = once(() =>
    cardFiles(this.parts.theme.config.cardAssets, this.config.cards),
  );
  readonly themeFiles = once(() => themeFilesOf(this.config, this.parts));

  constructor(
    readonly config: SiteConfig,
    readonly parts: SiteParts,
    readonly renderer: Renderer,
    readonly overrides: Overrides = {},
    sharedServices?: Services,
  ) {
    const { url, apiKey } = config;
    const { theme, routes, content } = parts;
    const { tables, records, files } = content;
    const report = (diagnostic: Diagnostic): void => void this.diagnostics.push(diagnostic);
    const { recommendations, isEnabled } = chosenRecommendations(records, overrides, {
      now: this.clock(),
      report,
    });
    const store = { ...content.store, recommendations };
    const settings = readSettings(
      { ...records.settings, recommendations_enabled: isEnabled, ...overrides.settings },
      url,
    );
    const addresses = new Addresses(routes.config, this.clock);
    const dates = createDateFormatter();
    const dependencies = new DependencyRecorder();
    const fonts = customFontsOf(settings);

    const feedKey = overrides.privateFeedKey ?? config.privateFeedKey;
    this.privateFeedKey = feedKey && (records.privateFeedKey ?? feedKey);
    this.images = createImageService({ files, themeSizes: theme.config.imageSizes, report });
    this.sitemaps = new Sitemaps({ url, tables, addresses, routes: routes.config }, this.clock());
    this.services = sharedServices ?? {
      ...{ url, apiKey, theme, settings, addresses, dates, dependencies },
      api: createApi(recordedTables(tables, dependencies), {
        store,
        settings,
        url,
        addresses,
        dates,
        dependencies,
        hidesUnusedTags: overrides.hidesUnusedTags,
      }),
      translator: theme.translator(settings.locale),
      images: { dimensions: (contentPath) => this.imageDimensions(contentPath) },
      excerpts: new Excerpts(),
      fragments: new FragmentCache(dependencies),
      memos: new Memos(() => this.services, dependencies),
      bodyClasses: { fontClasses: fonts.classes, legacy: config.legacyClasses ?? false },
      fontTags: fonts.tags,
      hasMarkdownPages: settings.llms_enabled && !feedKey,
      ghostUrl: overrides.ghostUrl ? new SiteUrl(overrides.ghostUrl).base : url.base,
      assetHash: (path) => this.assetHash(path),
    };
    this.custom = chosenValues(theme, records.customSettings, overrides.custom);
    this.globals = deepFreeze({
      site: siteView(settings, url),
      labs: settings.labs,
      config: { posts_per_page: theme.config.postsPerPage, image_sizes: theme.config.imageSizes },
      custom: shownValues(theme, this.custom, url, report),
    });
  }

  /** In whole seconds, so that a page which prints the time can be cached for a second. */
  readonly clock = (): number =>
    this.overrides.now ?? this.config.fixedNow ?? Math.floor(Date.now() / 1000) * 1000;

  /** The same parts under other settings. Nothing is read again but a locale file. */
  with(overrides: Overrides): SiteState {
    const { config, parts, renderer } = this;
    return new SiteState(config, parts, renderer, { ...this.overrides, ...overrides });
  }

  /** As `with({ custom })`, but shares all that is cached, since no service reads those values. */
  withCustom(custom: Overrides['custom']): SiteState {
    const { config, parts, renderer, overrides, services } = this;
    return new SiteState(config, parts, renderer, { ...overrides, custom }, services);
  }

  private imageDimensions(contentPath: string): Dimensions | undefined {
    this.services.dependencies.note('image', contentPath);
    return this.images.dimensions(contentPath);
  }

  private assetHash(path: string): string | null {
    this.services.dependencies.note('asset', path);
    const hash = path.startsWith('public/')
      ? (this.publicFiles().get(`/${path}`)?.hash ?? null)
      : this.themeFiles().hash(path);
    return hash && (this.overrides.assetHash ?? hash);
  }
}

function themeFilesOf(config: SiteConfig, { theme, content }: SiteParts): ThemeFiles {
  const paths = (...inputs: unknown[]): string[] =>
    inputs.filter((each) => typeof each === 'string');
  // The theme's own routes and redirects are private by their names.
  return new ThemeFiles(theme.folder, {
    content: paths(config.content, ...content.watchPaths),
    plugins: paths(...(config.plugins ?? [])),
    config: paths(config.routes, config.redirects),
    locateUpload: (contentPath) => content.files.locate(contentPath),
  });
}

function cardFiles(
  wanted: unknown,
  others?: CardFiles,
): ReadonlyMap<string, { text: string; hash: string }> {
  const [css, js] = [cardBundle('css', wanted, others), cardBundle('js', wanted, others)];
  const texts = { 'min.css': css, 'min.js': js, 'LICENSE.txt': (css ?? js) && others?.licence };
  return new Map(
    Object.entries(texts).flatMap(([ending, text]) =>
      text ? [[`/public/cards.${ending}`, { text, hash: contentHash(text) }]] : [],
    ),
  );
}

function siteView(settings: Settings, url: SiteUrl): Fields {
  const feedReader = `https://feedly.com/i/subscription/feed/${encodeURIComponent(url.to('/rss/', true))}`;
  return {
    ...publicSettings(settings, url),
    signup_url: settings.members_enabled ? '#/portal' : feedReader,
    comments_enabled: settings.comments_enabled !== 'off',
    comments_access: settings.comments_enabled,
    url: url.base,
    admin_url: url.to('/ghost/', true),
  };
}
