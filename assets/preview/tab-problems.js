import { code, copyButton, note, rows, section } from './dom.js';
import { diagnosticCard, placeLink } from './source.js';

/** The page's own diagnostics, then the rest of the site's. */
export function problemsOf({ report, siteDiagnostics }) {
  const { diagnostics: own, translations } = report;
  const known = new Set(own.map((each) => JSON.stringify(each)));
  const others = siteDiagnostics.filter((each) => !known.has(JSON.stringify(each)));
  const all = [...own, ...others];
  // Keys are English, so in English a missing one reads as it should.
  const untranslated = /^en\b/i.test(translations.locale) ? 0 : translations.missing.length;
  const count = all.length + untranslated;
  const hasError = all.some(({ severity }) => severity === 'error');
  return { own, others, count, worst: hasError ? 'error' : count > 0 ? 'warning' : undefined };
}

export function problemsTab(facts) {
  const { own, others } = problemsOf(facts);
  const cards = (list) => (list.length > 0 ? list.map(diagnosticCard) : note('Nothing is wrong.'));
  return [
    section('On this page', cards(own)),
    section('Elsewhere in the site', cards(others)),
    section('Missing translations', translations(facts.report.translations)),
  ];
}

function translations({ locale, hasOwnFile, place, missing }) {
  const entries = JSON.stringify(Object.fromEntries(missing.map(({ key }) => [key, ''])), null, 4);
  const lack = `There is no locales/${locale}.json`;
  return [
    hasOwnFile && note('Read from ', placeLink(place)),
    !hasOwnFile && (place ? note(`${lack}, so Ghost reads `, placeLink(place)) : note(`${lack}.`)),
    rows(
      missing.map(({ key, place }) => [code(key), placeLink(place)]),
      'None on this page.',
    ),
    missing.length > 0 && note(copyButton('Copy these as JSON', entries, 'Copy')),
  ];
}
