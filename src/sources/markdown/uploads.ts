import path from 'node:path';
import type { Place, Report } from '../../diagnostics/diagnostic';
import { fileInside } from '../../files/folder';
import { measure } from '../../files/image-size';
import { type ContentFiles, SITE_URL_MARK } from '../../content/records';
import { isUploadPath, uploadsIn } from '../content-folder';
import type { Row } from '../rows/fields';
import { MARKDOWN_FILE } from './layout';

/** Where an address is used. `from` is that file's path from the site's folder. */
export interface FileReference {
  readonly from: string;
  /** False for a draft, whose files must not be served on its account. */
  readonly isPublic: boolean;
  place(): Place;
}

const IMAGE = /\.(jpe?g|png|gif|webp|avif|svgz?|ico)$/i;
const MEDIA = /\.(mp4|webm|ogv|mov|mp3|wav|ogg|m4a)$/i;
/** Where Jekyll, Hugo and Eleventy look for `/photo.jpg`. */
const ROOTS = ['', 'static', 'public', 'assets', 'content', 'src'];

/** The site's own files. Beyond the upload folders, only those that it refers to are served. */
export class Uploads {
  readonly files: ContentFiles;
  private readonly referenced = new Map<string, string>();
  private readonly sizes = new Map<string, Row>();

  constructor(
    private readonly root: string,
    private readonly report: Report,
  ) {
    this.files = uploadsIn({
      folders: [root, path.join(root, 'content')],
      hidden: MARKDOWN_FILE,
      others: { root, names: this.referenced },
    });
  }

  /** The file that an address means, as a path from the site's folder. */
  find(address: string, from: string): string | undefined {
    if (isRemote(address)) return undefined;
    const written = decode(address.replace(SITE_URL_MARK, '').replace(/[?#].*/s, ''));
    const roots = written.startsWith('/') ? ROOTS : [path.posix.dirname(from), ...ROOTS];
    return roots
      .map((root) => path.posix.join('.', root, written))
      .find((name) => !/(^|\/)\./.test(name) && fileInside(this.root, name));
  }

  /** The address under which a found file is served, or undefined if it is the site's source. */
  publish(name: string, { isPublic }: FileReference): string | undefined {
    if (MARKDOWN_FILE.test(name) || /^site\.ya?ml$/i.test(name)) return undefined;
    const upload = name.replace(/^content\//, '');
    const kind = IMAGE.test(name) ? 'images' : MEDIA.test(name) ? 'media' : 'files';
    const inPlace =
      isUploadPath(upload) && this.files.locate(upload) === fileInside(this.root, name);
    const contentPath = inPlace ? upload : `${kind}/${name}`;
    if (isPublic && !inPlace) this.referenced.set(contentPath, name);
    const encoded = contentPath.split('/').map(encodeURIComponent).join('/');
    return `${SITE_URL_MARK}/content/${encoded}`;
  }

  /** An image's address and, for one of the site's own, its width and height. */
  image(address: string, reference: FileReference): Row & { src: string } {
    const name = this.find(address, reference.from);
    const src = name && this.publish(name, reference);
    if (src) return { src, ...this.sizeOf(name) };
    // A theme's own pictures are under /assets/.
    if (reference.isPublic && !isRemote(address) && !address.startsWith('/assets/')) {
      this.report({
        code: 'missing-image',
        severity: 'warning',
        message: `The image "${decode(address)}" is not in the site's folder.`,
        hint: 'Give its path from this file, or from the folder with a leading "/".',
        ...reference.place(),
      });
    }
    return { src: address };
  }

  private sizeOf(name: string): Row {
    const size = this.sizes.get(name) ?? { ...measure(path.join(this.root, name))?.upright };
    this.sizes.set(name, size);
    return size;
  }
}

function isRemote(address: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(address);
}

function decode(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
