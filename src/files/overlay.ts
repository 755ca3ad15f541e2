import path from 'node:path';
import { isInside } from './folder';
import { normalizeText, readText } from './text';

/** Texts that are read in place of files, as an editor's unsaved ones are. It never changes. */
export class TextOverlay {
  /** By absolute path, with links resolved. A file need not exist. */
  constructor(private readonly texts: ReadonlyMap<string, string> = new Map()) {}

  has(file: string): boolean {
    return this.texts.has(file);
  }

  readText(file: string, what: string): string {
    const text = this.texts.get(file);
    return text === undefined ? readText(file, what) : normalizeText(text);
  }

  /** Its paths below a folder, as `listFiles` would give them. */
  pathsIn(folder: string): string[] {
    return [...this.texts.keys()]
      .filter((file) => isInside(folder, file))
      .map((file) => path.relative(folder, file).replaceAll(path.sep, '/'))
      .filter((name) => !/(^|\/)(\.|node_modules\/)/.test(name));
  }

  with(file: string, text: string): TextOverlay {
    return new TextOverlay(new Map([...this.texts, [file, text]]));
  }
}

export const NO_OVERLAY = new TextOverlay();
