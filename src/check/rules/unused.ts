import type { Diagnostic } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import type { Template } from '../../themes/template';
import { calls, textOf } from '../tags';
import type { ThemeMap } from '../theme-map';
import { note, type Subject, type Verdict, warning } from './rule';

const STANDARD = ['index', 'home', 'post', 'page', 'tag', 'author'];
const CHOSEN_BY_CONTENT = /^(custom|post|page|tag|author)-[^/]+$/;
/** Rendered for a failure or a private site, which a sound theme's pages never are. */
const HELD_IN_RESERVE = /^(error(-\d(\d\d|xx))?|private)$/;
const RETIRED = /^(amp|subscribe)$/;

/** A warning for a file that nothing can lead to; a note for one that other content might. */
export function unusedFiles(subject: Subject, ran: ReadonlySet<Template>): Diagnostic[] {
  return [...subject.map.theme.files.values()].flatMap((template) => {
    if (ran.has(template)) return [];
    const verdict = template.name.startsWith('partials/')
      ? unusedPartial(subject.map, template, ran)
      : unusedTemplate(subject, template);
    return verdict ? { ...verdict, file: template.file } : [];
  });
}

function unusedPartial(
  map: ThemeMap,
  partial: Template,
  ran: ReadonlySet<Template>,
): Verdict | undefined {
  const code = 'unused-partial';
  const callers = map.callersOf(partial).filter(([file]) => file !== partial);
  // If nothing that includes it ran, that is what is told.
  if (callers.length > 0 && !callers.some(([file]) => ran.has(file))) return undefined;
  if (!map.reachable.has(partial)) {
    return warning(code, 'No template includes this partial.', 'Include it, or remove it.');
  }
  return note(code, 'No page reached this partial.', 'To check it, add content that does.');
}

function unusedTemplate({ site, map }: Subject, template: Template): Verdict | undefined {
  const code = 'unused-template';
  const { name } = template;
  if (HELD_IN_RESERVE.test(name)) return undefined;
  if (RETIRED.test(name)) return warning(code, `Ghost no longer uses ${name}.hbs.`, 'Remove it.');
  const { routes, collections } = site.parts.routes.config;
  const isRouted = [...routes, ...collections].some(({ templates }) => templates.includes(name));
  if (STANDARD.includes(name) || CHOSEN_BY_CONTENT.test(name) || isRouted) {
    return note(code, 'No page uses this template.', 'To check it fully, add content that does.');
  }
  // While a chain of layouts is broken, nobody can say which files are in it.
  if (map.layouts.has(template) || map.layoutFaults.length > 0) return undefined;
  const hint =
    didYouMean(name, [...STANDARD, 'default', 'error']) ??
    'Name it in routes.yaml (see --routes), or remove it.';
  return warning(code, 'No route or layout tag names this template.', hint);
}

/** `pages` are the sets of files that rendered a page together. */
export function unreadBlocks(map: ThemeMap, pages: Iterable<readonly Template[]>): Diagnostic[] {
  const namesIn = (files?: Iterable<Template>): (string | undefined)[] =>
    map.all(files).flatMap(([, tag]) => (calls(tag, 'block') ? [textOf(tag.args[0])] : []));
  const anywhere = namesIn();
  const beside = new Map<Template, (string | undefined)[]>();
  for (const files of pages) {
    const names = namesIn(map.withPartials(files));
    for (const file of files) beside.set(file, [...(beside.get(file) ?? []), ...names]);
  }
  return map.all(map.reachable).flatMap(([file, tag]) => {
    const name = calls(tag, 'contentFor') && textOf(tag.args[0]);
    const near = beside.get(file) ?? anywhere;
    // A block whose name is computed may be any.
    if (!name || near.includes(name) || near.includes(undefined)) return [];
    const known = near.filter((each) => each !== undefined);
    const message = `No {{{block "${name}"}}} ${anywhere.includes(name) ? 'on these pages ' : ''}prints this.`;
    const hint = didYouMean(name, known) ?? `Add {{{block "${name}"}}} to the layout.`;
    return { ...warning('unread-block', message, hint), ...tag.place() };
  });
}
