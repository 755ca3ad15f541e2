import { calls, pathsOf, type Tag, textOf } from '../tags';
import { error, type TagRule, type Verdict, warning } from './rule';

const GONE_WITH_AMP = 'Remove it: Ghost no longer serves AMP pages.';
const SIGN_UP = 'Use a form with data-members-form, and an input with data-members-email.';
const TIERS = 'Use {{#get "tiers" include="monthly_price,yearly_price,benefits"}}.';

const HELPERS = new Map([
  ['pageUrl', 'Use {{page_url}}.'],
  ['image', 'Use {{img_url feature_image}}, or profile_image for an author.'],
  ['cover', 'Use {{img_url cover_image}}.'],
  ['lang', 'Use {{@site.locale}}.'],
  ['products', 'Use {{tiers}}.'],
  ['subscribe_form', SIGN_UP],
  ['input_email', SIGN_UP],
  ['amp_content', GONE_WITH_AMP],
  ['amp_components', GONE_WITH_AMP],
  ['amp_ghost_head', GONE_WITH_AMP],
  ['amp_style', GONE_WITH_AMP],
  ['amp_analytics', GONE_WITH_AMP],
]);

/** The first pattern that matches gives the fix. `$1` is as in `replace`. */
const DATA: readonly (readonly [RegExp, string])[] = [
  [/^@(?:blog|site)\.posts_per_page$/, 'Use @config.posts_per_page.'],
  [/^@(?:blog|site)\.cover$/, 'Use @site.cover_image.'],
  [/^@(?:blog|site)\.(ghost_head|ghost_foot)$/, 'Use {{$1}}.'],
  [/^@(?:blog|site)\.permalinks$/, 'Remove it: permalinks are set in routes.yaml.'],
  [/^@blog(\..*)?$/, 'Use @site$1.'],
  [/^@(?:price|products?)(?:\..*)?$/, TIERS],
  [/^@member\.products(?:\..*)?$/, 'Use @member.subscriptions.'],
  [/^((?:.*\.)?(?:primary_author|authors\.\[?\d+\]?))\.image$/, 'Use $1.profile_image.'],
  [/^((?:.*\.)?(?:primary_author|authors\.\[?\d+\]?))\.cover$/, 'Use $1.cover_image.'],
  [/^(?:post\.)?author\.image$/, "Use the author's profile_image."],
  [/^(?:post\.)?author\.cover$/, "Use the author's cover_image."],
  [/^post\.author_id$/, 'Use post.primary_author.id.'],
  [/^post\.author(\..*)?$/, 'Use post.primary_author$1.'],
  [/^(post|tag|(?:post\.)?tags\.\[?\d+\]?)\.image$/, 'Use $1.feature_image.'],
];

/** Fields that only a post has lost: an author's page still has `author`. */
const POST_DATA: typeof DATA = [
  [/^author_id$/, 'Use primary_author.id.'],
  [/^author(\..*)?$/, 'Use primary_author$1.'],
  [/^image$/, 'Use feature_image.'],
];

/** These break no page, but Ghost has withdrawn them. */
const RETIRED: typeof DATA = [
  [/^@site\.lang$/, 'Use @site.locale.'],
  [/^@labs\.(members|subscribers)$/, 'Use @site.members_enabled.'],
];

export const removedHelpers: TagRule =
  ({ site, map }) =>
  (tag, file) => {
    const { kind, name = '', args, hash, locals } = tag;
    const hint = calls(tag, name) && HELPERS.get(name);
    if (!hint || site.renderer.helperNames.includes(name)) return undefined;
    const isBare = args.length === 0 && hash.size === 0;
    // Ghost's validator refuses these two as text, even where they are the theme's own names.
    const isRefused = kind === 'inline' && (name === 'image' || name === 'cover');
    const isOwn = locals.includes(name) || map.callersOf(file).some(([, by]) => by.hash.has(name));
    if (isBare && isOwn) return isRefused ? ownName(`{{${name}}}`) : undefined;
    if (isBare && kind === 'block') return undefined;
    // Old themes keep these where no page goes. One that a page does reach is an error.
    const verdict = hint === GONE_WITH_AMP || hint === SIGN_UP ? warning : error;
    return verdict('removed-helper', `Ghost has removed {{${name}}}.`, hint);
  };

export const removedData: TagRule =
  ({ map }) =>
  (tag, file) => {
    for (const path of pathsOf(tag)) {
      const ofPost = fixFor(path, POST_DATA);
      const isOfPost = ofPost && map.readsFromPost(file, tag, path.split('.')[0] ?? '');
      if (isOfPost && tag.kind === 'inline' && tag.name === 'author') {
        return error('removed-helper', 'Ghost has removed {{author}}.', 'Use {{authors}}.');
      }
      const hint = fixFor(path, DATA) ?? (isOfPost && ofPost);
      if (hint) return error('removed-data', `Ghost has removed ${path}.`, hint);
    }
    if (/^error(-|$)/.test(file.name) && tag.subject === 'file' && pathsOf(tag).includes('code')) {
      return error('removed-data', "Ghost has removed an error page's code.", 'Use statusCode.');
    }
    return refusedSpelling(tag) ?? removedResource(tag) ?? retiredName(tag);
  };

function fixFor(path: string, table: typeof DATA): string | undefined {
  const row = table.find(([pattern]) => pattern.test(path));
  return row && path.replace(row[0], row[1]);
}

function refusedSpelling(tag: Tag): Verdict | undefined {
  const [path = ''] = pathsOf(tag).slice(calls(tag, 'if') ? 1 : 0);
  if (/^\.\.\/author(\.|$)/.test(path) && tag.kind !== 'partial') {
    const hint = 'Use ../primary_author for a post, or @root.author on an author page.';
    return error('removed-data', `Ghost refuses a theme that reads ${path}.`, hint);
  }
  if (!calls(tag, 'if') || (path !== 'image' && path !== 'cover')) return undefined;
  const hint = `Use ${path === 'image' ? 'feature_image or profile_image' : 'cover_image'}, or give your own value another name.`;
  return error('removed-data', `Ghost refuses a theme with {{#if ${path}}}.`, hint);
}

function removedResource(tag: Tag): Verdict | undefined {
  if (!calls(tag, 'get') || textOf(tag.args[0]) !== 'users') return undefined;
  return error('removed-data', 'Ghost has removed {{#get "users"}}.', 'Use {{#get "authors"}}.');
}

function retiredName(tag: Tag): Verdict | undefined {
  const path = pathsOf(tag).find((each) => fixFor(each, RETIRED));
  const hint = path && fixFor(path, RETIRED);
  return hint ? warning('removed-data', `Ghost has retired ${path}.`, hint) : undefined;
}

function ownName(written: string): Verdict {
  const message = `Ghost takes ${written} for a helper that it has removed, and refuses the theme.`;
  return error('refused-by-ghost', message, 'Give the value another name.');
}
