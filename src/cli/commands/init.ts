import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { contentsOf, failureCause } from '../../files/disk';
import { packageFile } from '../../files/package-root';
import type { CliCommand } from '../command';
import { type PackageDependency, ownDependency } from '../init/dependency';
import { projectFiles, WORKFLOW } from '../init/project-files';
import { print } from '../output';

export const command: CliCommand = {
  define: (parser) =>
    parser
      .description(
        'start a theme, with its config, scripts and CI workflow, in a new or empty folder',
      )
      .argument('<dir>', 'the folder for your theme'),

  async run([folder = '']) {
    const dependency = ownDependency(path.resolve(packageFile()));
    try {
      writeProject(folder, projectFiles(dependency));
    } catch (error) {
      if (error instanceof PlanchetteError) throw error;
      const message = `The theme cannot be written here: ${failureCause(error)}.`;
      const hint = 'Name a folder that you may write to, on a disk with room.';
      throw new PlanchetteError({ code: 'cannot-write', message, hint, file: folder });
    }
    print(nextSteps(folder, dependency));
    return 0;
  },
};

function nextSteps(folder: string, { isLink }: PackageDependency): string {
  const whole = path.resolve(folder);
  const plain = folder.startsWith('-') ? `./${folder}` : folder;
  const typed = /^[\w./\\:-]+$/.test(plain) ? plain : quoted(plain);
  const toSee = [whole !== process.cwd() && `cd ${typed}`, 'npm install', 'npx planchette dev'];
  const repository = repositoryOf(whole);
  const paragraphs = [
    `Created a theme in ${folder}. To see it:`,
    toSee.flatMap((line) => (line ? `  ${line}` : [])).join('\n'),
    `${WORKFLOW} runs check and snapshot. Before your first commit, take the snapshot:`,
    '  npx planchette snapshot --update',
    isLink &&
      'package.json links to the Planchette on this machine. For CI, install its tarball or git URL with npm install --save-dev.',
    repository !== undefined &&
      repository !== whole &&
      `GitHub reads workflows only at the top of a repository. Move .github to ${repository}, and give its steps a working-directory.`,
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}

function quoted(text: string): string {
  return process.platform === 'win32' ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

function repositoryOf(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : repositoryOf(parent);
}

function writeProject(folder: string, files: ReadonlyMap<string, string | Buffer>): void {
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
    for (const [name, content] of files) {
      const target = path.resolve(folder, name);
      makeFolder(path.dirname(target));
      fs.closeSync(fs.openSync(target, 'wx'));
      created.push(target);
      fs.writeFileSync(target, content);
    }
  } catch (error) {
    for (const target of created.reverse()) fs.rmSync(target, { recursive: true, force: true });
    throw error;
  }
}
