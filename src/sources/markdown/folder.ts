import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { readText } from '../../files/text';
import { PAYWALL } from '../editors/cards';
import { MarkdownRenderer } from '../editors/markdown';
import { recordsFrom } from '../object';
import type { SourceResult } from '../result';
import type { LoadContext } from '../rows/load-context';
import { BodyHost } from './body';
import { splitFrontMatter } from './front-matter';
import { markdownPaths, siteFileIn } from './layout';
import { type MarkdownPost, rowOf, slugOf } from './post';
import { readSiteFile } from './site-file';
import { Uploads } from './uploads';

const LEADING_HEADING = /^(\n*)# +(\S.*)/;

export function loadMarkdownFolder(context: LoadContext): SourceResult {
  const { file: folder, report } = context;
  const [posts, siteFile] = [readPosts(folder), siteFileIn(folder)];
  if (posts.length === 0 && siteFile === undefined) {
    throw new PlanchetteError({
      code: 'no-content',
      message: 'This folder holds neither a Ghost export nor Markdown files.',
      hint: 'Add posts/hello.md, or pass the JSON file that Ghost exports.',
      file: folder,
    });
  }
  const uploads = new Uploads(folder, report);
  const site = readSiteFile(siteFile, uploads, report);
  const slugs = new Map(posts.map(({ name, slug }) => [name, slug]));
  const markdown = new MarkdownRenderer(false);

  const rows = posts.map((post) => {
    const row = rowOf(post, site, uploads, context);
    const host = new BodyHost(post, row.status === 'published', { uploads, slugs, report });
    host.reportTemplateTags();
    const heading = row.title === undefined ? LEADING_HEADING.exec(post.body)?.[2] : undefined;
    const body = heading ? post.body.replace(LEADING_HEADING, '$1') : post.body;
    const html = markdown.render(body, { host });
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
  return { records: { ...records, settings }, files: uploads, watchPaths: [folder] };
}

function readPosts(folder: string): MarkdownPost[] {
  const owners = new Map<string, string>();
  return markdownPaths(folder).map((place) => {
    const file = path.join(folder, place.name);
    const parts = splitFrontMatter(readText(file, 'Markdown file'), file);
    const slug = slugOf(parts.fields, place.stem);
    if (owners.has(slug)) {
      throw new PlanchetteError({
        code: 'duplicate-slug',
        message: `${owners.get(slug)} and ${place.name} both have the slug "${slug}".`,
        hint: 'Rename one, or give it another "slug" in its front matter.',
        file,
      });
    }
    owners.set(slug, place.name);
    return { ...place, ...parts, file, slug };
  });
}

function titleFrom(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}
