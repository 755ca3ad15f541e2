import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { refuseLinkOut } from '../files/folder';
import { readJson } from '../files/json';
import { MANIFEST_NAME } from '../files/own-names';
import { fieldsOf } from '../util/values';
import { isSafeName } from './file-names';
import type { Shard } from './shard';

const VERSION = 1;
const NEW_FOLDER_HINT = 'Build into a new folder, or empty this one.';

export interface Manifest {
  readonly routesChecksum: string;
  /** Stands for the folder that the build was run in. Earlier releases wrote none. */
  readonly project?: string;
  /** Below the output folder, with `/`. No other file is ever replaced or removed. */
  readonly files: readonly string[];
}

/** Each shard has its own, so that shards can be copied into one folder. */
export function manifestName(shard?: Shard): string {
  return `.planchette-build${shard ? `.${shard.index}-of-${shard.count}` : ''}.json`;
}

export function isManifestName(name: string): boolean {
  return MANIFEST_NAME.test(name);
}

export function manifestText({ routesChecksum, project, files }: Manifest): string {
  const manifest = { version: VERSION, routesChecksum, project, files: files.toSorted() };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** By their file names. */
export function readManifests(folder: string): Map<string, Manifest> {
  const names = fs.readdirSync(folder).filter(isManifestName);
  return new Map(names.map((name) => [name, readManifest(path.join(folder, name))]));
}

function readManifest(file: string): Manifest {
  const refuse = (message: string, hint = NEW_FOLDER_HINT): never => {
    throw new PlanchetteError({ code: 'bad-manifest', message, hint, file });
  };
  refuseLinkOut(path.dirname(file), file);
  let parsed: unknown;
  try {
    parsed = readJson(file, 'manifest');
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    throw new PlanchetteError({ ...error.diagnostic, code: 'bad-manifest', hint: NEW_FOLDER_HINT });
  }
  const { version, routesChecksum, project, files } = fieldsOf(parsed);
  if (typeof version === 'number' && version > VERSION) {
    const hint = 'Upgrade Planchette, or build into a new folder.';
    return refuse(`This manifest has version ${version}, and only ${VERSION} can be read.`, hint);
  }
  if (version !== VERSION || typeof routesChecksum !== 'string' || !Array.isArray(files)) {
    return refuse('This manifest lacks its version, routesChecksum or files.');
  }
  const unsafeIndex = files.findIndex((name) => typeof name !== 'string' || !isSafeName(name));
  if (unsafeIndex < 0) {
    return { routesChecksum, files, project: typeof project === 'string' ? project : undefined };
  }
  return refuse(
    `This manifest lists ${JSON.stringify(files[unsafeIndex])}, which no build writes.`,
  );
}
