/** A validated routes.yaml. It holds meaning only, so its hash is the checksum. */
export interface RoutesConfig {
  readonly routes: readonly (TemplateRoute | Channel)[];
  readonly collections: readonly Collection[];
  /** In the file's order, which is the order of matching. */
  readonly taxonomies: readonly Taxonomy[];
}

export type DataResource = 'posts' | 'pages' | 'tags' | 'authors';

/** One entry of `data`; the short form `page.about` is expanded to a `read` named `page`. */
export interface DataQuery {
  /** The name that the template knows the result by. */
  readonly name: string;
  readonly resource: DataResource;
  readonly type: 'read' | 'browse';
  /** Whether the resource's own URL redirects to this route. Always false for `browse`. */
  readonly redirect: boolean;
  /**
   * Of `slug`, `filter`, `order`, `limit`, `page`, `include`, `visibility` and `status`. A slug of
   * `%s` stands for the request's `:slug`. A `read` of a tag has `visibility: public` by default.
   */
  readonly options: Readonly<Record<string, string | number>>;
}

interface RouteBase {
  /** With a leading and a trailing slash. */
  readonly path: string;
  /** Without `.hbs`, in the file's order. */
  readonly templates: readonly string[];
  readonly data: readonly DataQuery[];
}

interface ListBase extends RouteBase {
  readonly filter?: string;
  readonly order?: string;
  readonly limit?: number | 'all';
  readonly rss: boolean;
}

export interface TemplateRoute extends RouteBase {
  readonly kind: 'template';
  readonly contentType?: string;
}

export interface Channel extends ListBase {
  readonly kind: 'channel';
}

export interface Collection extends ListBase {
  readonly kind: 'collection';
  /** As written: `/{year}/{slug}/`. */
  readonly permalink: string;
}

export interface Taxonomy {
  readonly name: 'tag' | 'author';
  readonly permalink: string;
}
