import { lazyPackage } from '../../util/lazy-package';

const sanitizeHtml = lazyPackage<typeof import('sanitize-html')>('sanitize-html');

/** A feature image's caption, with only the markup that Ghost lets through. */
export function cleanCaption(caption: string): string {
  return sanitizeHtml()(caption, {
    allowedTags: ['a', 'b', 'i', 'span'],
    allowedAttributes: { '*': ['href', 'style'] },
  });
}
