import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../files/folder';
import { readJson } from '../../files/json';
import { packageFile } from '../../files/package-root';
import { fieldsOf } from '../../util/values';
import type { PackageDependency } from './dependency';

const STARTER = packageFile('fixtures', 'themes', 'starter');

export const WORKFLOW = '.github/workflows/theme.yml';

/** Kept under other names in `assets/init`, since npm leaves a .gitignore out of a package. */
const EXTRAS = {
  '.gitignore': 'gitignore',
  'planchette.yaml': 'config.yaml',
  [WORKFLOW]: 'workflow.yml',
};

const SCRIPTS = {
  dev: 'planchette dev',
  check: 'planchette check',
  snapshot: 'planchette snapshot --update',
  test: 'planchette check && planchette snapshot',
};

/** All that `init` writes, by its path in the new folder. */
export function projectFiles({
  specifier,
  tarball,
}: PackageDependency): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();
  for (const name of listFiles(STARTER)) files.set(name, fs.readFileSync(path.join(STARTER, name)));
  for (const [name, source] of Object.entries(EXTRAS)) {
    files.set(name, fs.readFileSync(packageFile('assets', 'init', source)));
  }
  if (tarball) files.set(tarball.to, fs.readFileSync(tarball.from));

  const { config, ...about } = fieldsOf(readJson(path.join(STARTER, 'package.json'), 'manifest'));
  const devDependencies = { planchette: specifier };
  const manifest = { ...about, scripts: SCRIPTS, devDependencies, config };
  return files.set('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}
