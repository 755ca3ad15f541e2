import path from 'node:path';
import { counted } from '../diagnostics/wording';
import { SiteIndex } from '../inventory/site-index';
import type { CommandResult, Finding } from '../reporters/command-result';
import type { SiteState } from '../site/site-state';
import { globMatcher } from '../util/glob';
import { adjustFinding, withoutDuplicates } from './adjust-findings';
import { Findings, SEVERITIES } from './findings';
import type { GscanSearch } from './gscan/find-gscan';
import { gscanFindings } from './gscan/merge-gscan';
import { runGscan } from './gscan/run-gscan';
import { renderAll } from './render-all';
import { ruleContextOf } from './rule-context';
import { runRenderedRules, runStaticRules } from './run-rules';

export interface CheckOptions {
  readonly strict?: boolean;
  /** Try each setting on every page, however long that takes. */
  readonly exhaustive?: boolean;
  /** Each a code, or `code:glob` for some of the theme's files only. */
  readonly ignore?: readonly string[];
  /** Where to look for gscan. Without this, it does not run. */
  readonly gscanSearch?: GscanSearch;
}

export async function checkSite(
  site: SiteState,
  options: CheckOptions = {},
): Promise<CommandResult> {
  const context = ruleContextOf(site);
  const { map } = context;
  const siteIndex = new SiteIndex(site);
  const findings = new Findings();
  for (const each of [...siteIndex.diagnostics(), ...runStaticRules(context)]) findings.add(each);
  const rendered = await renderAll(context, siteIndex, findings, options.exhaustive ?? false);
  await runRenderedRules(context, rendered, findings);

  const all = withoutDuplicates(findings.all(), map.theme).map((each) =>
    adjustFinding(each, context, rendered),
  );
  const gscan = options.gscanSearch && (await runGscan(map.theme.folder, options.gscanSearch));
  all.push(...gscanFindings(gscan?.failures ?? [], all, map.theme.folder));
  const { ignore = [] } = options;
  const kept = all.filter(notIgnored(ignore, map.theme.folder)).sort(inReadingOrder);
  const unusedIgnores = ignore.filter((pattern) =>
    all.every(notIgnored([pattern], map.theme.folder)),
  );
  const totals = SEVERITIES.map((severity) => {
    const { length } = kept.filter((each) => each.severity === severity);
    return counted(length, severity === 'info' ? 'note' : severity);
  });
  if (kept.length < all.length) totals.push(`${all.length - kept.length} ignored`);
  const extent = `${counted(rendered.urls.length + 1, 'page')}, rendered ${rendered.renderCount} times`;
  const sample = rendered.isSampled ? ' Settings were tried on a sample; see --exhaustive.' : '';
  const unmatched =
    unusedIgnores.length > 0 ? ` No finding matches --ignore ${unusedIgnores.join(', ')}.` : '';
  const summary =
    `${totals.join(', ')} in ${extent}.${sample}${unmatched} ${gscan?.summary ?? ''}`.trim();
  return { command: 'check', findings: kept, strict: options.strict ?? false, summary };
}

function notIgnored(patterns: readonly string[], folder: string): (finding: Finding) => boolean {
  const matchers = patterns.map((pattern) => {
    const [code = '', files = '**'] = pattern.split(/:(.*)/s);
    return { isCode: globMatcher(code), isFile: globMatcher(files) };
  });
  return ({ code, file = '' }) => {
    const inTheme = path.relative(folder, file).replaceAll(path.sep, '/');
    return !matchers.some(({ isCode, isFile }) => isCode(code) && isFile(inTheme));
  };
}

/** Errors last, where a terminal leaves them in sight. */
function inReadingOrder(a: Finding, b: Finding): number {
  const [first = '', second = ''] = [a.file, b.file];
  return (
    SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity) ||
    Number(first > second) - Number(first < second) ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
