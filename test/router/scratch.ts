import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Diagnostic, PlanchetteError } from '../../src/diagnostics/diagnostic';

/** Writes files into a folder that is removed after the suite. */
export function scratchFiles() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-'));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  return (name: string, content: string | Buffer) => {
    const file = path.join(folder, name);
    fs.writeFileSync(file, content);
    return file;
  };
}

export function refusalOf(load: () => unknown): Diagnostic {
  try {
    load();
  } catch (error) {
    if (error instanceof PlanchetteError) return error.diagnostic;
    throw error;
  }
  throw new Error('The file was accepted.');
}
