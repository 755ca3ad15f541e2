import path from 'node:path';
import type { ContentFiles } from '../content/records';
import type { Report } from '../diagnostics/diagnostic';
import { type Dimensions, measure } from '../files/image-size';
import { userCacheFolder } from '../files/user-cache';
import { DiskCache } from './disk-cache';
import { FileMemo } from './file-memo';
import { Resizer } from './resizer';
import {
  declaredSizes,
  parseSizedPath,
  type ResizeOptions,
  resizedDimensions,
  sourceCandidates,
} from './sizes';
import type { ImageSize } from '../themes/config';

export interface ImageServiceOptions {
  readonly files: ContentFiles;
  /** The theme's `config.image_sizes`. */
  readonly themeSizes: Readonly<Record<string, ImageSize>>;
  /** By default, in the user's cache folder. */
  readonly cacheDir?: string;
  readonly report: Report;
}

/** The file's extension gives its content type. */
export type ResolvedFile =
  { kind: 'file'; file: string } | { kind: 'redirect'; contentPath: string } | { kind: 'missing' };

/** A content path is decoded, and lies below `/content/`: `images/size/w300/2024/01/a.jpg`. */
export interface ImageService {
  resolve(contentPath: string): Promise<ResolvedFile>;
  /** For a sized path, the size that resizing would give. Nothing is resized. */
  dimensions(contentPath: string): Dimensions | undefined;
}

type ImagePlan =
  ResolvedFile | { kind: 'resize'; source: string; resizeOptions: ResizeOptions; original: string };

export function createImageService(options: ImageServiceOptions): ImageService {
  const { files, cacheDir = path.join(userCacheFolder(), 'images') } = options;
  const report = oncePerFile(options.report);
  const sizes = declaredSizes(options.themeSizes);
  const resizer = new Resizer(new DiskCache(cacheDir, report), report);
  const measured = new FileMemo<Dimensions | undefined>();

  function plan(contentPath: string): ImagePlan {
    if (!isContentPath(contentPath)) return { kind: 'missing' };
    const sized = parseSizedPath(contentPath, sizes);
    const stored = files.locate(contentPath);
    if (!sized) return stored ? { kind: 'file', file: stored } : { kind: 'missing' };

    const { original, resizeOptions } = sized;
    if (!resizeOptions) return { kind: 'redirect', contentPath: original };
    // A content folder copied from Ghost holds the sizes it made. Converted ones keep the wrong extension.
    if (stored && !resizeOptions.format) return { kind: 'file', file: stored };
    const source =
      sourceCandidates(original)
        .map((each) => files.locate(each))
        .find(Boolean) ?? stored;
    return source ? { kind: 'resize', source, resizeOptions, original } : { kind: 'missing' };
  }

  async function resolve(contentPath: string): Promise<ResolvedFile> {
    const step = plan(contentPath);
    if (step.kind !== 'resize') return step;
    const resized = await resizer.resize(step.source, step.resizeOptions);
    switch (resized.kind) {
      case 'file':
        return resized;
      case 'unavailable':
        return { kind: 'file', file: files.locate(step.original) ?? step.source };
      case 'failed':
        return { kind: 'redirect', contentPath: step.original };
    }
  }

  function dimensions(contentPath: string): Dimensions | undefined {
    const known = measured.get(contentPath);
    if (known) return known.value;
    const step = plan(contentPath);
    switch (step.kind) {
      case 'missing':
        return undefined;
      case 'redirect':
        return dimensions(step.contentPath);
      case 'file':
        return measured.remember(contentPath, step.file, () => measure(step.file)?.stored);
      case 'resize':
        return measured.remember(contentPath, step.source, () => {
          const upright = measure(step.source)?.upright;
          return upright && resizedDimensions(upright, step.resizeOptions);
        });
    }
  }

  return { resolve, dimensions };
}

const MAX_PATH_LENGTH = 4096;

/** Checked here as well as by `locate`, because a redirect is returned without looking for a file. */
function isContentPath(contentPath: string): boolean {
  return (
    contentPath.length <= MAX_PATH_LENGTH &&
    /^(images|media|files)\//.test(contentPath) &&
    !contentPath.split(/[/\\]/).includes('..')
  );
}

function oncePerFile(report: Report): Report {
  const reported = new Set<string>();
  return (diagnostic) => {
    const key = `${diagnostic.code} ${diagnostic.file}`;
    if (reported.has(key)) return;
    reported.add(key);
    report(diagnostic);
  };
}
