import { isUtf8 } from 'node:buffer';
import fs from 'node:fs/promises';
import { withZipPath } from '../diagnostics/zip-path';
import type { SiteResponse, RenderResult } from './response';
import { isTextType } from './content-type';

/** A response as the library returns it: with its file read, and without internal fields. */
export async function toResult(response: SiteResponse): Promise<RenderResult> {
  const { status, headers, contexts, template, candidates, bodyClasses, diagnostics } = response;
  const bytes = response.file && (await fs.readFile(response.file));
  const isText = bytes && isTextType(headers['content-type']) && isUtf8(bytes);
  return {
    status,
    headers: { ...headers },
    body: bytes ? (isText ? bytes.toString() : bytes) : response.body,
    contexts: [...contexts],
    template,
    candidates: [...candidates],
    bodyClasses: [...bodyClasses],
    diagnostics: diagnostics.map(withZipPath),
  };
}
