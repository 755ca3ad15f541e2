import type { Scope } from '../../analysis/scope';
import { BODY } from '../../analysis/shapes/pages';
import { isMainLayout } from '../page-parts';
import { changeTo, textAt } from '../repair';
import { defineRule } from '../rule';
import { calls, type Tag, textOf } from '../tags';
import type { ThemeMap } from '../theme-map';

export const escapedBody = defineRule({
  code: 'escaped-body',
  severity: 'error',
  description:
    '`{{body}}` or `{{block}}` has two braces, so visitors see markup as text. An error in the layout of `post.hbs` or of the lists, and otherwise a warning.',
  checkTags:
    ({ analysis, map }) =>
    (tag, file) => {
      const { node, kind } = tag;
      if (kind !== 'inline' || !(node as hbs.AST.MustacheStatement).escaped) return undefined;
      const isBody = tag.name === 'body' && analysis.tags.get(node)?.scopes.some(hasBody);
      if (!isBody && !(tag.name === 'block' && isFilledWithMarkup(tag, map))) return undefined;
      const written = textAt(file, node.loc);
      const fixed = written.replace(/^\{\{(~?)([^]*?)(~?)\}\}$/, '{{$1{$2}$3}}');
      return {
        message: `${written} escapes the markup, so visitors see it as text.`,
        hint: `Write ${fixed}, with three braces.`,
        severity: isBody && isMainLayout(file, analysis) ? 'error' : 'warning',
        repair: changeTo(file, node.loc, fixed),
      };
    },
});

function hasBody({ stack: [self = []] }: Scope): boolean {
  return self.some(
    (shape) => shape.kind === 'record' && !shape.isOpen && shape.fields.get('body') === BODY,
  );
}

/** A block of plain text, such as a class or a title, is rightly escaped. */
function isFilledWithMarkup({ args: [name] }: Tag, map: ThemeMap): boolean {
  return map
    .all()
    .some(
      ([file, tag]) =>
        calls(tag, 'contentFor') &&
        textOf(tag.args[0]) === textOf(name) &&
        /<\w/.test(textAt(file, tag.node.loc)),
    );
}
