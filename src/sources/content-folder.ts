import path from 'node:path';
import { fileInside, listFiles } from '../files/folder';
import type { ContentFiles } from '../content/records';

/** The rest of Ghost's `content/` is private: the database, logs, themes and settings. */
export const PUBLIC_FOLDERS = ['images', 'media', 'files'];

export const NO_FILES: ContentFiles = { locate: () => undefined, list: () => [] };

/** Whether a path below `content/` is public, and neither hidden nor leading elsewhere. */
export function isUploadPath(contentPath: string): boolean {
  const [top = '', ...rest] = contentPath.split('/');
  const isPlain = (part: string): boolean => /^[^.]/.test(part) && !/[\\\0]/.test(part);
  return PUBLIC_FOLDERS.includes(top) && rest.length > 0 && rest.every(isPlain);
}

/** The uploads in a folder laid out like Ghost's `content/`. */
export function contentFolder(folder: string): ContentFiles {
  return {
    locate(contentPath) {
      if (!isUploadPath(contentPath)) return undefined;
      const [top = '', ...rest] = contentPath.split('/');
      return fileInside(path.join(folder, top), rest.join('/'));
    },
    list: () =>
      PUBLIC_FOLDERS.flatMap((top) =>
        listFiles(path.join(folder, top)).map((name) => `${top}/${name}`),
      ),
  };
}
