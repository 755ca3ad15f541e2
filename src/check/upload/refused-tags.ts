import type { Template } from '../../themes/template';
import { calls, pathOf, type Tag, textOf } from '../tags';
import type { ThemeMap } from '../theme-map';
import { isSingleAuthor, type WrittenTag } from './written-tags';

const WHEN_PRINTED_OR_TESTED = new Set([
  'image',
  'cover',
  '@blog.cover',
  'tag.image',
  'tags.[N].image',
  'post.tags.[N].image',
]);
const WHEN_PRINTED = new Set([
  'pageUrl',
  'post.image',
  'post.author_id',
  '@blog.permalinks',
  '@site.permalinks',
  '@site.ghost_head',
  '@site.ghost_foot',
]);

/** Whether Ghost refuses any theme that holds this text. */
export function isRefused({ opener, path, rest }: WrittenTag): boolean {
  if (rest) return !opener && (path === 'image' || path === 'pageUrl');
  if (`${path}.`.startsWith('../author.')) return true;
  if (opener === '#') return false;
  if (WHEN_PRINTED_OR_TESTED.has(path.replace(/\[\d+\]/, '[N]'))) return true;
  if (opener) return false;
  return WHEN_PRINTED.has(path) || (path.startsWith('post.') && isSingleAuthor(path.slice(5)));
}

/** Ghost looks for this only where the outermost loop is the one over `benefits`. */
export function printsBenefitName(map: ThemeMap, file: Template, tag: Tag): boolean {
  if (tag.kind !== 'inline' || !tag.name?.split(/[./]/).includes('name')) return false;
  const around = (map.tags.get(file) ?? []).filter((each) => encloses(each, tag));
  const loop = around.find((each) => calls(each, 'foreach'));
  return (
    pathOf(loop?.args[0]) === 'benefits' &&
    around.some((each) => calls(each, 'get') && textOf(each.args[0]) === 'tiers')
  );
}

function encloses({ kind, node: { loc } }: Tag, { node: { loc: inner } }: Tag): boolean {
  const isBefore = (a: hbs.AST.Position, b: hbs.AST.Position): boolean =>
    (a.line - b.line || a.column - b.column) < 0;
  return kind === 'block' && isBefore(loc.start, inner.start) && isBefore(inner.start, loc.end);
}
