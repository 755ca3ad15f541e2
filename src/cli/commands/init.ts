import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { contentsOf, failureCause } from '../../files/disk';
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
      const message = `The theme cannot be written here: ${failureCause(error)}.`;
      const hint = 'Name a folder that you may write to, on a disk with room.';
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
  const [first] = found?.isDirectory() ? contentsOf(folder) : [];
  if (found && (first || !found.isDirectory())) {
    throw new PlanchetteError({
      code: 'not-empty',
      message: first ? `This folder is not empty: it holds ${first}.` : 'This is a file.',
      hint: 'Name a new or empty folder.',
      file: folder,
    });
  }
  const created: string[] = [];
  // One level at a time, so that we know each folder that we made.
  const makeFolder = (target: string): void => {
    if (fs.existsSync(target)) return;
    makeFolder(path.dirname(target));
    fs.mkdirSync(target);
    created.push(target);
  };
  try {
    for (const name of listFiles(STARTER)) {
      const target = path.resolve(folder, name);
      makeFolder(path.dirname(target));
      fs.closeSync(fs.openSync(target, 'wx'));
      created.push(target);
      // A plain copy would keep the mode, and an installed package may be read-only.
      fs.writeFileSync(target, fs.readFileSync(path.join(STARTER, name)));
    }
  } catch (error) {
    for (const target of created.reverse()) fs.rmSync(target, { recursive: true, force: true });
    throw error;
  }
}
