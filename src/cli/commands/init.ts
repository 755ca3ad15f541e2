import fs from 'node:fs';
import path from 'node:path';
import { messageOf, PlanchetteError } from '../../diagnostics/diagnostic';
import { listFiles } from '../../files/folder';
import { packageFile } from '../../files/package-root';
import type { CliCommand } from '../command';
import { print } from '../output';

const STARTER = packageFile('fixtures', 'themes', 'starter');

export const command: CliCommand = {
  define: (parser) =>
    parser
      .description('copy the starter theme into a new or empty folder')
      .argument('<dir>', 'the folder for your theme'),

  async run([folder = '']) {
    try {
      copyStarter(folder);
    } catch (error) {
      if (error instanceof PlanchetteError) throw error;
      const message = `The theme cannot be written here: ${messageOf(error)}.`;
      const hint = 'Name a folder that you may write to.';
      throw new PlanchetteError({ code: 'cannot-write', message, hint, file: folder });
    }
    const plain = folder.startsWith('-') ? `./${folder}` : folder;
    const typed = /^[\w./\\:-]+$/.test(plain) ? plain : `'${plain.replaceAll("'", "'\\''")}'`;
    print(`Created a theme in ${folder}. To see it:\n\n  planchette dev ${typed}\n`);
    return 0;
  },
};

function copyStarter(folder: string): void {
  const found = fs.statSync(path.resolve(folder), { throwIfNoEntry: false });
  const [first] = found?.isDirectory() ? fs.readdirSync(folder).sort() : [];
  if (found && (first || !found.isDirectory())) {
    throw new PlanchetteError({
      code: 'not-empty',
      message: first ? `This folder is not empty: it holds ${first}.` : 'This is a file.',
      hint: 'Name a new or empty folder.',
      file: folder,
    });
  }
  for (const name of listFiles(STARTER)) {
    const target = path.join(folder, name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    // A plain copy would keep the mode, and an installed package may be read-only.
    fs.writeFileSync(target, fs.readFileSync(path.join(STARTER, name)), { flag: 'wx' });
  }
}
