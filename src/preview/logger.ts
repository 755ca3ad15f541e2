import { BoundedCache, MB } from '../cache/bounded-cache';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { formatDiagnostic } from '../diagnostics/format';
import { someOf } from '../diagnostics/wording';
import { isError } from './diagnostics';

/** Writes the preview's messages to the terminal, without repeating a diagnostic. */
export class Logger {
  private readonly warned = new BoundedCache<true>(MB);
  private currentErrors = new Set<string>();

  constructor(private readonly write: (text: string) => void) {}

  readonly warn: Report = (diagnostic) => {
    const text = formatDiagnostic(diagnostic);
    if (!this.warned.get(text)) this.write(text);
    this.warned.set(text, true);
  };

  warnings(diagnostics: readonly Diagnostic[]): void {
    diagnostics.filter((each) => !isError(each)).forEach(this.warn);
  }

  /** Takes all current errors. One that was fixed and comes back is logged again. */
  errors(errors: readonly Diagnostic[]): void {
    const texts = new Set(errors.map(formatDiagnostic));
    for (const text of texts) if (!this.currentErrors.has(text)) this.write(text);
    if (texts.size === 0 && this.currentErrors.size > 0) this.write('No errors now.');
    this.currentErrors = texts;
  }

  restartNeeded(name: string): void {
    this.write(`${name} is read only at the start: restart the preview to apply this change.`);
  }

  change(names: readonly string[], summary: string, milliseconds: number): void {
    const time = new Date().toTimeString().slice(0, 8);
    this.write(`${time} ${someOf(names)}: ${summary} (${Math.ceil(milliseconds)} ms)`);
  }
}
