import type { Template } from '../../themes/template';
import { isMainLayout, mayPrint } from '../page-parts';
import { defineRule } from '../rule';

export const missingBody = defineRule({
  code: 'missing-body',
  severity: 'error',
  description:
    'A layout has no `{{{body}}}`, so it drops the page that it wraps. An error in the layout of `post.hbs` or `index.hbs`, and otherwise a warning.',
  checkTheme: ({ analysis }) => {
    // A page that is all `contentFor` has no need of the body.
    const wrapping = analysis.pages.flatMap(({ files }) =>
      files.slice(1).filter((_, index) => hasOwnBody(files[index]?.template)),
    );
    const layouts = new Set(wrapping.map(({ template }) => template));
    return [...layouts].flatMap((layout) => {
      const uses = wrapping.filter(({ template }) => template === layout);
      if (uses.every((use) => mayPrint([use], '.body'))) return [];
      const isEveryPage = !mayPrint(uses, '.body') && isMainLayout(layout, analysis);
      return {
        message: `This layout ${mayPrint(uses, '.body') ? 'does not always print' : 'never prints'} the page that it wraps.`,
        hint: 'Put {{{body}}} where the page belongs.',
        severity: isEveryPage ? 'error' : 'warning',
        file: layout.file,
        line: 1,
      };
    });
  },
});

function hasOwnBody(template: Template | undefined): boolean {
  if (!template || template.loadError()) return false;
  return template.program().body.some((node) => {
    if (node.type === 'ContentStatement')
      return (node as hbs.AST.ContentStatement).value.trim() !== '';
    return (
      node.type !== 'CommentStatement' &&
      (node as hbs.AST.BlockStatement).path?.original !== 'contentFor'
    );
  });
}
