import { type LongText, storeJson, storeText } from '../../content/long-text';
import type { TextFile } from '../../content/text-file';
import type { PostRecord } from '../../content/records';
import { editorSourceOf, htmlFromEditorSource } from '../editors/editor-source';
import type { MarkdownRenderer } from '../editors/markdown';
import { needsSiteUuid } from '../editors/site-uuid';
import { LOCAL_MENTION } from './address-fields';
import { asText, field, flag, keyword, number, type Row, sharingFields, text } from './fields';
import { safeSlug, slugFrom, stableUuid } from './identity';
import { JsonText } from './json-text';
import { date, type LoadContext, warn } from './load-context';
import { recordId } from './resources';
import { statusOf } from './status';

/** Nearly all of an export's bytes, and seldom needed while it is read. */
export const TEXT_COLUMNS: ReadonlySet<string> = new Set([
  'html',
  'plaintext',
  'lexical',
  'mobiledoc',
]);

/** What Ghost 3 moved from `posts` to `posts_meta`. */
export type PostMeta = ReturnType<typeof metaFrom>;

export function metaFrom(
  row: Row,
): ReturnType<typeof sharingFields> &
  Pick<
    PostRecord,
    'feature_image_alt' | 'feature_image_caption' | 'email_subject' | 'frontmatter'
  > {
  return {
    feature_image_alt: text(row, 'feature_image_alt'),
    feature_image_caption: text(row, 'feature_image_caption'),
    email_subject: text(row, 'email_subject'),
    frontmatter: text(row, 'frontmatter'),
    ...sharingFields(row),
  };
}

/** A post's own fields. Its tags, authors and tiers are joined once every row is read. */
export function postFrom(
  row: Row,
  context: LoadContext,
  markdown: MarkdownRenderer,
  texts: TextFile,
): PostRecord {
  const title = text(row, 'title') ?? '(Untitled)';
  const givenSlug = text(row, 'slug');
  const slug = givenSlug === null ? slugFrom(title) : safeSlug(givenSlug);
  const type = keyword(row, 'type') === 'page' || flag(row, 'page', false) ? 'page' : 'post';
  const owner = `${type} "${slug}"`;
  const status = statusOf(row, owner, context);
  const published = date(row, 'published_at', owner, context);
  const updated = date(row, 'updated_at', owner, context);
  const created = date(row, 'created_at', owner, context) ?? published ?? updated ?? context.now;
  const sourceId = text(row, 'id');
  const id = recordId('post', sourceId, slug);
  const rendered = (): string | null =>
    htmlFromEditorSource(row, markdown, (problem) => {
      if (status !== 'published') return;
      const hint = 'Save it again in Ghost and export anew, or give it "html".';
      warn(context, 'unrendered-post', `The ${owner} has no HTML, and ${problem}.`, hint);
    });
  return {
    id,
    uuid: text(row, 'uuid') ?? stableUuid('post', id),
    type,
    status,
    visibility: keyword(row, 'visibility') ?? 'public',
    title,
    slug,
    html: stored(field(row, 'html'), texts) ?? stored(rendered(), texts),
    plaintext: stored(field(row, 'plaintext'), texts),
    comment_id: text(row, 'comment_id') ?? sourceId ?? id,
    feature_image: text(row, 'feature_image', 'image'),
    featured: flag(row, 'featured', false),
    created_at: created,
    updated_at: updated ?? published ?? created,
    published_at: published ?? (status === 'published' ? created : null),
    custom_excerpt: text(row, 'custom_excerpt'),
    codeinjection_head: text(row, 'codeinjection_head'),
    codeinjection_foot: text(row, 'codeinjection_foot'),
    custom_template: text(row, 'custom_template'),
    canonical_url: text(row, 'canonical_url'),
    show_title_and_feature_image: flag(row, 'show_title_and_feature_image', true),
    reading_time: row.access === false ? number(row, 'reading_time') : null,
    ...metaFrom(row),
    tagIds: [],
    authorIds: [],
    tierIds: [],
    ...(context.keepsEmailData && { editorSource: editorSourceOf(row) }),
  };
}

/** A text that a later step of loading may have to change stays in memory. */
function stored(value: unknown, texts: TextFile): LongText | null {
  if (value instanceof JsonText) {
    const isFinal = !LOCAL_MENTION.test(value.bytes.toString('latin1'));
    return isFinal ? storeJson(texts, value.bytes) : value.decode();
  }
  const given = asText(value);
  const isFinal = given !== null && !LOCAL_MENTION.test(given) && !needsSiteUuid(given);
  return isFinal ? storeText(texts, given) : given;
}
