import { lazyPackage } from '../util/lazy-package';
import { readStart } from './disk';

export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

export interface Measurement {
  /** As the pixels are stored, which is what Ghost prints in a page's head. */
  readonly stored: Dimensions;
  /** After the rotation that a camera's EXIF tag asks for. */
  readonly upright: Dimensions;
}

// The size is nearly always in the first bytes, but a JPEG may put megabytes of metadata before it.
const READ_LENGTHS = [64 * 1024, 16 * 1024 * 1024];
const FIRST_SIDEWAYS_ORIENTATION = 5;

const loadImageSize = lazyPackage<typeof import('image-size')>('image-size');

/** Undefined for a file that is not an image, or cannot be read. */
export function measure(file: string): Measurement | undefined {
  const { imageSize } = loadImageSize();
  for (const length of READ_LENGTHS) {
    try {
      const found = imageSize(readStart(file, length));
      // An icon file holds several images.
      const images = found.images ?? [found];
      const width = Math.max(...images.map((image) => image.width));
      const height = Math.max(...images.map((image) => image.height));
      if (!(width > 0 && height > 0)) return undefined;
      const stored = { width, height };
      const isSideways = (found.orientation ?? 1) >= FIRST_SIDEWAYS_ORIENTATION;
      return { stored, upright: isSideways ? { width: height, height: width } : stored };
    } catch {
      // Try again with more of the file.
    }
  }
  return undefined;
}
