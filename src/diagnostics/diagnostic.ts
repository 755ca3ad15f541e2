import { zipPath } from './zip-path';

/** Something wrong in a theme, its content or its routing: what, where, and how to fix it. */
export interface Diagnostic {
  /** Stable and kebab-case, such as `unknown-helper`. */
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'info';
  readonly message: string;
  readonly hint?: string;
  readonly file?: string;
  /** Counted from 1, as is `column`. */
  readonly line?: number;
  readonly column?: number;
  /** The text of that line. */
  readonly excerpt?: string;
}

/** A diagnostic whose severity follows from how it is raised. */
export type Problem = Omit<Diagnostic, 'severity'>;

export type Report = (diagnostic: Diagnostic) => void;

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column' | 'excerpt'>;

/** A mistake in the user's input. Commands print its diagnostic, and never its stack. */
export class PlanchetteError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(problem: Problem) {
    const place = formatPlace(problem);
    super([place && `${place}:`, problem.message, problem.hint].filter(Boolean).join(' '));
    this.name = 'PlanchetteError';
    this.diagnostic = { ...problem, severity: 'error' };
  }
}

/** `file:line:column`, with as much of it as is known. */
export function formatPlace({ file, line, column }: Place): string {
  if (file === undefined) return '';
  return [zipPath(file), line, line && column].filter(Boolean).join(':');
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  if (typeof error === 'object' && error !== null && 'message' in error) {
    return String(error.message);
  }
  return String(error);
}
