import path from 'node:path';
import { type Diagnostic, type Place, PlanchetteError } from '../../diagnostics/diagnostic';
import { readText } from '../../files/text';
import { PAYWALL } from '../editors/cards';
import { MarkdownRenderer } from '../editors/markdown';
import { recordsFrom } from '../object';
import type { SourceResult } from '../result';
import type { LoadContext } from '../rows/load-context';
import { BodyHost } from './body';
import { type BookmarkDetails, readBookmarks } from './bookmarks-file';
import { type MarkdownFile, splitFrontMatter } from './front-matter';
import { generatorOf } from './generator';
import { type MarkdownPath, markdownPaths, siteFileIn } from './layout';
import { type MarkdownPost, rowOf } from './post';
import { orWarn } from './recover';
import { readSiteFile } from './site-file';
import { slugOf, withDistinctSlugs } from './slugs';
import { publishingOf } from './status';
import { TemplateText } from './template-text';
import { Uploads } from './uploads';

const LEADING_HEADING = /^(\n*)# +(\S.*)/;

/** `onBareBookmark` is called for each bookmark that has only an address. */
export function loadMarkdownFolder(
  context: LoadContext,
  onBareBookmark?: (url: string, place: Place) => void,
): SourceResult {
  const { file: folder, report } = context;
  const generator = generatorOf(folder);
  const skipped: Diagnostic[] = [];
  const paths = markdownPaths(folder, generator, (diagnostic) => skipped.push(diagnostic));
  const siteFile = siteFileIn(folder, report);
  if (paths.length === 0 && siteFile === undefined) {
    const reasons = skipped.map(({ message }) => ` ${message}`).join('');
    throw new PlanchetteError({
      code: 'no-content',
      message: `This folder holds neither a Ghost export nor Markdown posts.${reasons}`,
      hint: 'Add posts/hello.md, or pass the JSON file that Ghost exports.',
      file: folder,
    });
  }
  skipped.forEach(report);
  const uploads = new Uploads(folder, report);
  const site = readSiteFile(siteFile, uploads, report);
  const read = paths.flatMap((place) => readPost(place, site.timezone, context) ?? []);
  const posts = withDistinctSlugs(read, report);
  const slugs = new Map(posts.map(({ name, slug }) => [name, slug]));
  const markdown = new MarkdownRenderer(false);
  const bookmarks = orWarn(() => readBookmarks(folder), 'The file is left out.', report);
  const detailsOf = (url: string, place: Place): BookmarkDetails | undefined => {
    onBareBookmark?.(url, place);
    return bookmarks?.get(url);
  };

  const rows = posts.map((post) => {
    const row = rowOf(post, site, uploads, context);
    const heading = row.title === undefined ? LEADING_HEADING.exec(post.body)?.[2] : undefined;
    const body = heading ? post.body.replace(LEADING_HEADING, '$1') : post.body;
    const text = new TemplateText(
      body,
      post.isJekyll || generator === 'jekyll' || generator === 'eleventy',
    );
    const host = new BodyHost(post, text, row.status === 'published', {
      uploads,
      slugs,
      report,
      detailsOf,
    });
    host.reportTemplateTags();
    const html = text.restore(markdown.render(text.markdown, { host }));
    const title = row.title ?? (heading ? markdown.plainText(heading) : titleFrom(post.stem));
    // Whoever writes a paywall means the rest to be closed.
    const visibility = row.visibility ?? (html.includes(PAYWALL) ? 'members' : 'public');
    return { ...row, title, html, visibility };
  });

  const records = recordsFrom({ ...site.content, posts: rows }, context);
  const settings = {
    title: titleFrom(path.basename(folder)),
    paid_members_enabled: records.tiers.some((tier) => tier.type === 'paid' && tier.active),
    ...records.settings,
  };
  // Dated by the clock, tiers would differ at every load, and every page would be built again.
  const created_at = records.posts.reduce(
    (first, post) => Math.min(first, post.created_at),
    context.now,
  );
  const tiers = records.tiers.map((tier) => ({ ...tier, created_at }));
  return { records: { ...records, settings, tiers }, files: uploads.files, watchPaths: [folder] };
}

/** A file that cannot be read is never published by guess: it may be a draft, or paid. */
function readPost(
  place: MarkdownPath,
  zone: string,
  context: LoadContext,
): MarkdownPost | undefined {
  const file = path.join(context.file, place.name);
  const split = (): MarkdownFile => splitFrontMatter(readText(file, 'Markdown file'), file);
  const parts = orWarn(split, 'The file is left out.', context.report);
  if (!parts) return undefined;
  parts.warnings.forEach(context.report);
  const post = { ...place, ...parts, file };
  const slug = slugOf(parts.fields, place.stem, context.report);
  return { ...post, slug, publishing: publishingOf(post, zone, context) };
}

function titleFrom(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}
