import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { PlanchetteError, type Problem } from '../diagnostics/diagnostic';
import { unreadable } from '../files/text';
import type { Theme } from '../themes/theme';
import { lazyPackage } from '../util/lazy-package';
import { holdsAdminKey } from './admin-client/key';

const yazl = lazyPackage<typeof import('yazl')>('yazl');

export interface ThemePackage {
  /** Ghost takes it from the zip's file name. */
  readonly name: string;
  readonly folder: string;
  readonly zip: Buffer;
}

/** A zip holds local time, so this gives the same bytes in every zone. */
const ENTRY = { mtime: new Date(2000, 0, 1, 12), forceDosTimestamp: true, mode: 0o100644 };

/** A name that Ghost keeps as it is: it would cut one at ".zip", and replace other characters. */
export function packageName(theme: Theme, chosen?: string): string {
  const given = chosen ?? theme.config.name ?? path.basename(theme.folder);
  const name = given
    .replace(/\.(?=zip)|[^\w.-]+/gi, '-')
    .replace(/^[.-]+/, '')
    .replace(/-+$/, '');
  if (name && (chosen === undefined || name === chosen)) return name;
  throw new PlanchetteError({
    code: 'bad-theme-name',
    message: `Ghost cannot have a theme named ${JSON.stringify(given)}.`,
    hint: 'Pass --name with letters from a to z, digits and dashes, and no ".zip".',
  });
}

/** Why Ghost would refuse a zip of this name, if it would. */
export function reservedName(name: string): Problem | undefined {
  if (!/^(casper|source)$/i.test(name)) return undefined;
  return {
    code: 'bad-theme-name',
    message: `Ghost refuses a theme named "${name}", which is the name of one of its own.`,
    hint: `Change "name" in package.json, or pass --name my-${name}.`,
  };
}

/** The same files give the same bytes, whatever their dates and modes. */
export function zipTheme(
  folder: string,
  paths: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<Buffer> {
  const files = paths.map((name) => ({ name, bytes: bytesOf(path.join(folder, name), env) }));
  const zip = new (yazl().ZipFile)();
  for (const { name, bytes } of files) zip.addBuffer(bytes, name, ENTRY);
  zip.end();
  return buffer(zip.outputStream);
}

function bytesOf(file: string, env: NodeJS.ProcessEnv): Buffer {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    throw unreadable(file, 'file', error);
  }
  refuseAdminKeyIn(bytes, file, env);
  return bytes;
}

export function refuseAdminKeyIn(bytes: Buffer, file: string, env: NodeJS.ProcessEnv): void {
  if (!holdsAdminKey(bytes, env)) return;
  throw new PlanchetteError({
    code: 'key-in-file',
    message: "This file holds the Admin key, and Ghost serves most of a theme's files to anyone.",
    hint: 'Take the key out of it. If the file was ever shared, regenerate the key in Ghost Admin.',
    file,
  });
}
