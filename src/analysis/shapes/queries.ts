/** What a query gives, by its resource and options. */
import type { Resource } from '../../api/controllers';
import type { DataQuery } from '../../router/config/types';
import { type FieldShape, type LeftOut, many, one, record, type RecordShape } from '../shape';
import { META } from './partials';
import { AUTHOR, NEWSLETTER, PAGINATION, POST, TAG, TIER } from './resources';

/** As written. Where an option is computed, it is `true`, and may ask for anything. */
export type QueryShapeOptions = Readonly<Partial<Record<LeftOut['option'], string | true>>>;

export const RESOURCE_SHAPES: Readonly<Record<Resource, RecordShape>> = {
  posts: POST,
  pages: { ...POST, label: 'a page' },
  tags: TAG,
  authors: AUTHOR,
  tiers: TIER,
  newsletters: NEWSLETTER,
};

/** The `include` that brings each field. */
export const RELATIONS: ReadonlyMap<string, string> = new Map([
  ['tags', 'tags'],
  ['primary_tag', 'tags'],
  ['authors', 'authors'],
  ['primary_author', 'authors'],
  ['tiers', 'tiers'],
  ['count', 'count.posts'],
]);

/** Ghost gives a theme these whatever the `fields`. */
const ALWAYS_GIVEN = ['url', 'visibility', 'comments', 'tags', 'authors', 'tiers', 'count'];

export function rowShape(
  resource: Resource,
  { include, fields, formats }: QueryShapeOptions,
): RecordShape {
  const whole = RESOURCE_SHAPES[resource];
  const asks = (option: string | true | undefined, name: string): boolean =>
    option === true || !!option?.split(',').some((each) => each.trim().toLowerCase() === name);
  const leftOut = new Map<string, LeftOut>();
  for (const name of whole.fields.keys()) {
    const relation = RELATIONS.get(name);
    const isChosen = !fields || resource === 'tiers' || ALWAYS_GIVEN.includes(name);
    if (relation && !asks(include, relation))
      leftOut.set(name, { option: 'include', value: relation });
    else if (!isChosen && !asks(fields, name) && !asks(formats, name)) {
      leftOut.set(name, { option: 'fields', value: name });
    }
  }
  const kept = [...whole.fields].filter(([name]) => !leftOut.has(name));
  return { ...whole, fields: new Map(kept), leftOut };
}

/** The scope inside `{{#get}}`. */
export function resultsShape(resource: Resource, row: RecordShape): RecordShape {
  return record(`the results of {{#get "${resource}"}}`, {
    [resource]: many(row, 'What the query found.'),
    pagination: one(PAGINATION, 'The paging of the results.'),
    meta: one(META, 'Holds the same paging.'),
  });
}

/** One entry of a route's `data`. */
export function routeDataField(
  { name, resource, type, options }: DataQuery,
  isList: boolean,
): FieldShape {
  // In a list's data, Ghost includes the relations only under the names `post` and `page`.
  const hasRelations = ['posts', 'pages'].includes(isList ? `${name}s` : resource);
  const row = rowShape(resource, { include: hasRelations || options.include?.toString() });
  const summary = 'From the data of the route in routes.yaml.';
  if (type === 'read') return one(row, summary);
  const fields = new Map([['pagination', one(PAGINATION, 'The paging of the results.')]]);
  if (!isList) fields.set(resource, many(row, 'The same list.'));
  return one({ kind: 'list', item: [row], fields }, summary);
}
