import { messageOf, PlanchetteError } from '../diagnostics/diagnostic';
import { placeAtOffset } from '../diagnostics/place';
import { readText } from './text';

export function readJson(file: string, what: string): unknown {
  return parseJson(readText(file, what), file);
}

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const offset = errorOffset(text);
    const { line, column } = placeAtOffset(file, text, offset);
    const cause =
      offset < text.length ? `unexpected ${JSON.stringify(text[offset])}` : 'it ends too soon';
    throw new PlanchetteError({
      code: 'bad-json',
      message: `This is not valid JSON: ${text.trim() ? cause : 'the file is empty'}.`,
      hint: fixFor(text.slice(0, offset), text.slice(offset)),
      file,
      line,
      column,
    });
  }
}

function fixFor(before: string, rest: string): string {
  if (rest.startsWith('```')) return 'Remove the ``` lines around the JSON.';
  if (/^(\/[/*]|#)/.test(rest)) return 'JSON has no comments: remove this one.';
  if (/^[\]}]/.test(rest) && before.trimEnd().endsWith(',')) return 'Remove the comma before it.';
  return 'Look there for a missing or extra comma, quote or bracket.';
}

/** Node 20 gives no position for some errors, so find the longest prefix that could still be JSON. */
function errorOffset(text: string): number {
  let [valid, invalid] = [0, text.length + 1];
  while (invalid - valid > 1) {
    const middle = (valid + invalid) >>> 1;
    if (couldBeginJson(text.slice(0, middle))) valid = middle;
    else invalid = middle;
  }
  return valid;
}

function couldBeginJson(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const message = messageOf(error);
    const position = / at position (\d+)/.exec(message)?.[1];
    return position ? Number(position) >= start.length : message.startsWith('Unexpected end');
  }
}
