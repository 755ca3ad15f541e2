import type { TierRecord } from '../content/records';
import type { Entry } from '../content/store';
import { selectionOf } from '../query/selection';
import type { RecordedTable, RecordedTables } from '../query/recorded-table';
import { ApiError } from './errors';
import { pageOf, type RowPage } from './pagination';
import {
  type Controller,
  type Endpoint,
  endpoint,
  type Frame,
  type ValidationRule,
} from './pipeline';
import { browseRecommendations } from './recommendations';
import { Serializer } from './serializer';
import { iconAtSize, publicSettings } from './public-settings';
import { newsletterView, pickFields, tierView, type View } from './views';
import type { ApiSources } from './sources';

export const RESOURCES = ['posts', 'pages', 'tags', 'authors', 'tiers', 'newsletters'] as const;
export type Resource = (typeof RESOURCES)[number];

export interface Api extends Record<Resource, { browse: Endpoint; read?: Endpoint }> {
  readonly settings: Endpoint;
  readonly recommendations: Endpoint;
  readonly searchIndex: Record<'posts' | 'tags' | 'authors', Endpoint>;
  /** Drafts, scheduled and email-only entries. No HTTP route leads here. */
  readonly unpublished: Endpoint;
}

type Serialize<Row> = (row: Row, frame: Frame) => View;

const PAGING = ['filter', 'order', 'limit', 'page'];
const ENTRY_SHAPE = ['include', 'fields', 'formats'];
const TERM_SHAPE = ['include', 'fields'];
export const MAX_SEARCH_ROWS = 10_000;

const PUBLIC: Pick<Controller<unknown>, 'permissions' | 'headers' | 'validation'> = {
  permissions: (user) => user.role !== 'stranger',
  headers: { 'cache-control': 'public, max-age=0' },
  validation: { formats: { values: ['html', 'plaintext', 'mobiledoc', 'lexical'] } },
};

export function createApi(tables: RecordedTables, site: ApiSources): Api {
  const serializer = new Serializer(site);
  const entry: Serialize<Entry> = (row, frame) => serializer.entry(row, frame);
  const term: Serializer['term'] = (row, frame) => serializer.term(row, frame);
  const entries = (name: 'posts' | 'pages'): Api['posts'] => ({
    browse: browse(name, tables[name], ENTRY_SHAPE, (row, frame) =>
      serializer.listedEntry(row, frame),
    ),
    read: read(name, tables[name], ENTRY_SHAPE, ['id', 'slug', 'uuid'], entry),
  });
  const newestFirst = <Row extends { updated_at: number | null }>(terms: readonly Row[]): Row[] => {
    site.dependencies.note('tags and authors');
    return terms.toSorted((a, b) => (b.updated_at ?? 0) - (a.updated_at ?? 0));
  };
  const searchableTags = site.hidesUnusedTags ? site.store.tags : site.store.allTags;

  return {
    posts: entries('posts'),
    pages: entries('pages'),
    tags: {
      // Ghost leaves out unused tags, but counts them in the total.
      browse: browse('tags', tables.tags, TERM_SHAPE, term, tables.allTags),
      read: read('tags', tables.tags, TERM_SHAPE, ['id', 'slug', 'visibility'], term),
    },
    authors: {
      browse: browse('authors', tables.authors, TERM_SHAPE, term),
      read: read('authors', tables.authors, TERM_SHAPE, ['id', 'slug'], term),
    },
    tiers: {
      // Ghost gives every tier, cheapest first, whatever the limit or order.
      browse: endpoint({
        ...PUBLIC,
        options: PAGING,
        query({ options: { filter }, user: { now } }) {
          const rows = tables.tiers
            .select({ filter, order: tables.tiers.schema.defaultOrder, now })
            .slice(0, Infinity);
          return pageOf(selectionOf(rows), { page: 1, limit: rows.length });
        },
        output: pageBody('tiers', (tier: TierRecord) => tierView(tier, site.url)),
      }),
    },
    newsletters: {
      browse: browse('newsletters', tables.newsletters, ['fields'], (row, { options }) =>
        options.fields ? pickFields(newsletterView(row), options.fields) : newsletterView(row),
      ),
    },
    recommendations: endpoint({
      ...PUBLIC,
      options: PAGING,
      ...browseRecommendations(site.store.recommendations, site.url),
    }),
    settings: endpoint({
      ...PUBLIC,
      query: () => site.settings,
      output: (settings) => ({
        settings: {
          ...publicSettings(settings, site.url),
          icon: settings.icon && iconAtSize(settings.icon),
          url: site.url.to('/', true),
          version: GHOST_VERSION,
        },
        meta: {},
      }),
    }),
    searchIndex: {
      posts: searchIndex('posts', 'id slug title excerpt url updated_at visibility', entry, (now) =>
        tables.posts.select({ order: 'updated_at desc', now }).slice(0, MAX_SEARCH_ROWS),
      ),
      tags: searchIndex('tags', 'id slug name url', term, () =>
        newestFirst(searchableTags.filter(({ visibility }) => visibility === 'public')),
      ),
      authors: searchIndex('authors', 'id slug name url profile_image', term, () =>
        newestFirst(site.store.authors),
      ),
    },
    unpublished: endpoint({
      options: ['include'],
      data: ['uuid'],
      validation: { uuid: { required: true } },
      permissions: (user) => user.role === 'site',
      query: ({ data }) => site.store.unpublished.get(data.uuid ?? '') ?? notFound('posts'),
      output: (row, frame) => ({
        posts: [{ ...entry(row, frame), status: row.record.status }],
        type: row.record.type,
      }),
    }),
  };
}

