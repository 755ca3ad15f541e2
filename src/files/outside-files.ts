import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import { unquoted } from '../diagnostics/unquoted';
import { isInside, realPath } from './folder';

/** Files and folders that may be read, but that no message may quote. */
export class OutsideFiles {
  constructor(private readonly realPaths: readonly string[] = []) {}

  has(file: string | undefined): boolean {
    return file !== undefined && this.realPaths.some((each) => isInside(each, realPath(file)));
  }

  readonly censor = <Found extends Diagnostic>(found: Found): Found =>
    this.has(found.file) ? unquoted(found) : found;

  static censorAll(found: Diagnostic[], realPaths: readonly string[] | undefined): Diagnostic[] {
    return realPaths ? found.map(new OutsideFiles(realPaths).censor) : found;
  }

  readonly rethrow = (error: unknown): never => {
    if (!(error instanceof PlanchetteError) || !this.has(error.diagnostic.file)) throw error;
    throw new PlanchetteError(unquoted(error.diagnostic));
  };
}
