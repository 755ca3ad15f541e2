import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { statOf } from '../../files/disk';
import { isInside, realPath } from '../../files/folder';
import { TextOverlay } from '../../files/overlay';
import { decodeText } from '../../files/text';
import { SourceText } from '../text/positions';
import type { Span } from '../text/tags';

export interface FileSpan extends Span {
  readonly file: string;
}

/** Undefined for what is not a file, such as an untitled buffer. */
export function pathOfUri(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** As a theme names it: links to folders are resolved, and a link to a file is not. */
export function fileOfUri(uri: string): string | undefined {
  const given = pathOfUri(uri);
  return given && path.join(realPath(path.dirname(given)), path.basename(given));
}

/** The documents that are open in the editor, by file. */
export class Documents {
  /** The workspace's folders, as the editor spells them. */
  folders: readonly string[] = [];
  private readonly open = new Map<string, { document: TextDocument; source: SourceText }>();

  set(file: string, document: TextDocument): void {
    this.open.set(file, { document, source: new SourceText(document.getText()) });
  }

  delete(file: string): void {
    this.open.delete(file);
  }

  files(): string[] {
    return [...this.open.keys()];
  }

  versionOf(file: string): number | undefined {
    return this.open.get(file)?.document.version;
  }

  overlay(): TextOverlay {
    return new TextOverlay(
      new Map([...this.open].map(([file, { source }]) => [file, source.text])),
    );
  }

  /** The open text, or else the saved one, or else none. */
  sourceOf(file: string): SourceText {
    const open = this.open.get(file);
    if (open) return open.source;
    try {
      const bytes = statOf(file)?.isFile() ? fs.readFileSync(file) : Buffer.alloc(0);
      return new SourceText(decodeText(bytes, file), bytes.includes('\r') ? '\r\n' : '\n');
    } catch {
      // Loading the theme reports why.
      return new SourceText('');
    }
  }

  /** Through the same links as the editor, which would otherwise open the file twice. */
  uriOf(file: string): string {
    const open = this.open.get(file);
    if (open) return open.document.uri;
    const folder = this.folders.find((each) => isInside(realPath(each), file));
    const spelt = folder ? path.join(folder, path.relative(realPath(folder), file)) : file;
    return pathToFileURL(spelt).href;
  }

  locationOf(span: FileSpan): Location {
    return { uri: this.uriOf(span.file), range: this.sourceOf(span.file).rangeOf(span) };
  }
}
