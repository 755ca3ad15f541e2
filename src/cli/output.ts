import { BoundedCache, MB } from '../cache/bounded-cache';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { displayPath, formatDiagnostic } from '../diagnostics/format';
import type { SiteState } from '../site/site-state';

/** A command's result goes to standard output, and logs and diagnostics to standard error. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function log(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function printDiagnostic(diagnostic: Diagnostic): void {
  log(formatDiagnostic(diagnostic));
}

/** Prints each diagnostic the first time only, however many pages give it. */
export function printOnce(): Report {
  const printed = new BoundedCache<true>(MB);
  return (diagnostic) => {
    const text = formatDiagnostic(diagnostic);
    if (!printed.get(text)) log(text);
    printed.set(text, true);
  };
}

export function routesInUse({ parts: { routes } }: SiteState): string {
  return routes.file ? displayPath(routes.file) : "Ghost's default routes";
}
