import { asPath, type CallSyntax } from '../analysis/syntax';
import type { Template } from '../themes/template';
import { renaming, type Repair, textAt } from './repair';
import { isBare, isPartial, type Tag } from './tags';
import type { ThemeMap } from './theme-map';

/** The first pattern that matches gives the new name. `$1` is as in `replace`. */
const RENAMED_DATA: readonly (readonly [RegExp, string])[] = [
  [/^@(?:blog|site)\.posts_per_page$/, '@config.posts_per_page'],
  [/^@(?:blog|site)\.cover$/, '@site.cover_image'],
  [/^@(?:blog|site)\.lang$/, '@site.locale'],
  [/^@blog(?!\.(?:ghost_head|ghost_foot|permalinks)$)(\..*)?$/, '@site$1'],
  [/^@labs\.members$/, '@site.members_enabled'],
  [/^((?:.*\.)?(?:(?:primary_)?author|authors\.\[?\d+\]?))\.image$/, '$1.profile_image'],
  [/^((?:.*\.)?(?:(?:primary_)?author|authors\.\[?\d+\]?))\.cover$/, '$1.cover_image'],
  [/^(post\.)?author_id$/, '$1primary_author.id'],
  [/^(post\.)?author(\..*)?$/, '$1primary_author$2'],
  [/^((?:post|tag|(?:post\.)?tags\.\[?\d+\]?)\.)?image$/, '$1feature_image'],
  [/^code$/, 'statusCode'],
];

/** For a path that is known to be Ghost's old data. Undefined unless it has exactly one successor. */
export function renameData(file: Template, tag: Tag, path: string): Repair | undefined {
  const callee = isPartial(tag) ? undefined : (tag.node as CallSyntax).path;
  const node = [callee, ...tag.args, ...tag.hash.values()]
    .map(asPath)
    .find((each) => each?.original === path);
  if (!node) return undefined;
  // An author is an object, which cannot be printed.
  if (node === callee && tag.kind === 'inline' && /(^|\.)author$/.test(path)) return undefined;
  // The parser drops the brackets of `tags.[0]`, so the new name is made from the file's text.
  const written = textAt(file, node.loc);
  const row = RENAMED_DATA.find(([pattern]) => pattern.test(written));
  return row && { ...renaming(file, tag, node.loc, written.replace(...row)), isSafe: true };
}

/** For a call to a helper that Ghost has removed. Undefined unless it has exactly one successor. */
export function renameHelper(map: ThemeMap, file: Template, tag: Tag): Repair | undefined {
  const { loc } = (tag.node as CallSyntax).path;
  const successor = successorOf(map, file, tag);
  if (!successor || textAt(file, loc) !== tag.name) return undefined;
  return { ...renaming(file, tag, loc, successor), isSafe: true };
}

function successorOf(map: ThemeMap, file: Template, tag: Tag): string | undefined {
  const { name, kind, args } = tag;
  if (kind === 'block') return undefined;
  if (name === 'pageUrl') return 'page_url';
  if (args.length > 0) return undefined;
  if (name === 'products') return 'tiers';
  if (name === 'author') return 'authors';
  if (name === 'cover') return 'img_url cover_image';
  if (name === 'lang' && kind === 'inline' && isBare(tag)) return '@site.locale';
  // Elsewhere it may be an author's portrait.
  const isPostImage = name === 'image' && map.readsFromPost(file, tag, name);
  return isPostImage ? 'img_url feature_image' : undefined;
}
