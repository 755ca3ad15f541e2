import { isUtf8 } from 'node:buffer';
import fs from 'node:fs/promises';
import type { SiteResponse, RenderResult } from './response';
import { isTextType } from './content-type';

/** An answer as the library gives it: with its file read, and with nothing internal. */
export async function toResult(answer: SiteResponse): Promise<RenderResult> {
  const { status, headers, contexts, template, candidates, bodyClasses, diagnostics } = answer;
  const bytes = answer.file && (await fs.readFile(answer.file));
  const isText = bytes && isTextType(headers['content-type']) && isUtf8(bytes);
  return {
    status,
    headers: { ...headers },
    body: bytes ? (isText ? bytes.toString() : bytes) : answer.body,
    contexts: [...contexts],
    template,
    candidates: [...candidates],
    bodyClasses: [...bodyClasses],
    diagnostics: [...diagnostics],
  };
}
