import path from 'node:path';
import { fileInside, listFiles } from '../../files/folder';
import type { ContentFiles } from '../records';

/** The rest of Ghost's `content/` is private: the database, logs, themes and settings. */
export const PUBLIC_FOLDERS = ['images', 'media', 'files'];

export const NO_FILES: ContentFiles = { locate: () => undefined, list: () => [] };

/** The uploads in a folder laid out like Ghost's `content/`. */
export function contentFolder(folder: string): ContentFiles {
  return {
    locate(contentPath) {
      const [top = '', ...rest] = contentPath.split(/[\\/]/);
      if (!PUBLIC_FOLDERS.includes(top) || rest.some((part) => part.startsWith('.'))) {
        return undefined;
      }
      return fileInside(path.join(folder, top), rest.join('/'));
    },
    list: () =>
      PUBLIC_FOLDERS.flatMap((top) =>
        listFiles(path.join(folder, top)).map((name) => `${top}/${name}`),
      ),
  };
}
