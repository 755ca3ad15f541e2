import { BoundedCache, MB } from '../cache/bounded-cache';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { formatDiagnostic } from '../diagnostics/format';
import { someOf } from '../diagnostics/wording';
import { isError } from './health';

/** The terminal's side of the preview. It says each thing once. */
export class Journal {
  private readonly warned = new BoundedCache<true>(MB);
  private standing = new Set<string>();

  constructor(private readonly say: (text: string) => void) {}

  readonly warn: Report = (diagnostic) => {
    const text = formatDiagnostic(diagnostic);
    if (!this.warned.get(text)) this.say(text);
    this.warned.set(text, true);
  };

  warnings(diagnostics: readonly Diagnostic[]): void {
    diagnostics.filter((each) => !isError(each)).forEach(this.warn);
  }

  /** Given every error there is now. One that was mended and comes back is told again. */
  errors(errors: readonly Diagnostic[]): void {
    const texts = new Set(errors.map(formatDiagnostic));
    for (const text of texts) if (!this.standing.has(text)) this.say(text);
    if (texts.size === 0 && this.standing.size > 0) this.say('No errors now.');
    this.standing = texts;
  }

  askForRestart(name: string): void {
    this.say(`${name} is read only at the start: restart the preview to apply this change.`);
  }

  change(names: readonly string[], outcome: string, milliseconds: number): void {
    const time = new Date().toTimeString().slice(0, 8);
    this.say(`${time} ${someOf(names)}: ${outcome} (${Math.ceil(milliseconds)} ms)`);
  }
}
