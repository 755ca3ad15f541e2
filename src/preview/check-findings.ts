import { ruleContextOf } from '../check/rule-context';
import { runStaticRules } from '../check/run-rules';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SiteState } from '../site/site-state';

/** What `check` finds without rendering. Here each is a warning, since an error would cover the page. */
export function checkFindings(site: SiteState): Diagnostic[] {
  return runStaticRules(ruleContextOf(site))
    .filter(({ severity }) => severity !== 'info')
    .map(({ code, message, hint, file, line, column, excerpt }) => ({
      ...{ code, severity: 'warning', message, hint },
      ...{ file, line, column, excerpt },
    }));
}

/** Those that say something new: rendering may have reported the same tag already. */
export function notYetReported(
  findings: readonly Diagnostic[],
  reported: readonly Diagnostic[],
): Diagnostic[] {
  const keyOf = ({ code, file, line, column }: Diagnostic): string =>
    [code, file, line, column].join();
  const known = new Set(reported.map(keyOf));
  return findings.filter((each) => !known.has(keyOf(each)));
}
