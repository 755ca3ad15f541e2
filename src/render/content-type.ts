import path from 'node:path';
import { lazyPackage } from '../util/lazy-package';

const mimeTypes = lazyPackage<typeof import('mime-types')>('mime-types');

/** From a type, or from an extension such as `json` or `.css`; text gets its character set. */
export function contentTypeOf(typeOrExtension: string): string {
  return mimeTypes().contentType(typeOrExtension) || 'application/octet-stream';
}

/** Where browsers and Apple want another type than the registered one. */
const BY_ENDING = new Map([
  ['.xsl', 'text/xsl'],
  ['.ico', 'image/x-icon'],
  ['apple-app-site-association', 'application/json'],
]);

export function contentTypeOfFile(file: string): string {
  const ending = path.extname(file).toLowerCase();
  return contentTypeOf(BY_ENDING.get(ending || path.basename(file)) ?? ending);
}

export function isTextType(type: string | undefined): boolean {
  return /^text\/|[/+](json|xml|javascript)\b/.test(type ?? '');
}
