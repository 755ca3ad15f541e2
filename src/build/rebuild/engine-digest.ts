import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../files/folder';
import { packageFile } from '../../files/package-root';
import { once } from '../../util/once';
import { fieldsOf } from '../../util/values';

/**
 * Of our code and assets, the versions of all packages below us, and Node's. Our version number
 * would not do: a checkout keeps it from commit to commit, and an update of a package keeps it too.
 */
export const engineDigest = once((): string => {
  const hash = createHash('sha256');
  for (const folder of [path.resolve(__dirname, '..', '..'), packageFile('assets')]) {
    for (const name of listFiles(folder).filter((each) => !/\.(d\.ts|map)$/.test(each))) {
      hash.update(`${name}\0`).update(fs.readFileSync(path.join(folder, name)));
    }
  }
  const { node, icu, tz } = process.versions;
  return hash.update([node, icu, tz, ...packageVersions()].join()).digest('base64url');
});

function packageVersions(): string[] {
  const manifests = new Set([packageFile('package.json')]);
  const versions: string[] = [];
  for (const file of manifests) {
    const { name, version, dependencies } = fieldsOf(JSON.parse(fs.readFileSync(file, 'utf8')));
    versions.push(`${String(name)}@${String(version)}`);
    for (const each of Object.keys(fieldsOf(dependencies))) {
      const manifest = manifestOf(each, path.dirname(file));
      if (manifest) manifests.add(manifest);
    }
  }
  return versions;
}

/** Looks where Node would. `require.resolve` refuses a manifest that its package does not export. */
function manifestOf(name: string, folder: string): string | undefined {
  const file = path.join(folder, 'node_modules', name, 'package.json');
  if (fs.existsSync(file)) return fs.realpathSync.native(file);
  const parent = path.dirname(folder);
  return parent === folder ? undefined : manifestOf(name, parent);
}
