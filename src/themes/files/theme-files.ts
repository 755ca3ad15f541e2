import fs from 'node:fs';
import path from 'node:path';
import { BoundedCache, MB } from '../../cache/bounded-cache';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { someOf } from '../../diagnostics/wording';
import { statOf } from '../../files/disk';
import { fileInside, listFiles, realPath } from '../../files/folder';
import { contentHash, isPublicThemePath, locateByName } from '../assets';
import { type Claim, type FolderNotes, type OtherInputs, Ownership } from './ownership';
import type { Owner } from './signs';

const PART_OF: Readonly<Record<Owner, string>> = {
  content: 'content or a backup of it',
  snapshot: 'a snapshot',
  build: 'a build',
  config: 'configuration',
  plugin: 'a plugin',
};

/** The one place that decides which files in a theme's folder are the theme's, and which are public. */
export class ThemeFiles {
  private readonly folder: string;
  private readonly ownership: Ownership;
  private readonly verdicts = new BoundedCache<boolean>(MB);
  private readonly hashes = new BoundedCache<string | null>(MB);

  constructor(folder: string, inputs: OtherInputs = {}) {
    this.folder = realPath(folder);
    this.ownership = new Ownership(this.folder, inputs);
  }

  /** All that belongs to the theme, public or not, and what else lies in its folder. */
  sort(): { own: string[]; others: Map<string, Claim> } {
    const notes: FolderNotes = new Map();
    const own: string[] = [];
    const others = new Map<string, Claim>();
    for (const themePath of this.paths()) {
      const claim = this.claimOn(themePath, notes);
      if (claim) others.set(themePath, claim);
      else if (fileInside(this.folder, themePath)) own.push(themePath);
    }
    return { own, others };
  }

  /** The real path of a file that visitors may fetch. */
  locate(themePath: string): string | undefined {
    const file = locateByName(this.folder, themePath);
    if (!file) return undefined;
    const key = `${statOf(file)?.ctimeMs}\0${themePath}\0${file}`;
    return this.verdicts.remember(key, () => !this.claimOn(themePath)) ? file : undefined;
  }

  /** Null when there is no such public file. */
  hash(themePath: string): string | null {
    return this.hashes.remember(themePath, () => {
      const file = this.locate(themePath);
      return file ? contentHash(fs.readFileSync(file)) : null;
    });
  }

  publicPaths(): string[] {
    return this.sort().own.filter((themePath) => locateByName(this.folder, themePath));
  }

  /** Names the files that are withheld though one might expect them to be served. */
  diagnostics(): Diagnostic[] {
    const groups = new Map<string, { owner: Owner; isExpected: boolean; paths: string[] }>();
    for (const [themePath, { owner, isGuess }] of this.sort().others) {
      if (!isPublicThemePath(themePath)) continue;
      const isExpected =
        /^(assets|\.well-known)\//i.test(themePath) ||
        (!themePath.startsWith('content/') && this.ownership.isNamedByTheme(themePath));
      if (!isExpected && !isGuess) continue;
      const group = groups.get(owner + isExpected) ?? { owner, isExpected, paths: [] };
      group.paths.push(themePath);
      groups.set(owner + isExpected, group);
    }
    return [...groups.values()].map(({ owner, isExpected, paths }) => ({
      code: 'withheld-file',
      severity: isExpected ? 'warning' : 'info',
      message: `Not served as the theme's, but taken for part of ${PART_OF[owner]}: ${someOf(paths)}.`,
      hint: isExpected
        ? "Keep that outside the theme's folder, apart from the files that visitors should get."
        : 'If visitors should get such a file, move it to assets/ or name it in a template.',
      file: this.folder,
    }));
  }

  private paths(): string[] {
    const wellKnown = listFiles(path.join(this.folder, '.well-known'));
    return [...listFiles(this.folder), ...wellKnown.map((name) => `.well-known/${name}`)];
  }

  private claimOn(themePath: string, notes: FolderNotes = new Map()): Claim | undefined {
    const claim = this.ownership.claimOn(themePath, notes);
    const file = claim ? undefined : fileInside(this.folder, themePath);
    const target = file && this.themePathOf(file);
    return target && target !== themePath ? this.ownership.claimOn(target, notes) : claim;
  }

  private themePathOf(file: string): string {
    return path.relative(this.folder, file).replaceAll(path.sep, '/');
  }
}
