import { counted } from '../diagnostics/wording';
import { SiteIndex } from '../inventory/site-index';
import type { CommandResult, Finding } from '../reporters/command-result';
import type { SiteState } from '../site/site-state';
import type { BlockCounts } from '../themes/compiler/block-counts';
import { adjustFinding, withoutDuplicates } from './adjust-findings';
import { Findings, SEVERITIES } from './findings';
import type { GscanSearch } from './gscan/find-gscan';
import { gscanFindings } from './gscan/merge-gscan';
import { runGscan } from './gscan/run-gscan';
import { grouped } from './groups';
import { notIgnored } from './ignore';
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

/** What the pages render is added to `blockCounts`, if that is given. */
export async function checkSite(
  site: SiteState,
  options: CheckOptions = {},
  blockCounts?: BlockCounts,
): Promise<CommandResult> {
  const context = ruleContextOf(site);
  const { map } = context;
  const siteIndex = new SiteIndex(site);
  const findings = new Findings();
  for (const each of [...siteIndex.diagnostics(), ...runStaticRules(context)]) findings.add(each);
  const rendered = await renderAll(context, siteIndex, findings, {
    isExhaustive: options.exhaustive ?? false,
    blockCounts,
  });
  await runRenderedRules(context, rendered, findings);

  const all = withoutDuplicates(findings.all(), map).map((each) =>
    adjustFinding(each, context, rendered),
  );
  const gscan = options.gscanSearch && (await runGscan(map.theme.folder, options.gscanSearch));
  all.push(...gscanFindings(gscan?.failures ?? [], all, map.theme.folder));
  const { ignore = [] } = options;
  const kept = all.filter(notIgnored(ignore, map.theme.folder)).sort(inReadingOrder);
  const shown = grouped(kept, map.theme.folder);
  const unusedIgnores = ignore.filter((pattern) =>
    all.every(notIgnored([pattern], map.theme.folder)),
  );
  const totals = SEVERITIES.map((severity) => {
    const { length } = shown.filter((each) => each.severity === severity);
    return counted(length, severity === 'info' ? 'note' : severity);
  });
  if (kept.length < all.length) totals.push(`${all.length - kept.length} ignored`);
  const extent = `${counted(rendered.urls.length + 1, 'page')}, rendered ${rendered.renderCount} times`;
  const sample = rendered.isSampled ? ' Settings were tried on a sample; see --exhaustive.' : '';
  const unmatched =
    unusedIgnores.length > 0 ? ` No finding matches --ignore ${unusedIgnores.join(', ')}.` : '';
  const summary =
    `${totals.join(', ')} in ${extent}.${sample}${unmatched} ${gscan?.summary ?? ''}`.trim();
  return { command: 'check', findings: shown, strict: options.strict ?? false, summary };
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
