import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { isInside } from '../../files/folder';
import type { GscanFailure } from './run-gscan';

const SEVERITY = { fatal: 'error', error: 'warning', warning: 'info' } as const;

const REMOVED = 'removed-data removed-helper refused-by-ghost flagged-by-ghost';
const UNREADABLE = 'template-syntax template-too-deep bad-encoding refused-by-ghost';

/**
 * The codes under which we report the cause of each of gscan's. The first row that matches counts.
 * Ours must be in the same file, unless the row says `anywhere`.
 */
const SAME_CAUSE: readonly (readonly [theirs: RegExp, ours: string, where?: 'anywhere'])[] = [
  [/-DEPR-CSS-/, 'retired-class', 'anywhere'],
  [/-DEPR-MD$/, 'duplicate-description'],
  [/-DEPR-AUTH-(INCL|FIELD)$/, 'bad-option-value'],
  [/-DEPR-(EACH|TWITTER|FACEBOOK|AMP)/, ''],
  [/^GS001-/, REMOVED],
  [/-DYNAMIC-PARTIAL$/, 'dynamic-partial', 'anywhere'],
  [/^GS005-/, `${UNREADABLE} unknown-helper missing-partial removed-helper plugin-helper`],
  [/-CUST-THEME-.*-(TYPE|VISIBILITY-\w+)$/, 'bad-theme-config'],
  [/-CUST-THEME-.*-SELECT-DEFAULT$/, 'bad-setting bad-theme-config'],
  [/-CUST-THEME-.*-(SETTINGS|CASE|OPTIONS|DEFAULT)$/, 'bad-setting'],
  [/-PJ-CONF-/, 'bad-package bad-theme-config'],
  [/-PJ-(REQ|PARSE|NAME|VERSION|AUT)/, 'bad-package bad-theme-config bad-json refused-by-ghost'],
  [/^GS020-/, 'missing-template'],
  [/-ASSET-SYM$/, 'refused-by-ghost'],
  [/-GH-REQ$/, 'missing-ghost-head', 'anywhere'],
  [/-GF-REQ$/, 'missing-ghost-foot', 'anywhere'],
  [/-CSS-KG(W[WF]|G[CRI]|BM\w*)$/, 'missing-card-style unbuilt-theme', 'anywhere'],
  [/^GS060-/, 'removed-api'],
  [/^GS070-/, 'bad-json bad-encoding refused-by-ghost'],
  [/-EMPTY-TRANSLATIONS$/, 'empty-translation'],
  [/-UNKNOWN-CUSTOM-THEME-SETTINGS$/, 'unknown-setting'],
  [/-SELECT-VALUE-IN-MATCH$/, 'impossible-match'],
  [/-CONDITIONAL-ARGUMENTS$/, 'bad-argument'],
  [/-NO-LIMIT-/, 'capped-limit'],
  [/-NO-(PRODUCT|MEMBER|PRICE|AUTHOR|TIER)/, `${REMOVED} unknown-field`],
  [/^GS100-/, 'unused-setting unknown-setting', 'anywhere'],
  [/^GS1[12]0-NO-UNKNOWN/, `${REMOVED} ${UNREADABLE} unknown-field`],
  [/^GS130-/, 'page-limit', 'anywhere'],
];

/** The failures whose cause is not among our findings, or is there as something less grave. */
export function notYetFound(
  failures: readonly GscanFailure[],
  ours: readonly Diagnostic[],
  theme: string,
): GscanFailure[] {
  // Without a package.json that it can read, gscan fails all of its rules about that file.
  const isUnread = failures.some(({ code }) => code === 'GS010-PJ-PARSE');
  return failures.filter(({ code, level, ref }) => {
    if (isUnread && code.startsWith('GS010-') && code !== 'GS010-PJ-PARSE') return false;
    const [, codes = '', where] = SAME_CAUSE.find(([theirs]) => theirs.test(code)) ?? [];
    const file = path.join(theme, ref);
    // gscan blames a template for what is in a partial that it includes.
    const isInPartial = (other = ''): boolean =>
      /^GS(005|090|120)/.test(code) && isInside(path.join(theme, 'partials'), other);
    return !ours.some(
      (each) =>
        codes.split(' ').includes(each.code) &&
        (where === 'anywhere' || each.file === file || isInPartial(each.file)) &&
        (level !== 'fatal' || each.severity === 'error'),
    );
  });
}

/** What gscan adds to our findings. */
export function gscanFindings(
  failures: readonly GscanFailure[],
  ours: readonly Diagnostic[],
  theme: string,
): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  for (const { code, level, rule, ref, detail } of notYetFound(failures, ours, theme)) {
    const named = path.join(theme, ref);
    const isFile = isInside(theme, named) && fs.existsSync(named);
    found.set([code, ref, detail].join(), {
      code: 'gscan-finding',
      severity: SEVERITY[level],
      message: `${code}: ${rule}`,
      hint: detail ?? 'For more about this, run gscan --verbose on the theme.',
      file: isFile ? named : theme,
    });
  }
  return [...found.values()];
}
