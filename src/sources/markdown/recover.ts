import { type Diagnostic, PlanchetteError, type Report } from '../../diagnostics/diagnostic';

/** `outcome` is a sentence that says what is done about the mistake. */
export function asWarning({ diagnostic }: PlanchetteError, outcome: string): Diagnostic {
  return { ...diagnostic, severity: 'warning', message: `${diagnostic.message} ${outcome}` };
}

/** What `read` gives, or a warning and `undefined`, so that one mistake does not stop a site. */
export function orWarn<T>(read: () => T, outcome: string, report: Report): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    report(asWarning(error, outcome));
    return undefined;
  }
}
