import path from 'node:path';
import { fileInside, listFiles } from '../files/folder';
import type { ContentFiles, UploadPlaces } from '../content/records';

/** The rest of Ghost's `content/` is private: the database, logs, themes and settings. */
export const PUBLIC_FOLDERS = ['images', 'media', 'files'];

export const NO_FILES = uploadsIn({ folders: [] });

/** Whether a path below `content/` is public, and neither hidden nor leading elsewhere. */
export function isUploadPath(contentPath: string): boolean {
  const [top = '', ...rest] = contentPath.split('/');
  const isPlain = (part: string): boolean => /^[^.]/.test(part) && !/[\\\0]/.test(part);
  return PUBLIC_FOLDERS.includes(top) && rest.length > 0 && rest.every(isPlain);
}

/** The uploads in a folder laid out like Ghost's `content/`. */
export function contentFolder(folder: string): ContentFiles {
  return uploadsIn({ folders: [folder] });
}

export function uploadsIn(places: UploadPlaces): ContentFiles {
  const { folders, hidden, others } = places;
  return {
    places,
    locate(contentPath) {
      const name = others?.names.get(contentPath);
      if (others && name !== undefined) return fileInside(others.root, name);
      if (!isUploadPath(contentPath) || hidden?.test(contentPath)) return undefined;
      const [top = '', ...rest] = contentPath.split('/');
      return folders.map((each) => fileInside(path.join(each, top), rest.join('/'))).find(Boolean);
    },
    list() {
      const shown = folders.flatMap(listUploads).filter((name) => !hidden?.test(name));
      return [...new Set([...shown, ...(others?.names.keys() ?? [])])].sort();
    },
  };
}

function listUploads(folder: string): string[] {
  return PUBLIC_FOLDERS.flatMap((top) =>
    listFiles(path.join(folder, top)).map((name) => `${top}/${name}`),
  );
}
