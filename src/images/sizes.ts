import path from 'node:path';
import type { Dimensions } from '../files/image-size';
import type { ImageSize } from '../themes/config';

const FORMATS = ['avif', 'gif', 'jpeg', 'jpg', 'png', 'webp'] as const;

/** Without a format, the image keeps its own. */
export interface ResizeOptions extends ImageSize {
  readonly format?: (typeof FORMATS)[number];
  /** Only a vector image loses nothing by growing. */
  readonly enlarge: boolean;
}

export interface SizedPath {
  /** The content path without its size and format. */
  readonly original: string;
  /** Undefined where Ghost sends the visitor to the original. */
  readonly resizeOptions: ResizeOptions | undefined;
}

/** The sizes that Ghost serves for every theme, under the names that it reserves. */
const GHOST_SIZES: Readonly<Record<string, ImageSize>> = {
  w600: { width: 600 },
  w1000: { width: 1000 },
  w1600: { width: 1600 },
  w2400: { width: 2400 },
  icon: { width: 256, height: 256 },
  'signup-form-icon': { width: 192, height: 192 },
  'email-cta-card': { width: 64, height: 64 },
  'email-header-image': { width: 1200 },
  'email-latest-posts-image': { width: 200, height: 200 },
  'email-latest-posts-image-mobile': { width: 1200, height: 960 },
  'social-image': { width: 1200 },
};

const SIZED_PATH = /^images\/size\/([^/]+)\/(?:format\/([^./]+)\/)?(.+\.[^./]+)$/s;

/** Every size that is served, by its name in a path: `w300`, `h200`, `w300h200`. */
export function declaredSizes(
  themeSizes: Readonly<Record<string, ImageSize>>,
): Map<string, ImageSize> {
  const named = new Map(Object.entries(themeSizes));
  for (const [name, size] of Object.entries(GHOST_SIZES)) {
    named.set(name, { ...named.get(name), ...size });
  }
  const sizes = new Map<string, ImageSize>();
  for (const size of named.values()) {
    const [width, height] = [size.width || undefined, size.height || undefined];
    if (
      [width, height].every((side) => side === undefined || (Number.isInteger(side) && side > 0))
    ) {
      sizes.set(formatSize({ width, height }), { width, height });
    }
  }
  return sizes;
}

export function formatSize({ width, height }: ImageSize): string {
  return (width ? `w${width}` : '') + (height ? `h${height}` : '');
}

/** Undefined for a path that asks for no size. */
export function parseSizedPath(
  contentPath: string,
  sizes: ReadonlyMap<string, ImageSize>,
): SizedPath | undefined {
  const [, sizeName, formatName, name] = SIZED_PATH.exec(contentPath) ?? [];
  if (sizeName === undefined || name === undefined) return undefined;

  const size = sizes.get(sizeName);
  const format = FORMATS.find((known) => known === formatName);
  const extension = path.posix.extname(name).toLowerCase();
  const isVector = extension === '.svg' || extension === '.svgz';
  const isResizable = extension !== '.ico' && (formatName === undefined ? !isVector : !!format);
  const resizeOptions = size && isResizable ? { ...size, format, enlarge: isVector } : undefined;
  return { original: `images/${name}`, resizeOptions };
}

/** Where to look for the best source. Ghost keeps an upload as `a_o.jpg`; once, `a-2.jpg` as `a_o-2.jpg`. */
export function sourceCandidates(original: string): string[] {
  const extension = path.posix.extname(original);
  const stem = original.slice(0, original.length - extension.length);
  const uploads = new Set([`${stem}_o`, stem.replace(/(-\d+)?$/, '_o$1')]);
  return [...uploads, stem].map((each) => each + extension);
}

/** One side scales the image, and two crop it. */
export function resizedDimensions(source: Dimensions, resizeOptions: ResizeOptions): Dimensions {
  const reach = (side: 'width' | 'height'): number | undefined => {
    const wanted = resizeOptions[side];
    return wanted && !resizeOptions.enlarge ? Math.min(wanted, source[side]) : wanted;
  };
  const [width, height] = [reach('width'), reach('height')];
  const scale = width ? width / source.width : (height ?? source.height) / source.height;
  const scaled = (length: number): number => Math.max(1, Math.round(length * scale));
  return { width: width ?? scaled(source.width), height: height ?? scaled(source.height) };
}
