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
