import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type sharp from 'sharp';
import { messageOf, type Report } from '../diagnostics/diagnostic';
import { lazyPackage } from '../util/lazy-package';
import { once } from '../util/once';
import type { DiskCache } from './disk-cache';
import { FileMemo } from './file-memo';
import { type ResizeOptions, formatSize } from './sizes';

type Sharp = typeof sharp;

const sharpPackage = lazyPackage<Sharp>('sharp');

/** `unavailable` means no sharp or no writable folder; `failed` means a bad image. */
export type Resized = { kind: 'file'; file: string } | { kind: 'unavailable' } | { kind: 'failed' };

const MAX_PIXELS = 150_000_000;
const MAX_SECONDS = 60;
/** A job holds its whole source in memory, so a page of large photographs waits in line. */
const MAX_CONCURRENT_JOBS = 4;

export class Resizer {
  readonly #cache: DiskCache;
  readonly #report: Report;
  readonly #jobs = new FileMemo<Promise<Resized>>();
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  readonly #sharp = once(() => loadSharp(this.#report));

  constructor(cache: DiskCache, report: Report) {
    this.#cache = cache;
    this.#report = report;
  }

  /** Requests for the same thing share one job, for as long as the source stays as it is. */
  async resize(source: string, options: ResizeOptions): Promise<Resized> {
    const extension = options.format ? `.${options.format}` : path.extname(source).toLowerCase();
    const ending =
      [formatSize(options), options.format, options.enlarge && 'enlarged']
        .filter(Boolean)
        .join('-') + extension;
    const key = `${source}\0${ending}`;
    const start = (): Promise<Resized> =>
      this.#jobs.remember(key, source, () =>
        this.#inTurn(() => this.#make(source, options, ending)),
      );

    const known = this.#jobs.get(key)?.value;
    if (!known) return start();
    const result = await known;
    if (result.kind !== 'file' || fs.existsSync(result.file)) return result;
    // The cache was emptied. Another request may have started again already.
    const latest = this.#jobs.get(key)?.value;
    return latest && latest !== known ? latest : start();
  }

  async #inTurn(job: () => Promise<Resized>): Promise<Resized> {
    if (this.#running < MAX_CONCURRENT_JOBS) this.#running++;
    else await new Promise<void>((proceed) => this.#waiting.push(proceed));
    try {
      return await job();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  async #make(source: string, options: ResizeOptions, ending: string): Promise<Resized> {
    try {
      const bytes = await fs.promises.readFile(source);
      // Named by content, so that a fresh checkout or a moved site finds its images done.
      const name = `${createHash('sha256').update(bytes).digest('hex').slice(0, 32)}-${ending}`;
      let file = this.#cache.find(name);
      if (file === undefined) {
        const library = this.#sharp();
        file = library && (await this.#cache.store(name, await transform(library, bytes, options)));
      }
      return file === undefined ? { kind: 'unavailable' } : { kind: 'file', file };
    } catch (error) {
      this.#report({
        code: 'image-not-resized',
        severity: 'warning',
        message: `This image cannot be resized, so its original is used: ${messageOf(error).split('\n')[0]}.`,
        hint: `Save it again as a JPEG, PNG, WebP, AVIF or GIF of at most ${MAX_PIXELS / 1e6} megapixels.`,
        file: source,
      });
      return { kind: 'failed' };
    }
  }
}

function loadSharp(report: Report): Sharp | undefined {
  try {
    const library = sharpPackage();
    // No source is worked on twice, so libvips' own cache would only hold memory.
    library.cache(false);
    return library;
  } catch {
    report({
      code: 'sharp-missing',
      severity: 'warning',
      message: 'The sharp package cannot be loaded, so images are served at their original size.',
      hint: 'Run "npm install sharp" to have them resized.',
    });
    return undefined;
  }
}

async function transform(library: Sharp, bytes: Buffer, options: ResizeOptions): Promise<Buffer> {
  const { width, height, format, enlarge } = options;
  // In a still format, the frames of an animation would come out one below another.
  const animated = format === undefined || format === 'gif' || format === 'webp';
  const image = library(bytes, { animated, autoOrient: true, limitInputPixels: MAX_PIXELS })
    .resize({ width, height, withoutEnlargement: !enlarge })
    .timeout({ seconds: MAX_SECONDS });

  const target = format ?? (await image.metadata()).format;
  if (target === 'jpeg' || target === 'jpg') image.jpeg({ mozjpeg: true });
  else if (format) image.toFormat(target);
  const resized = await image.toBuffer();
  // As in Ghost, the source is used if the copy is no smaller.
  return format || resized.length < bytes.length ? resized : bytes;
}
