import type { Analysis } from '../analysis/analyse';
import { type MissingField, missingField } from '../analysis/missing-fields';
import type { HelperDeclaration } from '../helpers/runtime/declaration';
import type { Tag } from './tags';

/** The built-in helper that a tag calls, unless a block parameter or a plugin has taken its name. */
export function helperOf(tag: Tag, { tags }: Analysis): HelperDeclaration | undefined {
  const callee = tags.get(tag.node)?.callee;
  return typeof callee === 'object' ? callee : undefined;
}

/** The field that a helper would print, if no scope that reaches the tag has it. */
export function missingNeed(tag: Tag, analysis: Analysis): MissingField | undefined {
  const scopes = analysis.tags.get(tag.node)?.scopes ?? [];
  const missing = helperOf(tag, analysis)?.needs?.map((name) =>
    missingField({ data: false, depth: 0, parts: [name], original: `this.${name}` }, scopes),
  );
  return missing?.every((each) => each && !each.isUncertain) ? missing.at(-1) : undefined;
}
