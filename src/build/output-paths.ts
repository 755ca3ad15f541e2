import type { Report } from '../diagnostics/diagnostic';
import { foldersOf, isSafeName } from './file-names';

/** The files of one whole build, by the address that each stands for. The first to reserve a file keeps it. */
export class OutputPaths {
  private readonly files = new Map<string, string>();
  private readonly folders = new Map<string, string>();
  private readonly lowerCased = new Set<string>();

  constructor(private readonly report: Report) {}

  has(file: string): boolean {
    return this.files.has(file);
  }

  /** For a file that the site can do without. On many disks, `About/` would overwrite `about/`. */
  reserveIfFree(file: string, address: string): boolean {
    const isFree =
      !this.lowerCased.has(file.toLowerCase()) && this.conflictWith(file) === undefined;
    return isFree && isSafeName(file) && this.reserve(file, address);
  }

  /** Reports why, if the file cannot be reserved. */
  reserve(file: string | undefined, address: string): file is string {
    if (file === undefined || !isSafeName(file)) {
      const message = `${address} is left out, because no file can safely have that name.`;
      const hint = 'Keep each part under 256 bytes, with no leading dot, backslash or %2F.';
      this.report({ code: 'unsafe-path', severity: 'warning', message, hint });
      return false;
    }
    const conflict = this.conflictWith(file);
    if (conflict !== undefined) {
      const message = `${conflict} and ${address} both need ${file}; the second is left out.`;
      const hint = 'Give one of them another name.';
      this.report({ code: 'output-collision', severity: 'warning', message, hint });
      return false;
    }
    this.files.set(file, address);
    this.lowerCased.add(file.toLowerCase());
    for (const folder of foldersOf(file)) this.folders.set(folder, address);
    return true;
  }

  private conflictWith(file: string): string | undefined {
    const taken = [file, ...foldersOf(file)].find((name) => this.files.has(name));
    return taken === undefined ? this.folders.get(file) : this.files.get(taken);
  }
}
