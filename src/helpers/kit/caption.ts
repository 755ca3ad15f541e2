import { lazyPackage } from '../../cache/once';

const sanitizeHtml = lazyPackage<typeof import('sanitize-html')>('sanitize-html');

/** How Ghost's editor opens each run of text, and how the sanitiser respells that. */
const EDITORS_SPAN = '<span style="white-space: pre-wrap;">';
const CLEANED_SPAN = '<span style="white-space:pre-wrap">';

const TEXT = String.raw`[^<>&\0]`;
const SPAN = `${EDITORS_SPAN}${TEXT}+</span>`;
const LINK = String.raw`<a href="https?://[\w./#?=%~-]+">(?:${TEXT}+|${SPAN})</a>`;
const HARMLESS = new RegExp(`^(?:${TEXT}|${SPAN}|${LINK})*$`);
const LONGEST_MATCHED = 10_000;

/** A feature image's caption, with only the markup that Ghost lets through. */
export function cleanCaption(caption: string): string {
  // The sanitiser takes a tenth of start-up to load, and most captions are only text and links.
  const isHarmless = caption.length <= LONGEST_MATCHED && HARMLESS.test(caption);
  return isHarmless ? caption.replaceAll(EDITORS_SPAN, CLEANED_SPAN) : sanitised(caption);
}

export function sanitised(caption: string): string {
  return sanitizeHtml()(caption, {
    allowedTags: ['a', 'b', 'i', 'span'],
    allowedAttributes: { '*': ['href', 'style'] },
  });
}
