import type { Member } from '../api/member';
import { SiteUrl } from '../content/site-url';
import type { SharedContent } from '../sources/shared-content';
import type { ContentSource, SourceRecommendation } from '../sources/source';
import { PlanchetteError } from '../diagnostics/diagnostic';
import type { TextOverlay } from '../files/overlay';
import { packageFile } from '../files/package-root';
import type { Plugin } from '../plugins/types';
import type { CardFiles } from '../themes/card-assets';

/** Who is reading: a visitor, one of the two sample members, or a member of your own. */
export type Reader = 'visitor' | 'free' | 'paid' | Partial<Member>;

export interface SiteLoadOptions {
  /** The theme's folder, or its zip. */
  readonly theme: string;
  /** An export, a Markdown folder, a Ghost site's URL or your own source. By default, the demo. */
  readonly content?: string | ContentSource;
  /** The Content API key of the Ghost site in `content`. By default, `GHOST_CONTENT_KEY`. */
  readonly contentKey?: string;
  /** The site's public address, which may end in a subdirectory. */
  readonly url?: string;
  /** Stops the clock. By default, `SOURCE_DATE_EPOCH` if that is set. */
  readonly now?: string | number | Date;
  /** The key that pages print, and that the Content API asks for. */
  readonly apiKey?: string;
  /** By default, the theme's routes.yaml, then a backup's, and then Ghost's default routes. */
  readonly routes?: string;
  /** By default, the theme's redirects.yaml or redirects.json, and then a backup's. */
  readonly redirects?: string;
  readonly member?: Reader | null;
  /** Also give the body classes of early Ghost. */
  readonly legacyClasses?: boolean;
  /** Plugins, or the files that export them. */
  readonly plugins?: readonly (Plugin | string)[];
  /** @internal What another thread has loaded from `content`. */
  readonly loadedContent?: SharedContent;
  /** @internal Makes the site private. Its feeds hide behind this, unless the content has a key. */
  readonly privateFeedKey?: string;
  /** @internal Also load the posts' editor source and the newsletters' design. */
  readonly keepsEmailData?: boolean;
  /** @internal The theme whose routes and redirects count, where that is not `theme`. */
  readonly routingTheme?: string;
  /** @internal Card styles and scripts to use in place of ours. */
  readonly cards?: CardFiles;
  /** @internal Real paths of the files and folders that no message may quote. */
  readonly outsideFiles?: readonly string[];
  /** @internal Unsaved text of templates, package.json, locales and routes. */
  readonly overlay?: TextOverlay;
  /** @internal Milliseconds that one call to a plugin may take. */
  readonly pluginTimeout?: number;
  /** @internal Called with the progress of slow work, such as fetching a live site. */
  readonly onProgress?: (line: string) => void;
}

/** Changes to a loaded site that need no reading of files. */
export interface Overrides {
  /** By Ghost's key, over the content's own. */
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly custom?: Readonly<Record<string, string | boolean | null>>;
  /** In place of the content's own. A list with any turns `recommendations_enabled` on. */
  readonly recommendations?: readonly SourceRecommendation[];
  /** The Ghost that Portal and comments talk to, if not the site's own address. */
  readonly ghostUrl?: string;
  /** One `?v=` for every asset. */
  readonly assetHash?: string;
  /** Stops the clock here, in milliseconds, whatever it read when the content was loaded. */
  readonly now?: number;
  /** Serve drafts at `/p/{uuid}/` and email-only posts at `/email/{uuid}/`. */
  readonly showsUnpublished?: boolean;
  /** Makes the site private, as the option of the same name does. */
  readonly privateFeedKey?: string;
  /** Leave out of the search index the tags that nothing published has. */
  readonly hidesUnusedTags?: boolean;
}

/** The options, checked and with their defaults. */
export interface SiteConfig extends Omit<SiteLoadOptions, 'url' | 'now'> {
  readonly content: string | ContentSource;
  readonly url: SiteUrl;
  readonly apiKey: string;
  readonly fixedNow: number | undefined;
}

export const DEFAULT_URL = 'http://localhost:2368';
export const DEMO_CONTENT = packageFile('fixtures', 'sites', 'demo', 'export.json');
const DEFAULT_API_KEY = '0'.repeat(26);

export function resolveOptions({ url, now, ...options }: SiteLoadOptions): SiteConfig {
  if (typeof options.theme !== 'string' || !options.theme) {
    const hint = "Pass { theme: 'path/to/theme' }.";
    throw new PlanchetteError({ code: 'bad-option', message: 'No theme is given.', hint });
  }
  const { SOURCE_DATE_EPOCH: epoch, GHOST_CONTENT_KEY } = process.env;
  const given = now ?? (epoch ? (/^\d+$/.test(epoch) ? Number(epoch) * 1000 : epoch) : undefined);
  return {
    ...options,
    content: options.content ?? DEMO_CONTENT,
    contentKey: options.contentKey ?? GHOST_CONTENT_KEY,
    url: new SiteUrl(url ?? DEFAULT_URL),
    apiKey: options.apiKey || DEFAULT_API_KEY,
    fixedNow: given === undefined ? undefined : instantOf(given),
  };
}

function instantOf(now: string | number | Date): number {
  const ms = typeof now === 'string' ? isoInstant(now.trim()) : new Date(now).getTime();
  if (!Number.isNaN(ms)) return ms;
  throw new PlanchetteError({
    code: 'bad-option',
    message: `"${String(now)}" is not a date and time.`,
    hint: 'Write it as in 2025-06-01T12:00:00Z.',
  });
}

/** With no zone, UTC: the same options must give the same pages on every machine. */
function isoInstant(text: string): number {
  const [, day, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+) ?(Z|[+-]\d\d:?\d\d)?)?$/i.exec(text) ?? [];
  const isRealDay = day && new Date(`${day}T00:00Z`).toJSON()?.startsWith(day);
  return isRealDay ? Date.parse(`${day}T${time}${zone}`) : NaN;
}
