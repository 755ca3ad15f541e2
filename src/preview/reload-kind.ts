import type { Diagnostic } from '../diagnostics/diagnostic';
import type { PartName } from '../site/parts';
import { isError } from './diagnostics';
import { realPath } from '../files/folder';
import type { SiteVersions } from './protocol';

export type ReloadKind = keyof SiteVersions;

interface FileChanges {
  readonly files: readonly string[];
  readonly parts: ReadonlySet<PartName>;
  /** Of the files that cannot be used at all. */
  readonly errors: readonly Diagnostic[];
  /** Some part had failed to load, so earlier edits may have been held back. */
  readonly wasStale: boolean;
  readonly isRouterNew: boolean;
}

/** The least that an open page must do to show a change. */
export function chooseReload({ files, parts, errors, wasStale, isRouterNew }: FileChanges): {
  kind?: ReloadKind;
  summary: string;
} {
  const broken = errors.filter(isError).map(({ file }) => file && realPath(file));
  // The last good page stays behind the overlay.
  if (files.every((file) => broken.includes(file))) return { summary: 'has an error' };
  if (isRouterNew) return { kind: 'page', summary: 'router rebuilt, reloading' };
  if (!wasStale && parts.size === 1 && parts.has('routes')) {
    return { summary: 'same routes, router kept' };
  }
  return !wasStale && files.every((file) => /\.css$/i.test(file))
    ? { kind: 'styles', summary: 'swapping styles' }
    : { kind: 'page', summary: 'reloading' };
}
