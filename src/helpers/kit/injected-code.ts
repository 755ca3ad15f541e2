import { fieldsOf, firstText } from '../../files/values';
import type { Page } from './page';

/** The site's code injection, then the post's, then the tag's. */
export function injectedCode(
  { site, data }: Page,
  field: 'codeinjection_head' | 'codeinjection_foot',
): string[] {
  return [site.settings, data.post, data.tag].flatMap(
    (source) => firstText(fieldsOf(source)[field]) ?? [],
  );
}
