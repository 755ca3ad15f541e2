import { isRecord } from '../../../util/values';
import type { EditorDocument } from './block';
import { parseLexical } from './lexical';
import { parseMobiledoc } from './mobiledoc';

const PARSERS = { lexical: parseLexical, mobiledoc: parseMobiledoc };

/** `source` is JSON, parsed or not. Undefined if it is not a document of that editor. */
export function parseEditorSource(
  editor: keyof typeof PARSERS,
  source: unknown,
): EditorDocument | undefined {
  try {
    const parsed: unknown = typeof source === 'string' ? JSON.parse(source) : source;
    return isRecord(parsed) ? PARSERS[editor](parsed) : undefined;
  } catch {
    // Broken JSON, or nesting deeper than the stack.
    return undefined;
  }
}
