import { isRecord } from '../../util/values';
import { asText, type Row, SHARING_KEYS } from '../rows/fields';
import type { LoadContext } from '../rows/load-context';
import type { FrontMatterFields } from './fields';
import type { MarkdownFile } from './front-matter';
import type { MarkdownPath } from './layout';
import { orWarn } from './recover';
import type { SiteFile } from './site-file';
import { AS_DRAFT, type Publishing } from './status';
import type { FileReference, Uploads } from './uploads';

export interface MarkdownPost extends MarkdownFile, MarkdownPath {
  readonly file: string;
  readonly slug: string;
  readonly publishing: Publishing;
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
  'hero_image',
  'cover',
  'images',
  'thumbnail',
];
/** Categories come first, as the first tag is Ghost's primary one. */
const TAG_NAMES = ['category', 'categories', 'tag', 'tags'];
const UPDATED_NAMES = [
  'updated_at',
  'updated',
  'lastmod',
  'last_modified_at',
  'modified',
  'updated_date',
  'mod_datetime',
];

/** A post's row from its front matter, with neither `html` nor a title that the text supplies. */
export function rowOf(
  post: MarkdownPost,
  site: SiteFile,
  uploads: Uploads,
  context: LoadContext,
): Row {
  const { fields } = post;
  const { date, visibility } = post.publishing;
  const optional = <T>(read: () => T): T | undefined =>
    orWarn(read, 'It is ignored.', context.report);
  const tiers = orWarn(() => namesIn(fields, /,/, 'tiers', 'tier'), AS_DRAFT, context.report);
  const status = tiers ? post.publishing.status : 'draft';
  const type = typeOf(post);
  if (date === undefined && type === 'post' && status === 'published') {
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
  const text = (...names: string[]): string | undefined => optional(() => fields.text(...names));
  const authors = optional(() => namesIn(fields, /,(?! *(?:Jr|Sr|PhD)\b)/, 'author', 'authors'));
  const template =
    text('custom_template') ?? /^custom-.*/.exec(asText(fields.value('template')) ?? '')?.[0];
  return {
    ...Object.fromEntries(
      TEXT_KEYS.map((key) => [
        key,
        key.endsWith('_image') ? optional(() => image(fields, key)) : text(key),
      ]),
    ),
    ...optional(() => featureImage(fields, image)),
    slug: post.slug,
    type,
    status,
    visibility: visibility ?? (tiers?.length ? 'tiers' : undefined),
    title: text('title'),
    custom_excerpt: text('custom_excerpt', 'excerpt', 'description', 'summary'),
    custom_template: template?.replace(/\.hbs$/, ''),
    featured: optional(() => fields.flag('featured')),
    show_title_and_feature_image: optional(() => fields.flag('show_title_and_feature_image')),
    published_at: date,
    updated_at: optional(() => fields.date(site.timezone, ...UPDATED_NAMES)),
    tags: TAG_NAMES.flatMap((name) => optional(() => tagsOf(post, name)) ?? []),
    authors: authors?.length ? authors : site.author,
    tiers,
  };
}

function typeOf({ fields, type, publishing }: MarkdownPost): 'post' | 'page' {
  const word = (name: string): string | undefined => asText(fields.value(name))?.toLowerCase();
  if (word(fields.first('type', 'layout')) === 'page') return 'page';
  if (/^(posts?|blog)$/.test(word('type') ?? '')) return 'post';
  return type ?? (publishing.date === undefined ? 'page' : 'post');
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

/** Only Jekyll splits at spaces. */
function tagsOf({ fields, isJekyll }: MarkdownPost, name: string): unknown[] {
  const spaced = isJekyll && name.endsWith('s') && !asText(fields.value(name))?.includes(',');
  return namesIn(fields, spaced ? /\s/ : /,/, name);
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
