import type { Report } from '../../diagnostics/diagnostic';
import { asText } from '../rows/fields';
import { safeSlug } from '../rows/identity';
import { SlugNumbers } from '../rows/slug-numbers';
import type { FrontMatterFields } from './fields';
import type { MarkdownPost } from './post';
import { orWarn } from './recover';

const TRANSLATION = /\.[a-z]{2}(-[a-z]{2,4})?\.\w+$/i;

/** Jekyll's `permalink` and Hugo's `url` end in the slug. */
export function slugOf(fields: FrontMatterFields, stem: string, report: Report): string {
  const address = asText(fields.value(fields.first('permalink', 'url'))) ?? '';
  const segments = /[:{]/.test(address) ? [] : address.replace(/(\/index)?\.html?$/, '').split('/');
  const fromAddress = address.includes('/') ? segments.findLast(Boolean) : undefined;
  const given = orWarn(() => fields.text('slug'), 'It is ignored.', report);
  return safeSlug((given ?? fromAddress ?? stem).normalize());
}

/** Numbers repeated slugs. The oldest published file keeps its own, so a new one moves no address. */
export function withDistinctSlugs(posts: readonly MarkdownPost[], report: Report): MarkdownPost[] {
  const taken = new Set(posts.map(({ slug }) => slug));
  if (taken.size === posts.length) return [...posts];
  const numbers = new SlugNumbers((slug) => taken.has(slug));
  const owners = new Map<string, string>();
  const numbered = new Map<MarkdownPost, MarkdownPost>();
  for (const post of [...posts].sort(byClaim)) {
    const owner = owners.get(post.slug);
    if (owner === undefined) {
      owners.set(post.slug, post.name);
      continue;
    }
    const slug = numbers.next(post.slug);
    numbered.set(post, { ...post, slug });
    report({
      code: 'duplicate-slug',
      severity: 'warning',
      message: `${owner} has the slug "${post.slug}", so ${post.name} is given "${slug}".`,
      hint: 'Rename one, or give it another "slug" in its front matter.',
      file: post.file,
    });
  }
  return posts.map((post) => numbered.get(post) ?? post);
}

function byClaim(a: MarkdownPost, b: MarkdownPost): number {
  const by = (rank: (post: MarkdownPost) => unknown): number => Number(rank(a)) - Number(rank(b));
  return (
    by(({ publishing }) => publishing.status !== 'published') ||
    by(({ name }) => TRANSLATION.test(name)) ||
    by(({ publishing }) => publishing.date ?? Number.MAX_SAFE_INTEGER)
  );
}
