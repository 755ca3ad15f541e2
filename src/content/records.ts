/**
 * What every content source produces and the store indexes. These fields are the allow-list:
 * what is not named here (members, passwords, keys) is never kept.
 *
 * Field names are Ghost's, because themes and filters spell them. Dates are milliseconds since
 * 1970. Addresses on the site itself begin with `SITE_URL_MARK`, or are relative.
 */
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { LongText } from './long-text';
import type { NewsletterDesign } from './newsletter-design';

export const SITE_URL_MARK = '__GHOST_URL__';

type Text = string | null;

export interface SharingFields {
  readonly meta_title: Text;
  readonly meta_description: Text;
  readonly og_image: Text;
  readonly og_title: Text;
  readonly og_description: Text;
  readonly twitter_image: Text;
  readonly twitter_title: Text;
  readonly twitter_description: Text;
}

export interface PostRecord extends SharingFields {
  readonly id: string;
  readonly uuid: string;
  readonly type: 'post' | 'page';
  /** An email-only post is `sent`. */
  readonly status: 'published' | 'draft' | 'scheduled' | 'sent';
  /** `public`, `members`, `paid` or `tiers`; anything else is treated as closed. */
  readonly visibility: string;
  readonly title: string;
  readonly slug: string;
  readonly html: LongText | null;
  /** Null means "derive it from `html` when it is needed". */
  readonly plaintext: LongText | null;
  readonly comment_id: Text;
  readonly feature_image: Text;
  readonly feature_image_alt: Text;
  readonly feature_image_caption: Text;
  readonly featured: boolean;
  readonly created_at: number;
  readonly updated_at: number | null;
  readonly published_at: number | null;
  readonly custom_excerpt: Text;
  readonly codeinjection_head: Text;
  readonly codeinjection_foot: Text;
  readonly custom_template: Text;
  readonly canonical_url: Text;
  readonly email_subject: Text;
  readonly frontmatter: Text;
  readonly show_title_and_feature_image: boolean;
  /** Minutes, from a source that hides part of the text and so knows better than a word count. */
  readonly reading_time: number | null;
  /** In the editor's order; each names a record of the same source. */
  readonly tagIds: readonly string[];
  readonly authorIds: readonly string[];
  readonly tierIds: readonly string[];
  /** Loaded only to make emails, since it holds what no page may show. */
  readonly editorSource?: EditorSource;
}

export interface EditorSource {
  readonly editor: 'lexical' | 'mobiledoc';
  /** JSON, parsed or not. */
  readonly document: unknown;
}

export interface TagRecord extends SharingFields {
  readonly id: string;
  readonly name: string;
  readonly slug: string;
  readonly description: Text;
  readonly feature_image: Text;
  readonly visibility: 'public' | 'internal';
  readonly codeinjection_head: Text;
  readonly codeinjection_foot: Text;
  readonly canonical_url: Text;
  readonly accent_color: Text;
  readonly created_at: number;
  readonly updated_at: number | null;
}

export const SOCIAL_NETWORKS = [
  'facebook',
  'twitter',
  'threads',
  'bluesky',
  'mastodon',
  'tiktok',
  'youtube',
  'instagram',
  'linkedin',
] as const;

export type SocialNetwork = (typeof SOCIAL_NETWORKS)[number];

export interface AuthorRecord extends Readonly<Record<SocialNetwork, Text>> {
  readonly id: string;
  readonly name: string;
  readonly slug: string;
  readonly profile_image: Text;
  readonly cover_image: Text;
  readonly bio: Text;
  readonly website: Text;
  readonly location: Text;
  readonly meta_title: Text;
  readonly meta_description: Text;
  readonly created_at: number;
  readonly updated_at: number | null;
}

export interface TierRecord {
  readonly id: string;
  readonly name: string;
  readonly slug: string;
  readonly description: Text;
  readonly active: boolean;
  readonly type: 'free' | 'paid';
  readonly visibility: string;
  readonly welcome_page_url: Text;
  readonly trial_days: number;
  readonly currency: Text;
  /** In the currency's smallest unit. */
  readonly monthly_price: number | null;
  readonly yearly_price: number | null;
  readonly benefits: readonly string[];
  readonly created_at: number;
  readonly updated_at: number | null;
}

export interface NewsletterRecord {
  readonly id: string;
  readonly uuid: string;
  readonly name: string;
  readonly slug: string;
  readonly description: Text;
  readonly status: string;
  readonly visibility: string;
  readonly subscribe_on_signup: boolean;
  readonly sort_order: number;
  readonly created_at: number;
  readonly updated_at: number | null;
  /** Loaded only to make emails. */
  readonly design?: NewsletterDesign;
}

/** Another site that this one recommends. */
export interface RecommendationRecord {
  readonly id: string;
  readonly title: string;
  readonly url: string;
  readonly description: Text;
  readonly excerpt: Text;
  readonly featured_image: Text;
  readonly favicon: Text;
  readonly one_click_subscribe: boolean;
  readonly created_at: number;
  readonly updated_at: number | null;
}

export interface CustomSettingRecord {
  /** The theme that the value was saved for; null for whichever theme is in use. */
  readonly theme: Text;
  readonly key: string;
  readonly value: string | boolean | null;
}

export interface ContentRecords {
  /** Posts and pages, in the source's order. */
  readonly posts: readonly PostRecord[];
  readonly tags: readonly TagRecord[];
  readonly authors: readonly AuthorRecord[];
  readonly tiers: readonly TierRecord[];
  readonly newsletters: readonly NewsletterRecord[];
  readonly recommendations: readonly RecommendationRecord[];
  /**
   * By Ghost 6's key, as the source has them (`'true'` or `true`, JSON text or a list).
   * `readSettings` keeps the public ones and gives each its type and default.
   */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly customSettings: readonly CustomSettingRecord[];
  /** In Ghost, the site is behind a password. */
  readonly isPrivate?: boolean;
  /** The secret in the address of such a site's feeds. */
  readonly privateFeedKey?: string;
}

/** Where a site's uploads are, as plain data for another thread. */
export interface UploadPlaces {
  /** Each is laid out like Ghost's `content/`. The first that has a file gives it. */
  readonly folders: readonly string[];
  /** Paths that those folders never give. */
  readonly hidden?: RegExp;
  /** Files from elsewhere in `root`, by their path below `/content/`. */
  readonly others?: { readonly root: string; readonly names: ReadonlyMap<string, string> };
}

/** The images, media and files of a site, by their path below `/content/`: `images/2024/a.jpg`. */
export interface ContentFiles {
  /** The file on disk, or undefined. Never a file outside the source. */
  locate(contentPath: string): string | undefined;
  list(): string[];
  readonly places: UploadPlaces;
}

/** The routes and redirects that came with a backup. `name` is for messages. */
export type RoutingFiles = Partial<
  Readonly<Record<'routes' | 'redirects', { readonly file: string; readonly name: string }>>
>;

export interface LoadedContent {
  readonly routing?: RoutingFiles;
  readonly records: ContentRecords;
  readonly files: ContentFiles;
  readonly diagnostics: readonly Diagnostic[];
  /** The files and folders whose change calls for loading again. */
  readonly watchPaths: readonly string[];
}
