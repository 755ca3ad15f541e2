import { type Place, PlanchetteError } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import type { TextOverlay } from '../files/overlay';
import { parseTemplate, type Program } from './syntax';

/** One .hbs file. A broken one loads too, and fails only the pages that use it. */
export class Template {
  private parsed?: Program | PlanchetteError;
  private readonly derivedValues = new Map<unknown, unknown>();

  private constructor(
    /** Its path in the theme, without `.hbs`: `post`, `partials/card`. */
    readonly name: string,
    readonly file: string,
    readonly source: string,
  ) {}

  /** Returns `previous` if the file is unchanged, so that it is not compiled again. */
  static read(name: string, file: string, overlay: TextOverlay, previous?: Template): Template {
    try {
      const source = overlay.readText(file, 'template');
      const isSame = source && previous?.source === source && previous.file === file;
      return isSame ? previous : new Template(name, file, source);
    } catch (error) {
      if (!(error instanceof PlanchetteError)) throw error;
      const unreadable = new Template(name, file, '');
      unreadable.parsed = error;
      return unreadable;
    }
  }

  /** The same file with another text. */
  withSource(source: string): Template {
    return new Template(this.name, this.file, source);
  }

  /** Throws the template's syntax error, if it has one. */
  program(): Program {
    const parsed = this.parse();
    if (parsed instanceof PlanchetteError) throw parsed;
    return parsed;
  }

  loadError(): PlanchetteError | undefined {
    const parsed = this.parse();
    return parsed instanceof PlanchetteError ? parsed : undefined;
  }

  /** What follows from this text alone is worked out once, since an unchanged file outlives reloads. */
  derived<Value>(derive: (template: Template) => Value): Value {
    if (!this.derivedValues.has(derive)) this.derivedValues.set(derive, derive(this));
    return this.derivedValues.get(derive) as Value;
  }

  includesPartial(): boolean {
    return /\{\{~?#?>/.test(this.source.replace(/\{\{~?!(--[^]*?--~?|[^]*?)\}\}/g, ''));
  }

  characterAt({ start }: Pick<hbs.AST.SourceLocation, 'start'>): string | undefined {
    return this.source.split('\n', start.line).at(-1)?.[start.column];
  }

  placeOf({ start }: Pick<hbs.AST.SourceLocation, 'start'>): Place {
    return placeAt(this.file, this.source, start.line, start.column + 1);
  }

  private parse(): Program | PlanchetteError {
    try {
      return (this.parsed ??= parseTemplate(this.source, this.file));
    } catch (error) {
      if (!(error instanceof PlanchetteError)) throw error;
      return (this.parsed = error);
    }
  }
}
