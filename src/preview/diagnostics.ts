import path from 'node:path';
import { type Diagnostic, messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { formatDiagnostic } from '../diagnostics/format';
import { OutsideFiles } from '../files/outside-files';
import { readJson } from '../files/json';
import type { Reader } from '../site/options';
import type { SiteState } from '../site/site-state';
import { respond } from '../render/respond';

const MAX_FAILING_PAGES = 20;

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

export function uniqueDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [formatDiagnostic(each), each])).values()];
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof PlanchetteError) return error.diagnostic;
  return { code: 'internal-error', severity: 'error', message: `${messageOf(error)}.` };
}

/** What is wrong in the files themselves, whichever page is open and whichever locale is on. */
export function fileDiagnostics({ config, parts, diagnostics }: SiteState): Diagnostic[] {
  const { theme, routes, redirects, content } = parts;
  const locales = theme.paths
    .filter((themePath) => /^locales\/[^/]+\.json$/.test(themePath))
    .flatMap((themePath) => {
      try {
        readJson(path.join(theme.folder, themePath), 'locale file');
        return [];
      } catch (error) {
        return [diagnosticOf(error)];
      }
    });
  const inputDiagnostics = [routes, redirects, content].flatMap((part) => part.diagnostics);
  const all = [...theme.diagnostics(), ...locales, ...inputDiagnostics, ...diagnostics];
  return OutsideFiles.censorAll(all, config.outsideFiles);
}

/** Errors that show only when a page is rendered, each with a URL at which to check for a fix. */
export class FailingPages {
  private readonly byUrl = new Map<string, readonly Diagnostic[]>();

  errors(): Diagnostic[] {
    return [...this.byUrl.values()].flat();
  }

  record(url: string, diagnostics: readonly Diagnostic[]): void {
    this.byUrl.delete(url);
    const known = new Set(this.errors().map(formatDiagnostic));
    const errors = diagnostics.filter(
      (each) => isError(each) && !known.has(formatDiagnostic(each)),
    );
    if (errors.length > 0 && this.byUrl.size < MAX_FAILING_PAGES) this.byUrl.set(url, errors);
  }

  /** Renders these pages to collect their errors; by default, those that were failing. */
  async check(site: SiteState, member: Reader, urls = [...this.byUrl.keys()]): Promise<void> {
    for (const url of urls) {
      const pageDiagnostics = await respond(site, url, { member }).then(
        ({ diagnostics }) => diagnostics,
        (error) => [diagnosticOf(error)],
      );
      this.record(url, pageDiagnostics);
    }
  }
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
