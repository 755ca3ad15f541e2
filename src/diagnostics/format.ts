import path from 'node:path';
import { type Diagnostic, formatPlace } from './diagnostic';
import { zipPath } from './zip-path';

/** A path as the user would type it: relative when it is below the working folder. */
export function displayPath(given: string): string {
  const file = zipPath(given);
  if (!path.isAbsolute(file)) return file;
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith('..') ? file : relative || '.';
}

/** One line, or with an excerpt: the line, a caret under the column, and the fix. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, message, hint, file, line, column, excerpt } = diagnostic;
  const place = formatPlace({ file: file && displayPath(file), line, column });
  const headline = [severity, place, message].filter(Boolean).join(': ');
  if (excerpt === undefined) return hint ? `${headline} ${hint}` : headline;

  const gutter = `  ${line ?? ''} | `;
  const lines = [headline, gutter + excerpt];
  if (column) {
    const indent = excerpt.slice(0, column - 1).replace(/[^\t]/g, ' ');
    lines.push(`${'| '.padStart(gutter.length)}${indent}^`);
  }
  if (hint) lines.push(`  ${hint}`);
  return lines.join('\n');
}
