import { statOf } from '../files/disk';
import type { Finding } from '../reporters/command-result';
import { DEMO_CONTENT } from '../site/options';
import type { Template } from '../themes/template';
import { placeKey } from './findings';
import type { RenderedSite } from './rendered-site';
import type { RuleContext } from './rule';
import { RETIRED } from './rules/unused-template';
import type { ThemeMap } from './theme-map';

/** Ghost compiles a partial only when something includes it. */
const HARMLESS_IF_UNUSED =
  /^(template-syntax|template-too-deep|bad-encoding|unknown-helper|missing-partial|bad-filter)$/;
const ABOUT_CONTENT = /^(missing-route-data|unclaimed-posts|url-collision|redirect-hides-page)$/;
const FAULT_OF_DEMO = /^(missing-route-data|url-collision)$/;

/** Drops a finding when another one tells its cause better. */
export function withoutDuplicates(findings: readonly Finding[], map: ThemeMap): Finding[] {
  const { folder } = map.theme;
  const retired = retiredFiles(map);
  const has = (test: (other: Finding) => boolean): boolean => findings.some(test);
  return findings.filter(({ code, severity, file, line, message }) => {
    // `unused-template` says to remove the whole template.
    if (code === 'removed-helper' && severity !== 'error' && retired.has(file)) return false;
    // A wrong name in a filter is what leaves its value empty.
    if (code === 'bad-filter' && severity !== 'error' && message.includes('empty value'))
      return !has(
        (other) => other.code === 'unknown-field' && other.file === file && other.line === line,
      );
    if (line) return true;
    if (code === 'missing-template') return file !== folder;
    if (code === 'unused-partial')
      return !has((other) => other.code === 'ignored-partial' && other.file === file);
    return !has(
      (other) =>
        !!other.line && other.code === code && other.file === file && other.message === message,
    );
  });
}

/** The templates that Ghost no longer uses, and the partials that only they include. */
function retiredFiles(map: ThemeMap): Set<string | undefined> {
  const templates = [...map.tags.keys()].filter(({ name }) => map.theme.template(name));
  const isRetired = ({ name }: Template): boolean => RETIRED.test(name);
  const inUse = map.withPartials(templates.filter((each) => !isRetired(each)));
  const retired = [...map.withPartials(templates.filter(isRetired))];
  return new Set(retired.filter((each) => !inUse.has(each)).map(({ file }) => file));
}

/** Fills in the file, line and hint, and lowers the severity of what does no harm. */
export function adjustFinding(
  finding: Finding,
  { site, map }: RuleContext,
  rendered: Pick<RenderedSite, 'workingQueries'>,
): Finding {
  const { code, severity, file = map.theme.folder } = finding;
  const template = map.theme.templateInFile(file);
  const isHarmless = template && !map.reachable.has(template) && HARMLESS_IF_UNUSED.test(code);
  // Related posts by tag, on a post that has none: the block is empty, as its author would wish.
  const isOccasional = code === 'bad-filter' && rendered.workingQueries.has(placeKey(finding));
  const isOfDemo = site.config.content === DEMO_CONTENT && ABOUT_CONTENT.test(code);
  const lowered = isHarmless && severity === 'error' ? 'warning' : severity;
  const hint = finding.hint ?? 'Correct or remove it.';
  return {
    ...finding,
    file,
    line: finding.line ?? (statOf(file)?.isFile() ? 1 : undefined),
    severity:
      isOccasional || (isOfDemo && severity === 'warning' && FAULT_OF_DEMO.test(code))
        ? 'info'
        : lowered,
    hint: isOfDemo ? `${hint} This is the demo content: pass yours with --content.` : hint,
  };
}
