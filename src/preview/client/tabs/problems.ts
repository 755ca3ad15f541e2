import type { SerializedDiagnostic, TranslationReport } from '../../protocol';
import { code, copyButton, note, rows, section } from '../components';
import { diagnosticCard } from '../diagnostic-card';
import type { Children } from '../dom';
import { placeLink } from '../place-link';
import type { TabContext } from './tab';

interface ProblemSummary {
  readonly onPage: readonly SerializedDiagnostic[];
  readonly elsewhere: readonly SerializedDiagnostic[];
  readonly count: number;
  readonly worstSeverity: 'error' | 'warning' | undefined;
}

export function collectProblems({ report, siteDiagnostics }: TabContext): ProblemSummary {
  const { diagnostics: onPage, translations } = report;
  const known = new Set(onPage.map((each) => JSON.stringify(each)));
  const elsewhere = siteDiagnostics.filter((each) => !known.has(JSON.stringify(each)));
  const all = [...onPage, ...elsewhere];
  // Keys are English, so in English a missing one reads as it should.
  const untranslated = /^en\b/i.test(translations.locale) ? 0 : translations.missing.length;
  const count = all.length + untranslated;
  const hasError = all.some(({ severity }) => severity === 'error');
  const worstSeverity = hasError ? 'error' : count > 0 ? 'warning' : undefined;
  return { onPage, elsewhere, count, worstSeverity };
}

export function problemsTab(context: TabContext): Children {
  const { onPage, elsewhere } = collectProblems(context);
  return [
    section('On this page', diagnosticCards(onPage)),
    section('Elsewhere in the site', diagnosticCards(elsewhere)),
    section('Missing translations', missingTranslations(context.report.translations)),
  ];
}

function diagnosticCards(diagnostics: readonly SerializedDiagnostic[]): Children {
  return diagnostics.length > 0 ? diagnostics.map(diagnosticCard) : note('Nothing is wrong.');
}

function missingTranslations({ locale, hasOwnFile, place, missing }: TranslationReport): Children {
  const entries = JSON.stringify(Object.fromEntries(missing.map(({ key }) => [key, ''])), null, 4);
  const noFile = `There is no locales/${locale}.json`;
  return [
    hasOwnFile && note('Read from ', placeLink(place)),
    !hasOwnFile &&
      (place ? note(`${noFile}, so Ghost reads `, placeLink(place)) : note(`${noFile}.`)),
    rows(
      missing.map(({ key, place }) => [code(key), placeLink(place)]),
      'None on this page.',
    ),
    missing.length > 0 && note(copyButton('Copy these as JSON', entries, 'Copy')),
  ];
}
