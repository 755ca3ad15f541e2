/** What the rules about a whole page share. */
import type { AnalysedPage, Analysis } from '../analysis/analyse';
import type { Template } from '../themes/template';
import type { RuleProblem } from './rule';

/** Whether any of these files may print one of the helpers or `.fields`. */
export function mayPrint(files: AnalysedPage['files'], ...names: string[]): boolean {
  return files.some(({ output }) => ['*', ...names].some((name) => output.has(name)));
}

/** The layout of post.hbs or index.hbs: if that is broken, so is nearly every page. */
export function isMainLayout(layout: Template, { pages }: Analysis): boolean {
  return pages.some(
    ({ template, files }) =>
      ['post', 'index'].includes(template.name) && files.some((each) => each.template === layout),
  );
}

/** A piece of a page, in a theme whose other pages get the rest from default.hbs. */
export function lacksLayout({ type, template, files }: AnalysedPage, { pages }: Analysis): boolean {
  const isPiece =
    files.length === 1 &&
    !/<(html|head|body)\b|\{\{!</i.test(template.source) &&
    !mayPrint(files, 'ghost_head');
  const hasDefault = pages.some((page) => page.files.at(-1)?.template.name === 'default');
  return isPiece && hasDefault && ['list', 'post', 'page'].includes(type);
}

/** One problem for each outermost file whose pages lack the helper. `endTag` is where it belongs. */
export function pagesWithout(
  helper: string,
  endTag: string,
  effect: string,
  analysis: Analysis,
): RuleProblem[] {
  const outermost = ({ files }: AnalysedPage): Template | undefined => files.at(-1)?.template;
  // Ghost's docs advise an error page to use as few helpers as it can.
  const lacking = analysis.pages.filter(
    (page) =>
      page.isHtml &&
      page.type !== 'error' &&
      page.type !== 'private' &&
      page.type !== 'email' &&
      !mayPrint(page.files, helper) &&
      !lacksLayout(page, analysis),
  );
  return [...new Set(lacking.map(outermost))].flatMap((file) => {
    if (!file) return [];
    const at = file.source.toLowerCase().lastIndexOf(endTag);
    const isFragment =
      at < 0 && lacking.some((page) => page.type === 'route' && page.template === file);
    if (isFragment) return [];
    const line = file.source.slice(0, Math.max(0, at)).split('\n').length;
    const hint = `Put {{${helper}}} just before ${endTag}.`;
    return {
      message: `These pages have no {{${helper}}}, so they lack ${effect}.`,
      hint,
      ...file.placeOf({ start: { line, column: 0 } }),
    };
  });
}
