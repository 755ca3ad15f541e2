import type { Resource } from '../../api/controllers';
import { ApiError } from '../../api/errors';
import { cappedLimit, type Input } from '../../api/pipeline';
import { expandFilter } from './filter-text';
import type { Call } from '../runtime/helper';
import { isSafe } from '../shared/markup';
import type { Parameter } from '../runtime/declaration';

const NO_EFFECT: Parameter = { summary: 'Ghost accepts it, but a theme has no use for it.' };

export const GET_OPTIONS: Readonly<Record<string, Parameter>> = {
  filter: {
    summary: 'Which results to fetch. It can read the scope, as in `tag:{{primary_tag.slug}}`.',
    refersTo: 'filter',
  },
  limit: { summary: 'How many to fetch: a number up to 100, or `"all"`.', default: '15' },
  page: { summary: 'Which page of the results to fetch.', default: '1' },
  order: {
    summary: 'Fields to sort by, each followed by `asc` or `desc`.',
    isList: true,
    refersTo: 'order',
  },
  include: {
    summary:
      'Related data to add: `tags`, `authors` or `tiers` for posts and pages, and `count.posts` for tags and authors.',
    isList: true,
    refersTo: 'include',
  },
  fields: { summary: 'The only fields to fetch.', isList: true, refersTo: 'fields' },
  formats: {
    summary: "The forms of a post's text to fetch.",
    default: 'html',
    values: ['html', 'plaintext'],
    isList: true,
  },
  id: { summary: 'Fetches the one post, page, tag or author with this ID.' },
  slug: { summary: 'Fetches the one post, page, tag or author with this slug.' },
  uuid: { summary: 'With `id` or `slug`, the UUID that the post or page must also have.' },
  visibility: {
    summary: 'With `id` or `slug`, the visibility that the tag must also have. A list ignores it.',
  },
  absolute_urls: NO_EFFECT,
  collection: NO_EFFECT,
  debug: NO_EFFECT,
  skipPagination: { summary: 'Makes Ghost skip counting the posts. Planchette ignores it.' },
};

const PAGING = ['limit', 'page', 'order'];
const PLAIN_TEXT_ONLY = ['id', 'slug', 'order', 'include', 'fields', 'formats'];

/** The options of a `{{#get}}`, as the API takes them. Throws an ApiError where Ghost's would. */
export function queryOptions(call: Call, resource: Resource): Input {
  const { hash } = call;
  const isEntries = resource === 'posts' || resource === 'pages';
  const isRead = !!(hash.id || hash.slug);
  for (const name in hash) {
    const value = hash[name];
    if (
      value === undefined &&
      (isRead ? name === 'id' || name === 'slug' : PAGING.includes(name))
    ) {
      throw optionError(
        name,
        'has no value',
        'Give it one, or put the {{#get}} inside an {{#if}}.',
      );
    }
    const needsText = name === 'filter' ? !isEntries && !isRead : PLAIN_TEXT_ONLY.includes(name);
    if (isSafe(value) && (needsText || (name === 'filter' && !String(value)))) {
      const hint = name === 'filter' ? 'Write filter="slug:{{slug}}".' : 'Pass text, or a field.';
      throw optionError(name, "cannot be another helper's markup", hint);
    }
  }
  const { filter, fields, limit } = hash;
  const addsUrl = typeof fields === 'string' && (isEntries || resource === 'tags');
  return {
    id: hash.id,
    slug: hash.slug,
    uuid: hash.uuid,
    visibility: hash.visibility,
    include: 'include' in hash ? hash.include || '' : undefined,
    formats: hash.formats,
    page: hash.page,
    filter: typeof filter === 'string' ? expandFilter(filter, call) : filter || undefined,
    fields: addsUrl ? `${fields},url` : fields,
    order: hash.order === false ? undefined : hash.order,
    limit: cappedLimit(limit),
  };
}

function optionError(name: string, problem: string, hint: string): ApiError {
  return new ApiError('ValidationError', `The "${name}" of {{#get}} ${problem}.`, hint);
}
