import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { diskFault } from '../files/disk';
import { userCacheFolder } from '../files/user-cache';
import { fieldsOf } from '../util/values';
import { lazyPackage } from '../util/lazy-package';

const tar = lazyPackage<typeof import('tar')>('tar');

export interface PackageFiles {
  /** With an exact version: `ghost@6.65.0`. */
  readonly spec: string;
  /** Paths in the package. Only these are kept. */
  readonly files: readonly string[];
}

const TIMEOUT_MS = 300_000;

/** A folder in the user's cache that holds the files. The package is downloaded the first time. */
export async function cachedPackage(
  wanted: PackageFiles,
  log: (line: string) => void,
): Promise<string> {
  const folder = path.join(userCacheFolder(), 'packages', wanted.spec.replaceAll('/', '+'));
  const isIn = (root: string): boolean =>
    wanted.files.every((file) => fs.existsSync(path.join(root, file)));
  if (isIn(folder)) return folder;

  log(`Downloading ${wanted.spec} with npm. Later runs use the copy in ${folder}.`);
  let scratch: string | undefined;
  try {
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    scratch = fs.mkdtempSync(`${folder}.part-`);
    const unpacked = await download(wanted, scratch);
    if (!isIn(unpacked)) throw new Error(`it lacks ${wanted.files.join(' or ')}`);
    // Another command may have finished the same download meanwhile.
    if (!isIn(folder)) {
      fs.rmSync(folder, { recursive: true, force: true });
      fs.renameSync(unpacked, folder);
    }
    return folder;
  } catch (error) {
    throw new PlanchetteError({
      code: 'package-unavailable',
      message: `${wanted.spec} cannot be downloaded: ${causeOf(error)}.`,
      hint: 'Check that npm can reach its registry, or name a Ghost folder: --ghost-assets FOLDER.',
    });
  } finally {
    if (scratch) fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** npm runs in the cache, so that an .npmrc in a downloaded theme cannot choose the registry. */
async function download({ spec, files }: PackageFiles, scratch: string): Promise<string> {
  fs.writeFileSync(path.join(scratch, 'package.json'), '{}');
  const args = ['pack', spec, '--ignore-scripts', '--loglevel=error', '--fetch-retries=0'];
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32';
  await promisify(execFile)('npm', args, { cwd: scratch, timeout: TIMEOUT_MS, shell });

  const tarball = fs.readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  if (!tarball) throw new Error('npm gave no package');
  const inTarball = files.map((file) => `package/${file}`);
  await tar().extract({ file: path.join(scratch, tarball), cwd: scratch }, inTarball);
  return path.join(scratch, 'package');
}

/** npm's own message may quote the registry's address with its password, so only its code is shown. */
function causeOf(error: unknown): string {
  const { code, stderr, killed, syscall } = fieldsOf(error);
  if (code === 'ENOENT' && syscall === 'spawn npm') return 'npm is not installed';
  if (killed) return `npm took more than ${TIMEOUT_MS / 60_000} minutes`;
  if (typeof stderr !== 'string') return diskFault(error) ?? messageOf(error);
  const npmCode = /\bcode (\w+)/.exec(stderr)?.[1] ?? `exit code ${String(code)}`;
  return diskFault({ code: npmCode }) ?? `npm got no package from its registry (${npmCode})`;
}
