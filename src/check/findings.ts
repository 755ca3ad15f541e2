import type { Diagnostic, Place } from '../diagnostics/diagnostic';
import type { Finding } from '../reporters/command-result';

/** A page that showed something, and under what conditions. */
export interface Sighting {
  readonly url: string;
  readonly when?: string;
}

interface FindingRecord {
  diagnostic: Diagnostic;
  readonly urls: Set<string>;
  when?: string;
}

export const SEVERITIES = ['error', 'warning', 'info'] as const;

function isCause(known: Diagnostic, code: string): boolean {
  return known.code === code || known.code === 'removed-helper' || known.severity === 'error';
}

/** The same for all that is said about one tag. */
export function spotOf({ file, line, column }: Place): string {
  return [file, line, column].join();
}

/** Each mistake once, however many rules and pages come upon it. */
export class Findings {
  private readonly byPlace = new Map<string, FindingRecord[]>();

  /** For what is known without a page. */
  add(diagnostic: Diagnostic): void {
    const here = this.at(diagnostic);
    const isKnown = here.some((entry) => entry.diagnostic.message === diagnostic.message);
    if (!isKnown) here.push({ diagnostic, urls: new Set() });
  }

  /** A tag may fail in other words on each page, or for a reason that a rule has put better. */
  addSeen(diagnostic: Diagnostic, { url, when }: Sighting): void {
    const { code, line, message, severity } = diagnostic;
    const here = this.at(diagnostic);
    let entry = here.find(({ diagnostic: known }) =>
      line ? isCause(known, code) : known.message === message,
    );
    if (!entry) here.push((entry = { diagnostic, urls: new Set() }));
    if (SEVERITIES.indexOf(severity) < SEVERITIES.indexOf(entry.diagnostic.severity)) {
      entry.diagnostic = { ...entry.diagnostic, severity };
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
    const key = spotOf(place);
    const here = this.byPlace.get(key) ?? [];
    this.byPlace.set(key, here);
    return here;
  }
}