/** The release whose behaviour we follow, as reported to clients and themes. */
export const GHOST_VERSION = '6.65';

function browse<Row>(
  name: Resource,
  table: RecordedTable<Row>,
  shape: readonly string[],
  serialize: Serialize<Row>,
  counted?: RecordedTable<Row>,
): Endpoint {
  const isEntries = name === 'posts' || name === 'pages';
  return endpoint({
    ...PUBLIC,
    options: [...PAGING, ...shape],
    query({ options, user: { now } }) {
      const { filter: given, include } = options;
      // Ghost brackets a filter on posts or pages, which changes what some filters mean.
      const filter = isEntries && given && typeof given === 'string' ? `(${given})` : given;
      const countName = include.includes('count.posts') ? 'count.posts' : 'uncounted';
      const order = options.order?.replace(/(?<![\w.])(count\.)?posts(?= )/gi, countName);
      const found = table.select({ filter, order, now });
      if (!counted) return pageOf(found, options);
      const count = (): number => counted.select({ filter, now }).count();
      return pageOf({ slice: (start, end) => found.slice(start, end), count }, options);
    },
    output: pageBody(name, serialize),
  });
}

function pageBody<Row>(
  name: Resource,
  serialize: Serialize<Row>,
): Controller<RowPage<Row>>['output'] {
  return ({ rows, pagination }, frame) => ({
    [name]: rows.map((row) => serialize(row, frame)),
    meta: { pagination },
  });
}

function read<Row>(
  name: Resource,
  table: RecordedTable<Row>,
  options: readonly string[],
  data: readonly string[],
  serialize: Serialize<Row>,
): Endpoint {
  // Sources other than Ghost 1 and later have ids of their own shape.
  const id: ValidationRule = (value) =>
    /^([0-9a-f]{24}|1|me)$/i.test(value) || !!table.findWhere({ id: value });
  return endpoint({
    ...PUBLIC,
    options,
    data,
    validation: { ...PUBLIC.validation, id },
    query: (frame) => table.findWhere(frame.data) ?? notFound(name),
    output: (row, frame) => ({ [name]: [serialize(row, frame)] }),
  });
}

function searchIndex<Row>(
  name: Resource,
  fieldList: string,
  serialize: Serialize<Row>,
  rows: (now: () => number) => readonly Row[],
): Endpoint {
  const fields = fieldList.split(' ');
  return endpoint({
    ...PUBLIC,
    query: ({ user }) => rows(user.now),
    output(found, frame) {
      const narrow = { ...frame, options: { ...frame.options, fields } };
      return { [name]: found.map((row) => serialize(row, narrow)) };
    },
  });
}

function notFound(name: Resource): never {
  throw new ApiError(
    'NotFoundError',
    `${name.charAt(0).toUpperCase()}${name.slice(1, -1)} not found.`,
  );
}
