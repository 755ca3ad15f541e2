import path from 'node:path';
import { counted } from '../diagnostics/wording';
import { statOf } from '../files/disk';
import { globMatcher } from '../util/glob';
import type { Finding, CommandResult } from '../reporters/command-result';
import { DEMO_CONTENT } from '../site/options';
import type { SiteState } from '../site/site-state';
import { SiteIndex, UNKNOWN_PATH } from '../inventory/site-index';
import type { Theme } from '../themes/theme';
import { findBrokenLinks, soundAddresses } from './broken-links';
import { Findings, SEVERITIES, spotOf } from './findings';
import { LinkList } from './links';
import { readTheme } from './read-theme';
import type { Subject } from './rules/rule';
import { missingTranslations } from './rules/translations';
import { unreadBlocks, unusedFiles } from './rules/unused';
import { ThemeMap } from './theme-map';
import { Tour } from './render-all';

export interface CheckOptions {
  readonly strict?: boolean;
  /** Try each setting on every page, however long that takes. */
  readonly exhaustive?: boolean;
  /** Each a code, or `code:glob` for some of the theme's files only. */
  readonly ignore?: readonly string[];
}

/** Ghost compiles a partial only when something includes it. */
const HARMLESS_IF_UNUSED =
  /^(template-syntax|bad-encoding|unknown-helper|missing-partial|bad-filter)$/;
const ABOUT_CONTENT = /^(missing-route-data|unclaimed-posts|url-collision|redirect-hides-page)$/;

export async function checkSite(
  site: SiteState,
  options: CheckOptions = {},
): Promise<CommandResult> {
  const map = new ThemeMap(site.parts.theme);
  const subject = { site, map };
  const siteIndex = new SiteIndex(site);
  const findings = new Findings();
  for (const each of [...siteIndex.diagnostics(), ...readTheme(subject)]) findings.add(each);

  const urls = siteIndex.urls();
  const links = new LinkList(soundAddresses(site, [...urls, ...siteIndex.feedUrls()]));
  const tour = new Tour(subject, findings, links);
  for (const url of [...urls, site.config.url.to(UNKNOWN_PATH)]) await tour.visit(url);
  await tour.rehearseTheRest();
  const isSampled = await tour.varySettings(options.exhaustive ?? false);
  await findBrokenLinks(site, links.all(), urls, findings);
  for (const each of [
    ...missingTranslations(subject, tour.missingTranslations),
    ...unreadBlocks(map, tour.companies.values()),
    ...unusedFiles(subject, tour.ran),
  ]) {
    findings.add(each);
  }

  const all = withoutEchoes(findings.all(), map.theme).map((each) => settled(each, subject, tour));
  const { ignore = [] } = options;
  const kept = all.filter(notIgnored(ignore, map.theme.folder)).sort(inReadingOrder);
  const idle = ignore.filter((rule) => all.every(notIgnored([rule], map.theme.folder)));
  const totals = SEVERITIES.map((severity) => {
    const { length } = kept.filter((each) => each.severity === severity);
    return counted(length, severity === 'info' ? 'note' : severity);
  });
  if (kept.length < all.length) totals.push(`${all.length - kept.length} ignored`);
  const extent = `${counted(urls.length + 1, 'page')}, rendered ${tour.renders} times`;
  const sample = isSampled ? ' Settings were tried on a sample; see --exhaustive.' : '';
  const unmatched = idle.length > 0 ? ` No finding matches --ignore ${idle.join(', ')}.` : '';
  const summary = `${totals.join(', ')} in ${extent}.${sample}${unmatched}`;
  return { command: 'check', findings: kept, strict: options.strict ?? false, summary };
}

/** Some faults are come upon twice, once with less to say. */
function withoutEchoes(findings: readonly Finding[], { folder }: Theme): Finding[] {
  const has = (test: (other: Finding) => boolean): boolean => findings.some(test);
  return findings.filter(({ code, file, line, message }) => {
    if (line) return true;
    if (code === 'missing-template') return file !== folder;
    if (code === 'unused-partial')
      return !has((o) => o.code === 'ignored-partial' && o.file === file);
    return !has((o) => !!o.line && o.code === code && o.file === file && o.message === message);
  });
}

/** With a file, a line and a fix, and no graver than it is. */
function settled(finding: Finding, { site, map }: Subject, tour: Tour): Finding {
  const { code, severity, file = map.theme.folder } = finding;
  const template = map.theme.templateInFile(file);
  const isHarmless = template && !map.reachable.has(template) && HARMLESS_IF_UNUSED.test(code);
  // Related posts by tag, on a post that has none: the block is empty, as its author would wish.
  const isOccasional = code === 'bad-filter' && tour.soundQueries.has(spotOf(finding));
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

function notIgnored(rules: readonly string[], folder: string): (finding: Finding) => boolean {
  const matchers = rules.map((rule) => {
    const [code = '', files = '**'] = rule.split(/:(.*)/s);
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
