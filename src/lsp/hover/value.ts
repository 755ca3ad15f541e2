import { respond } from '../../render/respond';
import type { Reader } from '../../site/options';
import { SiteState } from '../../site/site-state';
import { Theme } from '../../themes/theme';
import { type TagCursor, withInsertion } from '../cursor';
import { codeBlock, paragraphs } from '../descriptions';
import { nameOfPage, pagesUsing } from './pages';

const PAGES_TRIED = 8;
const MAX_LENGTH = 400;
/** Characters for private use, which mark the value in the page. */
const [START, END] = ['\u{F0A01}', '\u{F0A02}'];
const MARKED = new RegExp(`${START}([^]*?)${END}`, 'gu');
const EMPTY = /^(|null|undefined|""|\[\])$/;

/** What a tag prints on a real page, if it is put where the cursor's tag is. */
export async function describePrinted(cursor: TagCursor, tag: string): Promise<string> {
  return describeSample(await sampleOf(cursor, tag), (text) => text);
}

/** The value of a path there. */
export async function describeValue(cursor: TagCursor, path: string): Promise<string> {
  return describeSample(await sampleOf(cursor, `{{{json ${path}}}}`), readable);
}

interface PrintedValue {
  readonly text: string;
  readonly where: string;
}

function describeSample(
  sample: PrintedValue | undefined,
  format: (text: string) => string,
): string {
  if (!sample) return 'None of the pages that were tried reaches this tag.';
  if (EMPTY.test(sample.text)) return `It is empty on ${sample.where}.`;
  const characters = [...format(sample.text)];
  const shown =
    characters.slice(0, MAX_LENGTH).join('') + (characters.length > MAX_LENGTH ? '…' : '');
  return paragraphs(`On ${sample.where}:`, codeBlock(shown));
}

/** The first value that is not empty, or else the first. */
async function sampleOf(cursor: TagCursor, tag: string): Promise<PrintedValue | undefined> {
  const variant = withInsertion(cursor, START + tag + END);
  if (!variant) return undefined;
  const { config, parts, renderer } = cursor.project.site;
  const overlay = parts.theme.overlay.with(variant.file, variant.source);
  const theme = new Theme(parts.theme.folder, parts.theme, overlay);
  const site = new SiteState(config, { ...parts, theme }, renderer);
  const pages = pagesUsing(cursor.project, cursor.template).slice(0, PAGES_TRIED);

  let first: PrintedValue | undefined;
  for (const member of ['visitor', 'paid', 'free'] satisfies Reader[]) {
    for (const page of pages) {
      const { body } = await respond(site, page.path, { member });
      const where = nameOfPage(page) + (member === 'visitor' ? '' : `, for a ${member} member`);
      for (const [, found = ''] of String(body).matchAll(MARKED)) {
        const sample = { text: found.trim(), where };
        if (!EMPTY.test(sample.text)) return sample;
        first ??= sample;
      }
    }
  }
  return first;
}

function readable(json: string): string {
  try {
    return JSON.stringify(JSON.parse(json), null, 2);
  } catch {
    // A helper around the tag, such as `{{#link}}`, may have changed the text.
    return json;
  }
}
