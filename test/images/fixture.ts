import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import sharp from 'sharp';
import { fileInside, listFiles } from '../../src/files/folder';
import { createImageService } from '../../src/images/service';

const roots = [];
afterAll(() => roots.forEach((root) => fs.rmSync(root, { recursive: true, force: true })));

/** Speckled, so that a smaller picture is always a smaller file. */
export function picture(width, height) {
  let seed = 1;
  const pixels = Buffer.alloc(width * height * 3).map(() => (seed = (seed * 48271) % 0x7fffffff));
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

export const jpeg = (width, height) => picture(width, height).jpeg().toBuffer();

/** A service over a scratch content folder. `open` makes another, as a later run would. */
export function imageFixture(content, themeSizes = { s: { width: 30 } }) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'images-')));
  roots.push(root);
  const [folder, cacheDir] = [path.join(root, 'content'), path.join(root, 'cache')];
  const write = (name, bytes) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), bytes);
  };
  for (const [name, bytes] of Object.entries(content)) write(name, bytes);

  const files = { locate: (name) => fileInside(folder, name), list: () => listFiles(folder) };
  const reported = [];
  const report = (diagnostic) => reported.push(diagnostic);
  const open = (options = {}) =>
    createImageService({ files, themeSizes, cacheDir, report, ...options });
  return { images: open(), open, write, reported, root, folder, cacheDir };
}

/** "jpeg 30x20", from the bytes of a resolved file. */
export async function describeFile(resolved) {
  const { format, width, height } = await sharp(fs.readFileSync(resolved.file)).metadata();
  return `${format} ${width}x${height}`;
}
