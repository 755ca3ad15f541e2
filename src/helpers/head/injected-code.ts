import { fieldsOf } from '../../util/values';
import type { Page } from '../runtime/page';

/** The site's code injection, then the post's, then the tag's. */
export function injectedCode(
  { site, data }: Page,
  field: 'codeinjection_head' | 'codeinjection_foot',
): string[] {
  const codes = [site.settings[field], fieldsOf(data.post)[field], fieldsOf(data.tag)[field]];
  return codes.filter(isCode);
}

function isCode(code: unknown): code is string {
  return typeof code === 'string' && code !== '';
}
