import { statOf } from '../files/disk';
import type { Finding } from '../reporters/command-result';
import { DEMO_CONTENT } from '../site/options';
import type { Theme } from '../themes/theme';
import { placeKey } from './findings';
import type { RenderedSite } from './rendered-site';
import type { RuleContext } from './rule';

/** Ghost compiles a partial only when something includes it. */
const HARMLESS_IF_UNUSED =
  /^(template-syntax|template-too-deep|bad-encoding|unknown-helper|missing-partial|bad-filter)$/;
const ABOUT_CONTENT = /^(missing-route-data|unclaimed-posts|url-collision|redirect-hides-page)$/;

/** Drops a finding without a line when a more exact one has the same cause. */
export function withoutDuplicates(findings: readonly Finding[], { folder }: Theme): Finding[] {
  const has = (test: (other: Finding) => boolean): boolean => findings.some(test);
  return findings.filter(({ code, file, line, message }) => {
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

/** Fills in the file, line and hint, and lowers the severity of what does no harm. */
export function adjustFinding(
  finding: Finding,
  { site, map }: RuleContext,
  rendered: RenderedSite,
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
    severity: isOccasional ? 'info' : lowered,
    hint: isOfDemo ? `${hint} This is the demo content: pass yours with --content.` : hint,
  };
}
