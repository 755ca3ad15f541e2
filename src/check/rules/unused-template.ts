import { emailTemplate } from '../../context/email-template';
import { didYouMean, nearestName } from '../../diagnostics/nearest';
import type { Template } from '../../themes/template';
import { defineRule, type RuleContext, type RuleProblem } from '../rule';

const STANDARD = ['index', 'home', 'post', 'page', 'tag', 'author'];
const CHOSEN_BY_CONTENT = /^(custom|post|page|tag|author)-[^/]+$/;
/** No page of a working public site uses these. */
const ERROR_OR_PRIVATE = /^(error(-\d(\d\d|xx))?|private)$/;
export const RETIRED = /^(amp|subscribe)$/;

export const unusedTemplate = defineRule({
  code: 'unused-template',
  severity: 'warning',
  description:
    'No page uses the template. It is a note if other content or routes might, and the name is no near miss.',
  checkRendered: (context, { usedFiles }) =>
    [...context.map.theme.files.values()].flatMap((template) => {
      if (usedFiles.has(template) || template.name.startsWith('partials/')) return [];
      const problem = problemWith(context, template);
      return problem ? { ...problem, file: template.file } : [];
    }),
});

function problemWith({ site, map }: RuleContext, template: Template): RuleProblem | undefined {
  const { name } = template;
  const item = `${name}.hbs`;
  if (ERROR_OR_PRIVATE.test(name)) return undefined;
  if (template === emailTemplate(map.theme, site.parts.routes.config)) return undefined;
  if (RETIRED.test(name))
    return { message: `Ghost no longer uses ${name}.hbs.`, hint: 'Remove it.' };
  const { routes, collections } = site.parts.routes.config;
  const isRouted = [...routes, ...collections].some(({ templates }) => templates.includes(name));
  if (STANDARD.includes(name) || CHOSEN_BY_CONTENT.test(name) || isRouted) {
    const hint = 'To check it fully, add content that does.';
    const group = {
      heading: 'Templates that no page uses',
      item,
      hint: 'To check them fully, add content that does.',
    };
    return { severity: 'info', message: 'No page uses this template.', hint, group };
  }
  // While a chain of layouts is broken, nobody can say which files are in it.
  if (map.layouts.has(template) || map.layoutErrors.length > 0) return undefined;
  // `missing-template` suggests this one already.
  const absent = [...routes, ...collections]
    .flatMap(({ templates }) => templates)
    .filter((each) => !map.theme.template(each));
  if (absent.some((each) => nearestName(each, map.theme.templateNames()) === name))
    return undefined;
  const message = 'No route or layout tag names this template.';
  const nearMiss = didYouMean(
    name,
    [...STANDARD, 'default', 'error'].filter((each) => !map.theme.template(each)),
  );
  if (nearMiss) return { message, hint: nearMiss };
  const hint = 'Name it in routes.yaml (see --routes), or remove it.';
  const group = {
    heading: 'Templates that no route names',
    item,
    hint: "To check them, pass your site's routes with --routes.",
  };
  return { severity: 'info', message, hint, group };
}
