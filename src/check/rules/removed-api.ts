import path from 'node:path';
import type { Place } from '../../diagnostics/diagnostic';
import { placeAtOffset } from '../../diagnostics/place';
import { defineRule } from '../rule';

const CALL = 'ghost.url.api';

export const removedApi = defineRule({
  code: 'removed-api',
  severity: 'warning',
  description:
    'A script calls `ghost.url.api()`, which Ghost has removed. Ghost lists it as an error at upload.',
  checkTheme: ({ map: { theme } }) => {
    const inScripts = theme.paths
      .filter((name) => name.endsWith('.js'))
      .map((name) => theme.fileCache.read(path.join(theme.folder, name), placeOfCall));
    const inTemplates = [...theme.files.values()].map(({ file, source }) =>
      placeOfCall(source, file),
    );
    return [...inScripts, ...inTemplates]
      .filter((place) => place !== undefined)
      .map((place) => ({
        message: `Ghost has removed ${CALL}().`,
        hint: 'Fetch from the Content API, with {{content_api_url}} and {{content_api_key}}.',
        ...place,
      }));
  },
});

function placeOfCall(content: Buffer | string, file: string): Place | undefined {
  if (!content.includes(CALL)) return undefined;
  const text = content.toString();
  return placeAtOffset(file, text, text.indexOf(CALL));
}
