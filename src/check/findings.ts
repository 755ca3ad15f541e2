import type { Diagnostic, Place } from '../diagnostics/diagnostic';
import type { Finding } from '../reporters/command-result';

/** A page on which a finding shows, and under what conditions. */
export interface Occurrence {
  readonly url: string;
  readonly when?: string;
}

interface FindingRecord {
  diagnostic: Diagnostic;
  readonly urls: Set<string>;
  when?: string;
}

export const SEVERITIES = ['error', 'warning', 'info'] as const;

/** A wrong name or option, which the helper at that tag then complains of in its own words. */
const CAUSE =
  /^(unknown-(field|setting|option|image-size)|missing-include|removed-data|bad-option-value|wrong-scope)$/;
const SYMPTOM = /^(missing-argument|bad-(argument|query|filter|date)|ignored-(include|order))$/;

/** Whether a finding already explains what rendering reports at the same tag. */
function explains(known: Diagnostic, { code, severity }: Diagnostic): boolean {
  if (known.code === code || known.code === 'removed-helper') return true;
  const isSymptom = severity !== 'error' && CAUSE.test(known.code) && SYMPTOM.test(code);
  return isSymptom || known.severity === 'error';
}

/** Equal for all findings about one tag. */
export function placeKey({ file, line, column }: Place): string {
  return [file, line, column].join();
}

/** Holds each mistake once, however many rules and pages find it. */
export class Findings {
  private readonly byPlace = new Map<string, FindingRecord[]>();

  /** For a finding that belongs to no page. */
  add(diagnostic: Diagnostic): void {
    const here = this.at(diagnostic);
    const isKnown = here.some((entry) => entry.diagnostic.message === diagnostic.message);
    if (!isKnown) here.push({ diagnostic, urls: new Set() });
  }

  /** Joins the tag's earlier finding: its message may vary by page, or a rule may explain it better. */
  addSeen(diagnostic: Diagnostic, { url, when }: Occurrence): void {
    const { code, line, message, severity } = diagnostic;
    const here = this.at(diagnostic);
    let entry = here.find(({ diagnostic: known }) =>
      line ? explains(known, diagnostic) : known.message === message,
    );
    if (!entry) here.push((entry = { diagnostic, urls: new Set() }));
    if (SEVERITIES.indexOf(severity) < SEVERITIES.indexOf(entry.diagnostic.severity)) {
      // A page that fails says more exactly what is wrong than a rule's warning of the same code.
      entry.diagnostic =
        entry.diagnostic.code === code ? diagnostic : { ...entry.diagnostic, severity };
    }
    if (entry.urls.size === 0) entry.when = when;
    entry.urls.add(url);
  }

  all(): Finding[] {
    return [...this.byPlace.values()]
      .flat()
      .map(({ diagnostic, urls, when }) => ({ ...diagnostic, urls: [...urls], when }));
  }

  private at(place: Place): FindingRecord[] {
    const key = placeKey(place);
    const here = this.byPlace.get(key) ?? [];
    this.byPlace.set(key, here);
    return here;
  }
}
