import path from 'node:path';
import { type Diagnostic as ProtocolDiagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { adjustFinding, withoutDuplicates } from '../check/adjust-findings';
import { notIgnored } from '../check/ignore';
import type { RuleFinding } from '../check/rule';
import { runStaticRules } from '../check/run-rules';
import { statOf } from '../files/disk';
import { OutsideFiles } from '../files/outside-files';
import type { SourceText } from './text/positions';
import { scanTags, type Span } from './text/tags';
import type { LoadedProject, ThemeProject, ProjectState } from './workspace/project';

export interface PlacedFinding extends RuleFinding {
  readonly file: string;
}

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** What `check` finds without rendering, and what kept the project from loading as it is written. */
export function findingsOf(project: ThemeProject, state: ProjectState): PlacedFinding[] {
  const { loaded, failures, isIncomplete, notes } = state;
  const { folder, settings } = project;
  const isCurrent = ({ file }: { file?: string }): boolean =>
    !failures.some((each) => each.file === file);
  const inTheme = (loaded ? themeFindings(loaded, isIncomplete) : [])
    .filter(isCurrent)
    .filter(notIgnored(settings.ignore ?? [], folder))
    .map((each) => (settings.hasPlugins ? allowingForPlugins(each) : each))
    // An edit to the text that stands in for a broken file would land in the wrong place.
    .map((each) =>
      each.repair?.edits.every(isCurrent) === false ? { ...each, repair: undefined } : each,
    );

  const outside = new OutsideFiles(settings.site.outsideFiles);
  const all = [...settings.diagnostics, ...notes, ...failures, ...inTheme].map((each) => {
    const isFile = each.file && (each.line || statOf(each.file)?.isFile());
    return { ...outside.censor(each), file: (isFile && each.file) || mainFileOf(project) };
  });
  const keyOf = ({ file, line, column, message }: PlacedFinding): string =>
    [file, line, column, message].join();
  return [...new Map(all.map((each) => [keyOf(each), each])).values()];
}

export function toProtocol(finding: RuleFinding, source: SourceText): ProtocolDiagnostic {
  const { code, severity, message, hint } = finding;
  return {
    range: source.rangeOf(spanOf(finding, source)),
    severity: SEVERITIES[severity],
    code,
    source: 'planchette',
    message: hint ? `${message} ${hint}` : message,
  };
}

/** A finding says only where it starts. It covers the tag or word there, or else its line. */
export function spanOf({ line = 1, column }: RuleFinding, source: SourceText): Span {
  const start = source.offsetOfPlace(line, column ?? 1);
  const rest = source.text.slice(start, source.lineAround(start).end);
  if (column && rest.startsWith('{{')) {
    const [tag] = scanTags(rest);
    return { start, end: start + (tag?.end ?? rest.length) };
  }
  const word = column && /^("[^"]*"|'[^']*'|\([^()]*\)|[^\s(){}]+(?=[\s)}~]|$))/.exec(rest)?.[0];
  if (word && !word.endsWith(':')) return { start, end: start + word.length };
  return { start: start + rest.length - rest.trimStart().length, end: start + rest.length };
}

function themeFindings(loaded: LoadedProject, isIncomplete: boolean): RuleFinding[] {
  const { site, routing } = loaded;
  const { theme, routes } = site.parts;
  if (isIncomplete) return theme.diagnostics();
  const inRoutes = routing.problems().filter(({ file }) => file === routes.file);
  const ofInputs = [
    ...theme.diagnostics(),
    ...routes.diagnostics,
    ...site.diagnostics,
    ...inRoutes,
  ];
  const all = [...ofInputs, ...runStaticRules(loaded)].map((each) => ({ ...each, urls: [] }));
  return withoutDuplicates(all, loaded.map).map((each) =>
    adjustFinding(each, loaded, { workingQueries: new Set() }),
  );
}

function allowingForPlugins(finding: RuleFinding): RuleFinding {
  if (finding.code !== 'unknown-helper') return finding;
  const hint = `${finding.hint ?? ''} A plugin may bring it: the language server runs none.`.trim();
  return { ...finding, severity: 'info', hint };
}

/** Where a finding about the whole theme is shown. */
function mainFileOf({ folder, configFile }: ThemeProject): string {
  const files = ['package.json', 'index.hbs', 'default.hbs', 'post.hbs'].map((name) =>
    path.join(folder, name),
  );
  return files.find((file) => statOf(file)) ?? configFile ?? folder;
}
