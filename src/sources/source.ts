/**
 * Content from your own code: a database, another CMS, or a test's literals.
 *
 * Fields carry the names of Ghost's Content API, whose responses can be passed on as they are.
 * Unknown fields are ignored; missing ids and slugs are derived, the same on every run.
 */
export interface ContentSource {
  /** Names the source in messages. */
  readonly name?: string;
  /** Called once for each load of the site. */
  load(): SourceContent | Promise<SourceContent>;
}

export interface SourceContent {
  /** The version of this shape. There is only 1, which is the default. */
  readonly version?: 1;
  readonly posts?: readonly SourcePost[];
  readonly pages?: readonly SourcePost[];
  readonly tags?: readonly SourceReference[];
  readonly authors?: readonly SourceReference[];
  readonly tiers?: readonly SourceReference[];
  readonly newsletters?: readonly SourceReference[];
  /** The sites that `{{recommendations}}` lists. */
  readonly recommendations?: readonly SourceRecommendation[];
  /** By Ghost's key: `title`, `timezone`, `navigation`… Only public settings are kept. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Values for the theme's `@custom` settings. */
  readonly custom?: Readonly<Record<string, string | boolean | null>>;
  /** The folder that holds `images/`, `media/` and `files/`. */
  readonly contentFolder?: string;
}

export interface SourcePost {
  readonly title?: string;
  readonly slug?: string;
  readonly html?: string | null;
  /** Rendered when there is no `html`. */
  readonly markdown?: string | null;
  /** `published` by default; any other status is not served. */
  readonly status?: string;
  /** ISO text, milliseconds or a Date. With no zone, UTC. */
  readonly published_at?: string | number | Date | null;
  readonly tags?: readonly SourceReference[];
  readonly authors?: readonly SourceReference[];
  readonly tiers?: readonly SourceReference[];
  readonly [field: string]: unknown;
}

export interface SourceRecommendation {
  readonly url: string;
  /** By default, the host of `url`. */
  readonly title?: string;
  readonly description?: string | null;
  readonly favicon?: string | null;
  readonly [field: string]: unknown;
}

/** A tag, author, tier or newsletter: its name or slug alone, or its fields. */
export type SourceReference =
  string | { readonly name?: string; readonly slug?: string; readonly [field: string]: unknown };
