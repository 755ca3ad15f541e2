import { counted } from '../../diagnostics/wording';
import { type PageOutline, planOf, UNKNOWN_PATH } from '../../inventory/site-index';
import { templateCandidates } from '../../context/templates';
import type { Template } from '../../themes/template';
import { code, paragraphs } from '../descriptions';
import type { LoadedProject } from '../workspace/project';

const URLS_SHOWN = 12;

/**
 * The pages whose template, layouts or partials include this file. They take turns by template and
 * contexts, so that the first few are as unlike as can be.
 */
export function pagesUsing(
  { site, analysis, routing }: LoadedProject,
  { name }: Template,
): PageOutline[] {
  const notFound = site.parts.theme.firstTemplate(
    templateCandidates({ kind: 'error', status: 404 }, [], {}),
  );
  const errorPage = {
    path: site.config.url.to(UNKNOWN_PATH),
    contexts: [],
    template: notFound?.name ?? null,
  };
  const groups = new Map<string, PageOutline[]>();
  for (const page of [...routing.outline(), errorPage]) {
    const key = `${page.template} ${page.contexts.join()}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(page);
  }
  const usesFile = ({ template, contexts }: PageOutline): boolean => {
    const kinds = analysis.pages.filter((kind) => kind.template.name === template);
    const alike = kinds.filter((kind) => kind.contexts.join() === contexts.join());
    return (alike.length > 0 ? alike : kinds).some(({ files }) =>
      files.some(({ output }) => output.has(`>${name}`)),
    );
  };
  return [...groups.values()]
    .filter(([first]) => first && usesFile(first))
    .flatMap((group) => group.map((page, turn) => ({ page, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ page }) => page);
}

export function nameOfPage({ path }: PageOutline): string {
  return path.endsWith(UNKNOWN_PATH) ? 'the 404 page' : code(path);
}

export function describePages(project: LoadedProject, template: Template): string {
  const pages = pagesUsing(project, template);
  const file = code(`${template.name}.hbs`);
  if (pages.length === 0) return `No URL of the content uses ${file}.`;
  const lines = pages.slice(0, URLS_SHOWN).map((page) => {
    const classes = planOf(project.site, page.path)?.bodyClasses ?? [];
    const facts = [
      page.contexts.length > 0 ? `contexts ${code(page.contexts.join(', '))}` : 'no context',
      classes.length > 0 ? `body classes ${code(classes.join(' '))}` : 'no body class',
    ];
    return `- ${nameOfPage(page)}: ${facts.join('; ')}`;
  });
  return paragraphs(
    `${file} is used by ${counted(pages.length, 'URL')}:`,
    lines.join('\n'),
    pages.length > URLS_SHOWN && `And ${pages.length - URLS_SHOWN} more.`,
  );
}
