import type { Place } from '../diagnostics/diagnostic';
import { placeAtOffset } from '../diagnostics/place';

const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[{}[\]]/g;

/** Where a key is written in valid JSON, or else its nearest parent. */
export function placeInJson(file: string, text: string, keys: readonly string[]): Place {
  let [depth, matched, offset] = [0, 0, 0];
  for (const { 0: token, 1: quoted, 2: colon, index } of text.matchAll(TOKEN)) {
    if (!quoted) depth += '{['.includes(token) ? 1 : -1;
    if (!quoted || !colon) continue;
    if (depth <= matched) break;
    if (depth !== matched + 1 || JSON.parse(quoted) !== keys[matched]) continue;
    offset = index;
    if (++matched === keys.length) break;
  }
  return placeAtOffset(file, text, offset);
}
