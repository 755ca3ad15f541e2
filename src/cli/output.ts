import fs from 'node:fs';
import { BoundedCache, MB } from '../cache/bounded-cache';
import { withoutAdminKey } from '../deploy/admin-client/key';
import { type Diagnostic, PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { displayPath, formatDiagnostic } from '../diagnostics/format';
import { failureCause } from '../files/disk';
import type { SiteState } from '../site/site-state';

/** A command's result goes to standard output, and logs and diagnostics to standard error. */
export function print(text: string): void {
  write(`${withoutAdminKey(text, process.env)}\n`);
}

export function write(data: string | Uint8Array): void {
  const { fd } = process.stdout;
  const before = fs.fstatSync(fd);
  process.stdout.write(data);
  if (!before.isFile()) return;
  // The stream does not notice that a disk took only a part. Writing the rest gives the cause.
  const taken = fs.fstatSync(fd).size - before.size;
  if (taken <= 0 || taken >= Buffer.byteLength(data)) return;
  try {
    fs.writeFileSync(fd, Buffer.from(data).subarray(taken));
  } catch (error) {
    throw outputError(error);
  }
}

export function outputError(error: unknown): PlanchetteError {
  return new PlanchetteError({
    code: 'cannot-write',
    message: `Standard output cannot be written: ${failureCause(error)}.`,
    hint: 'Make room, or send the output somewhere else.',
  });
}

export function log(text: string): void {
  process.stderr.write(`${withoutAdminKey(text, process.env)}\n`);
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
