import fs from 'node:fs';
import path from 'node:path';
import { folderWith, ROOT } from './site';

/** A user's project in which this package, and the named ones, count as installed. */
export function projectWith(files, packages = {}) {
  const folder = folderWith(files);
  const modules = path.join(folder, 'node_modules');
  fs.mkdirSync(modules);
  fs.symlinkSync(ROOT, path.join(modules, 'planchette'), 'junction');
  for (const [name, installed] of Object.entries(packages)) {
    fs.symlinkSync(
      path.join(ROOT, 'node_modules', installed),
      path.join(modules, name),
      'junction',
    );
  }
  return folder;
}

/** The code blocks of a page of the docs, by the file name in their first line. */
export function examplesIn(page) {
  const text = fs.readFileSync(path.join(ROOT, 'docs', page), 'utf8');
  const blocks = [...text.matchAll(/```js\n(\/\/ (\S+)\n[^]*?)```/g)];
  return Object.fromEntries(blocks.map(([, code, name]) => [name, code]));
}
