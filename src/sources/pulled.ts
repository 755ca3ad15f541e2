import { fileInside } from '../files/folder';
import { readJson } from '../files/json';
import { checkVersion } from '../files/version';
import { type Fields, fieldsOf } from '../util/values';

export const PULL_VERSION = 1;

/** Below the `content` folder that `pull` writes, which is laid out like Ghost's own. */
export const PULLED = {
  manifest: 'data/pull.json',
  export: 'data/export.json',
  routes: 'settings/routes.yaml',
  redirects: 'data/redirects.yaml',
} as const;

export interface PullManifest {
  readonly version: number;
  /** The address that it was pulled from. */
  readonly site: string;
  /** What the site has and this copy lacks, in words. */
  readonly missing: readonly string[];
  /** Every other file that was written: its SHA-256, or null for an upload. */
  readonly files: Fields;
}

/** Undefined unless `pull` wrote this folder. Throws if this release cannot read it. */
export function readPullManifest(folder: string): PullManifest | undefined {
  const file = fileInside(folder, `content/${PULLED.manifest}`);
  if (!file) return undefined;
  const { version, site, missing, files } = fieldsOf(readJson(file, 'manifest of the pull'));
  const hint = 'Pull the site again, into a new folder.';
  checkVersion(version, PULL_VERSION, 'pulled site', { code: 'bad-pull', hint, file });
  return {
    version: Number(version),
    site: String(site),
    missing: Array.isArray(missing) ? missing.map(String) : [],
    files: fieldsOf(files),
  };
}
