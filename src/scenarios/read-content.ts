import { SOCIAL_NETWORKS } from '../content/records';
import type { FrontMatterFields } from '../sources/markdown/fields';
import { SHARING_KEYS } from '../sources/rows/fields';
import { safeSlug } from '../sources/rows/identity';
import { slugOfName } from '../sources/rows/resources';
import type { Fields } from '../util/values';
import {
  colour,
  count,
  flag,
  image,
  listOf,
  oneOf,
  readEach,
  readTable,
  text,
  type ValueReader,
  words,
} from './read-values';
import type { ContentEdits } from './scenario';

export const CONTENT_KEYS = [
  ...['posts', 'pages', 'tags', 'authors'],
  ...['keep_posts', 'keep_pages', 'images'],
];

const SHARED = {
  ...readEach([...SHARING_KEYS, 'slug', 'canonical_url'], text),
  ...readEach(['codeinjection_head', 'codeinjection_foot'], text),
  ...readEach(['feature_image', 'og_image', 'twitter_image'], image),
};

const ENTRY: Record<string, ValueReader> = {
  ...readEach(['title', 'markdown', 'html', 'custom_excerpt'], text),
  ...readEach(['feature_image_alt', 'feature_image_caption'], text),
  ...readEach(['featured', 'show_title_and_feature_image'], flag),
  ...readEach(['tags', 'authors', 'tiers'], words),
  ...readEach(['published_at', 'updated_at'], (fields, key) => fields.date('UTC', key)),
  custom_template: (fields, key) => fields.text(key)?.replace(/\.hbs$/, ''),
  visibility: oneOf('public', 'members', 'paid', 'tiers'),
  status: oneOf('published', 'draft', 'scheduled', 'sent'),
  ...SHARED,
};

const TAG = { ...readEach(['name', 'description'], text), accent_color: colour, ...SHARED };

const AUTHOR = {
  ...readEach(['name', 'slug', 'bio', 'website', 'location', ...SOCIAL_NETWORKS], text),
  ...readEach(['meta_title', 'meta_description'], text),
  ...readEach(['profile_image', 'cover_image'], image),
};

export function readContentEdits(scenario: FrontMatterFields): ContentEdits {
  const entries = (type: string): Fields[] =>
    rowsOf(scenario, type, ENTRY, 'title').map((row) => ({ ...row, type }));
  return {
    entries: [...entries('post'), ...entries('page')],
    tags: rowsOf(scenario, 'tag', TAG, 'name'),
    authors: rowsOf(scenario, 'author', AUTHOR, 'name'),
    keepPosts: count(scenario, 'keep_posts'),
    keepPages: count(scenario, 'keep_pages'),
    images: scenario.flag('images'),
  };
}

/** Each row gets its slug here, since that decides which record it changes. */
function rowsOf(
  scenario: FrontMatterFields,
  kind: string,
  readers: Readonly<Record<string, ValueReader>>,
  nameKey: string,
): Fields[] {
  const slugs = new Set<string>();
  return listOf(scenario, `${kind}s`, (items, index) => {
    const fields = items.child(index);
    const row = readTable(fields, readers, `${kind === 'author' ? 'an' : 'a'} ${kind}`);
    const [name, given] = [fields.text(nameKey), fields.text('slug')];
    const slug = given ? safeSlug(given) : name && slugOfName(kind, name);
    if (!slug) {
      const hint = `Give a new ${kind} a ${nameKey}, or name one to change by its slug.`;
      throw items.error(index, `has no ${nameKey} and no slug`, hint);
    }
    if (slugs.has(slug)) {
      throw items.error(index, `repeats the slug "${slug}"`, 'Give it a slug of its own.');
    }
    if (row.html != null && row.markdown != null) {
      throw fields.error('markdown', 'cannot be used with "html"', 'Remove one of the two.');
    }
    slugs.add(slug);
    // Either kind of text replaces the other, in a scenario that this one extends.
    const body = ('html' in row || 'markdown' in row) && { html: null, markdown: null };
    return { ...body, ...row, slug, place: items.place(index) };
  });
}
