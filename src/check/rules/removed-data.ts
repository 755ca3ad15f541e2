import type { Template } from '../../themes/template';
import { renameData } from '../renames';
import { defineRule, type RuleProblem } from '../rule';
import { calls, pathsOf, type Tag, textOf } from '../tags';
import { flaggedByGhost } from './flagged-by-ghost';
import { unknownField } from './unknown-field';
import { unknownHelper } from './unknown-helper';

const TIERS = 'Use {{#get "tiers" include="monthly_price,yearly_price,benefits"}}.';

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

export const removedData = defineRule({
  code: 'removed-data',
  severity: 'error',
  description:
    "Data that Ghost has removed: `@blog`, `@price`, `@products`, a post's `author`, `image` fields and the like. `@site.lang`, `@labs.members` and `@labs.subscribers` are warnings.",
  supersedes: [flaggedByGhost, unknownHelper, unknownField],
  checkTags:
    ({ map }) =>
    (tag, file) => {
      for (const path of pathsOf(tag)) {
        const postHint = fixFor(path, POST_DATA);
        const isOfPost = postHint && map.readsFromPost(file, tag, path.split('.')[0] ?? '');
        const hint = fixFor(path, DATA) ?? (isOfPost && postHint);
        if (!hint) continue;
        // A partial's argument may be any data, with an `image` of its own.
        const isArgument = map.isOwnName(file, { ...tag, name: path.split('.')[0] });
        const repair = isArgument ? undefined : renameData(file, tag, path);
        return { message: `Ghost has removed ${path}.`, hint, repair };
      }
      if (/^error(-|$)/.test(file.name) && tag.scope === 'file' && pathsOf(tag).includes('code')) {
        const message = "Ghost has removed an error page's code.";
        return { message, hint: 'Use statusCode.', repair: renameData(file, tag, 'code') };
      }
      return refusedSpelling(tag) ?? removedResource(tag) ?? retiredName(file, tag);
    },
});

function fixFor(path: string, table: typeof DATA): string | undefined {
  const row = table.find(([pattern]) => pattern.test(path));
  return row && path.replace(row[0], row[1]);
}

function refusedSpelling(tag: Tag): RuleProblem | undefined {
  const [path = ''] = pathsOf(tag).slice(calls(tag, 'if') ? 1 : 0);
  if (/^\.\.\/author(\.|$)/.test(path) && tag.kind !== 'partial') {
    const hint = 'Use ../primary_author for a post, or {{#author}} on an author page.';
    return { message: `Ghost refuses a theme that reads ${path}.`, hint };
  }
  if (!calls(tag, 'if') || (path !== 'image' && path !== 'cover')) return undefined;
  const hint = `Use ${path === 'image' ? 'feature_image or profile_image' : 'cover_image'}, or give your own value another name.`;
  return { message: `Ghost refuses a theme with {{#if ${path}}}.`, hint };
}

function removedResource(tag: Tag): RuleProblem | undefined {
  if (!calls(tag, 'get') || textOf(tag.args[0]) !== 'users') return undefined;
  return { message: 'Ghost has removed {{#get "users"}}.', hint: 'Use {{#get "authors"}}.' };
}

function retiredName(file: Template, tag: Tag): RuleProblem | undefined {
  const path = pathsOf(tag).find((each) => fixFor(each, RETIRED));
  const hint = path && fixFor(path, RETIRED);
  if (!path || !hint) return undefined;
  const repair = renameData(file, tag, path);
  return { severity: 'warning', message: `Ghost has retired ${path}.`, hint, repair };
}
