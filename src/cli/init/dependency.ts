import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../../files/disk';
import { type Fields, fieldsOf } from '../../util/values';

const NAME = 'planchette';

/** How a new project can install the Planchette that is running. */
export interface PackageDependency {
  /** For package.json. */
  readonly specifier: string;
  /** A tarball to copy into the project, so that CI can install it too. */
  readonly tarball?: { readonly from: string; readonly to: string };
  /** It is a folder on this machine, which CI cannot reach. */
  readonly isLink?: boolean;
}

/**
 * Repeats what installed this copy, in a project or in npx's cache. The bare name could be another
 * package, or another version, in the user's registry.
 */
export function ownDependency(packageRoot: string): PackageDependency {
  const installer = /^(.*?)[\\/]node_modules[\\/]/.exec(packageRoot)?.[1];
  const given = installer === undefined ? undefined : specifierIn(installer);
  const link = { specifier: `file:${packageRoot.replaceAll(path.sep, '/')}`, isLink: true };
  if (installer === undefined || given === undefined) return link;
  if (!given.startsWith('file:')) return { specifier: given };

  const from = path.resolve(installer, given.slice('file:'.length));
  if (!statOf(from)?.isFile()) return link;
  // Hidden, so that it is not taken for one of the theme's files.
  const to = `.planchette/${path.basename(from)}`;
  return { specifier: `file:${to}`, tarball: { from, to } };
}

function specifierIn(project: string): string | undefined {
  let manifest: Fields;
  try {
    manifest = fieldsOf(JSON.parse(fs.readFileSync(path.join(project, 'package.json'), 'utf8')));
  } catch {
    // A global install has no package.json above it.
    return undefined;
  }
  const found = fieldsOf(manifest.devDependencies)[NAME] ?? fieldsOf(manifest.dependencies)[NAME];
  return typeof found === 'string' ? found : undefined;
}
