import { didYouMean } from '../../diagnostics/nearest';
import type { Template } from '../../themes/template';
import { defineRule, type RuleContext, type RuleProblem } from '../rule';

const STANDARD = ['index', 'home', 'post', 'page', 'tag', 'author'];
const CHOSEN_BY_CONTENT = /^(custom|post|page|tag|author)-[^/]+$/;
/** No page of a working public site uses these. */
const ERROR_OR_PRIVATE = /^(error(-\d(\d\d|xx))?|private)$/;
const RETIRED = /^(amp|subscribe)$/;

export const unusedTemplate = defineRule({
  code: 'unused-template',
  severity: 'warning',
  description: 'Nothing can lead to the template. It is a note if other content might.',
  checkRendered: (context, { usedFiles }) =>
    [...context.map.theme.files.values()].flatMap((template) => {
      if (usedFiles.has(template) || template.name.startsWith('partials/')) return [];
      const problem = problemWith(context, template);
      return problem ? { ...problem, file: template.file } : [];
    }),
});

function problemWith({ site, map }: RuleContext, template: Template): RuleProblem | undefined {
  const { name } = template;
  if (ERROR_OR_PRIVATE.test(name)) return undefined;
  if (RETIRED.test(name))
    return { message: `Ghost no longer uses ${name}.hbs.`, hint: 'Remove it.' };
  const { routes, collections } = site.parts.routes.config;
  const isRouted = [...routes, ...collections].some(({ templates }) => templates.includes(name));
  if (STANDARD.includes(name) || CHOSEN_BY_CONTENT.test(name) || isRouted) {
    const hint = 'To check it fully, add content that does.';
    return { severity: 'info', message: 'No page uses this template.', hint };
  }
  // While a chain of layouts is broken, nobody can say which files are in it.
  if (map.layouts.has(template) || map.layoutErrors.length > 0) return undefined;
  const hint =
    didYouMean(name, [...STANDARD, 'default', 'error']) ??
    'Name it in routes.yaml (see --routes), or remove it.';
  return { message: 'No route or layout tag names this template.', hint };
}
