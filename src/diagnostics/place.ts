import type { Place } from './diagnostic';

const EXCERPT_WIDTH = 200;

/** A place in a text, with its line as the excerpt unless that is too long to read. */
export function placeAt(file: string, text: string, line: number, column?: number): Place {
  const whole = text.split('\n', line)[line - 1] ?? '';
  const excerpt = whole.trim() && whole.length <= EXCERPT_WIDTH ? whole : undefined;
  return { file, line, column, excerpt };
}

export function placeAtOffset(file: string, text: string, offset: number): Place {
  const before = text.slice(0, offset).split('\n');
  return placeAt(file, text, before.length, (before.at(-1) ?? '').length + 1);
}
