import { PlanchetteError, type Report } from '../../diagnostics/diagnostic';
import { readDate } from './dates';
import { field, type Row } from './fields';

/** What every step of loading one source needs. */
export interface LoadContext {
  /** Names the source in messages. */
  readonly file: string;
  /** The date of whatever has none. */
  readonly now: number;
  readonly report: Report;
  /** Also keep the posts' editor source and the newsletters' design. */
  readonly keepsEmailData?: boolean;
  progress(line: string): void;
}

export function warn(context: LoadContext, code: string, message: string, hint?: string): void {
  context.report({ code, severity: 'warning', message, hint, file: context.file });
}

/** Says what was chosen for the user, where nothing is wrong. */
export function inform(context: LoadContext, code: string, message: string, hint?: string): void {
  context.report({ code, severity: 'info', message, hint, file: context.file });
}

/** `owner` names the row in an error: `post "welcome"`. */
export function date(row: Row, name: string, owner: string, context: LoadContext): number | null {
  const value = field(row, name);
  // MySQL and WordPress write "no date" as zeros.
  if (value === undefined || (typeof value === 'string' && value.startsWith('0000-00-00'))) {
    return null;
  }
  const result = readDate(value);
  if ('time' in result) return result.time;
  const message = `The ${name} of ${owner}, ${JSON.stringify(value)}, ${result.error}.`;
  throw new PlanchetteError({ code: 'bad-date', message, file: context.file });
}

export function timestamps(
  row: Row,
  owner: string,
  context: LoadContext,
): { created_at: number; updated_at: number | null } {
  const updated = date(row, 'updated_at', owner, context);
  const created = date(row, 'created_at', owner, context);
  return { created_at: created ?? updated ?? context.now, updated_at: updated };
}
