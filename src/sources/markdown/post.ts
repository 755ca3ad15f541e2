import { PlanchetteError } from '../../diagnostics/diagnostic';
import { isRecord } from '../../util/values';
import { readDate } from '../rows/dates';
import { asText, type Row, SHARING_KEYS } from '../rows/fields';
import { safeSlug } from '../rows/identity';
import type { LoadContext } from '../rows/load-context';
import type { FrontMatterFields } from './fields';
import type { MarkdownFile } from './front-matter';
import type { MarkdownPath } from './layout';
import type { SiteFile } from './site-file';
import type { FileReference, Uploads } from './uploads';

export interface MarkdownPost extends MarkdownFile, MarkdownPath {
  readonly file: string;
  readonly slug: string;
}

const TEXT_KEYS = [
  ...SHARING_KEYS,
  'feature_image_caption',
  'canonical_url',
  'codeinjection_head',
  'codeinjection_foot',
];
const IMAGE_NAMES = [
  'feature_image',
  'image',
  'featured_image',
  'cover_image',
  'cover',
  'images',
  'thumbnail',
];
const STATUSES = ['published', 'draft', 'scheduled'] as const;
const VISIBILITIES = ['public', 'members', 'paid', 'tiers'] as const;

/** Jekyll's `permalink` and Hugo's `url` end in the slug. */
export function slugOf(fields: FrontMatterFields, stem: string): string {
  const address = asText(fields.value(fields.first('permalink', 'url'))) ?? '';
  const segments = /[:{]/.test(address) ? [] : address.replace(/(\/index)?\.html?$/, '').split('/');
  const fromAddress = address.includes('/') ? segments.findLast(Boolean) : undefined;
  return safeSlug((fields.text('slug') ?? fromAddress ?? stem).normalize());
}

/** A post's row from its front matter, with neither `html` nor a title that the text supplies. */
export function rowOf(
  post: MarkdownPost,
  site: SiteFile,
  uploads: Uploads,
  context: LoadContext,
): Row {
  const { fields } = post;
  // Other generators have keys of their own, but a typo in these would publish what is private.
  fields.reportUnknown(['draft', 'visibility'], context.report, { onlyTypos: true });
  const isPage =
    post.isPage || /^page$/i.test(asText(fields.value(fields.first('type', 'layout'))) ?? '');
  const published =
    fields.date(site.timezone, 'published_at', 'publish_date', 'pub_date', 'date') ??
    dateInName(post, site);
  const status = statusOf(post, published, context.now);
  if (published === undefined && !isPage && status === 'published') {
    const [message, hint] = [
      'This post has no date, so it is dated now.',
      'Add "date: 2024-01-31".',
    ];
    context.report({ code: 'missing-date', severity: 'warning', message, hint, file: post.file });
  }
  const image = (source: FrontMatterFields, ...names: string[]): string | undefined => {
    const name = source.first(...names);
    const address = source.text(name);
    const reference: FileReference = {
      from: post.name,
      isPublic: status === 'published',
      place: () => source.place(name),
    };
    return address && uploads.image(address, reference).src;
  };
  const tiers = namesIn(fields, /,/, 'tiers', 'tier');
  const authors = namesIn(fields, /,(?! *(?:Jr|Sr|PhD)\b)/, 'author', 'authors');
  const template =
    fields.text('custom_template') ??
    /^custom-.*/.exec(asText(fields.value('template')) ?? '')?.[0];
  return {
    ...Object.fromEntries(
      TEXT_KEYS.map((key) => [key, key.endsWith('_image') ? image(fields, key) : fields.text(key)]),
    ),
    ...featureImage(fields, image),
    slug: post.slug,
    type: isPage ? 'page' : 'post',
    status,
    visibility: fields.choice('visibility', VISIBILITIES) ?? (tiers.length ? 'tiers' : undefined),
    title: fields.text('title'),
    custom_excerpt: fields.text('custom_excerpt', 'excerpt', 'description', 'summary'),
    custom_template: template?.replace(/\.hbs$/, ''),
    featured: fields.flag('featured'),
    show_title_and_feature_image: fields.flag('show_title_and_feature_image'),
    published_at: published,
    updated_at: fields.date(
      site.timezone,
      'updated_at',
      'updated',
      'lastmod',
      'last_modified_at',
      'modified',
    ),
    tags: tagsOf(post),
    authors: authors.length ? authors : site.author,
    tiers,
  };
}

function dateInName({ date, file }: MarkdownPost, site: SiteFile): number | undefined {
  const result = date === undefined ? undefined : readDate(date, site.timezone);
  if (!result || 'time' in result) return result?.time;
  const message = `${date}, in the name of this file, ${result.error}.`;
  throw new PlanchetteError({ code: 'bad-date', message, file });
}

function statusOf(
  { fields, isDraft }: MarkdownPost,
  published: number | undefined,
  now: number,
): string {
  const status = fields.choice('status', STATUSES);
  if (isDraft || fields.flag('draft') || fields.flag('published') === false) return 'draft';
  if (status === 'draft' || (status === 'scheduled' && published === undefined)) return 'draft';
  return (published ?? now) > now ? 'scheduled' : 'published';
}

/** Themes for other generators nest the image: `cover: {image, alt}`, `image: {path}`, `images: […]`. */
function featureImage(
  fields: FrontMatterFields,
  image: (source: FrontMatterFields, ...names: string[]) => string | undefined,
): Row {
  const name = fields.first(...IMAGE_NAMES);
  const value = fields.value(name);
  const alt = fields.text('feature_image_alt', 'image_alt');
  if (Array.isArray(value))
    return { feature_image: image(fields.items(name), '0'), feature_image_alt: alt };
  if (!isRecord(value))
    return { feature_image: value ? image(fields, name) : null, feature_image_alt: alt };
  const nested = fields.child(name);
  return {
    feature_image: image(nested, 'image', 'src', 'path', 'url', 'feature'),
    feature_image_alt: alt ?? nested.text('alt'),
  };
}

/** Categories come first, as the first tag is Ghost's primary one. Only Jekyll splits at spaces. */
function tagsOf({ fields, isJekyll }: MarkdownPost): unknown[] {
  return ['category', 'categories', 'tag', 'tags'].flatMap((name) => {
    const spaced = isJekyll && name.endsWith('s') && !asText(fields.value(name))?.includes(',');
    return namesIn(fields, spaced ? /\s/ : /,/, name);
  });
}

function namesIn(fields: FrontMatterFields, separator: RegExp, ...names: string[]): unknown[] {
  const name = fields.first(...names);
  const value = fields.value(name);
  const named = (item: FrontMatterFields): Row => ({
    name: item.text('name', 'title'),
    slug: item.text('slug'),
  });
  if (isRecord(value)) return [named(fields.child(name))];
  if (!Array.isArray(value))
    return (
      fields
        .text(name)
        ?.split(separator)
        .filter((word) => word.trim()) ?? []
    );
  const items = fields.items(name);
  return items.keys.flatMap((index): unknown =>
    isRecord(items.value(index)) ? named(items.child(index)) : (items.text(index) ?? []),
  );
}
