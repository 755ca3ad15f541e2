import fs from 'node:fs';
import path from 'node:path';
import { PRIVATE_FOLDER_MODE } from '../sources/live/offline-copy';

export const PRIVATE_FILE_MODE = 0o600;

export function makePrivateFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true, mode: PRIVATE_FOLDER_MODE });
}

export function writePrivateFile(file: string, data: string | Buffer): void {
  makePrivateFolder(path.dirname(file));
  fs.writeFileSync(file, data, { mode: PRIVATE_FILE_MODE });
}
