import type { Analysis } from '../analysis/analyse';
import { type MissingField, missingField } from '../analysis/missing-fields';
import { pathsRead, type PathUse } from '../analysis/paths';
import type { ScopedTag } from '../analysis/walker';
import { HELPER_DECLARATIONS } from '../helpers/all';
import type { Template } from '../themes/template';
import { isPartial, pathOf, type Tag } from './tags';
import type { ThemeMap } from './theme-map';

export interface FieldMistake extends MissingField, PathUse {}

const CONDITIONS = ['if', 'unless', 'match', 'with'];

/** The paths of each tag that lead nowhere, without those that a theme leaves empty on purpose. */
export function findFieldMistakes(map: ThemeMap, analysis: Analysis): Map<Tag, FieldMistake[]> {
  const argumentNames = new Set(
    map.all().flatMap(([, tag]) => (isPartial(tag) ? [...tag.hash.keys()] : [])),
  );
  const mistakes = new Map<Tag, FieldMistake[]>();
  for (const [file, tags] of map.tags) {
    const reported = new Set<string>();
    const isMistake = (found: FieldMistake, scoped: ScopedTag): boolean => {
      const { name, step, path, isTypo, isUncertain } = found;
      // Inside a block that a missing name keeps closed, that name has been reported already.
      if (isUncertain)
        return isTypo && !reported.has(name) && !(step === 0 && argumentNames.has(name));
      reported.add(name);
      return step > 0 || path.data || !isOptionalArgument(found, file, map, scoped);
    };
    for (const tag of tags) {
      const scoped = analysis.tags.get(tag.node);
      if (!scoped) continue;
      const found = missingIn(scoped).filter((each) => isMistake(each, scoped));
      if (found.length > 0) mistakes.set(tag, found);
    }
  }
  return mistakes;
}

function missingIn(tag: ScopedTag): FieldMistake[] {
  return pathsRead(tag).flatMap((use) => {
    const helpers = use.role === 'name' ? HELPER_DECLARATIONS.keys() : [];
    const missing = missingField(use.path, tag.scopes, helpers);
    return missing ? { ...missing, ...use } : [];
  });
}

/** A name that no caller gives, in a partial that is ready to do without it. */
function isOptionalArgument(
  found: FieldMistake,
  file: Template,
  map: ThemeMap,
  { node }: ScopedTag,
): boolean {
  const { name, isTypo, leftOut, foundAt, isGhostsName, role } = found;
  if (!file.name.startsWith('partials/') || leftOut || foundAt?.startsWith('../')) return false;
  if (isTypo && !isGhostsName) return false;
  const isTested = (map.tags.get(file) ?? []).some((tag) =>
    CONDITIONS.includes(tag.name ?? '')
      ? tag.args.some((each) => pathOf(each)?.replace(/^(\.\.\/)+/, '') === name)
      : tag.kind === 'block' && tag.name === name,
  );
  if (isTested || (role === 'argument' && node.type.startsWith('Partial'))) return true;
  return !isGhostsName && map.callersOf(file).some(([, call]) => call.hash.size > 0);
}
