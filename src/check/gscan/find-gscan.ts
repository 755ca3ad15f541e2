import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { statOf } from '../../files/disk';
import { isInside } from '../../files/folder';
import { packageFile } from '../../files/package-root';

export interface GscanSearch {
  /** The folder that the command runs in. */
  readonly cwd: string;
  /** A project whose gscan the user has asked for by name. */
  readonly from?: string;
  /** Called before any of gscan's code runs. */
  readonly announce?: (sentence: string) => void;
}

export interface GscanInstall {
  readonly folder: string;
  /** False for one that may have been downloaded with a theme. */
  readonly isTrusted: boolean;
}

/** The gscan that the user named, or the one beside Planchette, or the one in the current project. */
export function findGscan(theme: string, { cwd, from }: GscanSearch): GscanInstall | undefined {
  if (from !== undefined) return { folder: namedGscan(path.resolve(cwd, from)), isTrusted: true };
  // Whoever installed the Planchette that is running installed this too.
  const own = projectWithGscan(packageFile());
  if (own) return { folder: gscanIn(own), isTrusted: true };

  const project = projectWithGscan(fs.realpathSync.native(cwd)) ?? (hasGscan(theme) && theme);
  if (!project) return undefined;
  const folder = gscanIn(project);
  const comesWithTheme =
    [project, fs.realpathSync.native(folder)].some((each) => isInside(theme, each)) ||
    fs.readdirSync(project).some((name) => name.endsWith('.hbs'));
  return { folder, isTrusted: !comesWithTheme };
}

function namedGscan(folder: string): string {
  if (hasGscan(folder)) return gscanIn(folder);
  throw new PlanchetteError({
    code: 'bad-option',
    message: '--gscan-from names this folder, which has no node_modules/gscan.',
    hint: 'Run "npm install --save-dev gscan" there, or name the project that has it.',
    file: folder,
  });
}

/** The nearest, as Node would find it. */
function projectWithGscan(folder: string): string | undefined {
  if (hasGscan(folder)) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : projectWithGscan(parent);
}

function hasGscan(project: string): boolean {
  return !!statOf(path.join(gscanIn(project), 'package.json'));
}

function gscanIn(project: string): string {
  return path.join(project, 'node_modules', 'gscan');
}
