import { placeAtOffset } from '../../diagnostics/place';
import { defineRule } from '../rule';

const META = /<meta\s[^<>]*>/gi;

export const duplicateDescription = defineRule({
  code: 'duplicate-description',
  severity: 'warning',
  description:
    'A `<meta name="description">` prints `{{meta_description}}`, which `{{ghost_head}}` prints too. Ghost lists it as an error at upload.',
  checkTheme: ({ map }) =>
    [...map.theme.files.values()].flatMap(({ file, source }) =>
      [...source.matchAll(META)]
        .filter(([tag]) => /\sname=["']description["']/i.test(tag))
        .filter(([tag]) => /\{\{\s*meta_description\s*\}\}/.test(tag))
        .map(({ index }) => ({
          message: "{{ghost_head}} already prints the page's description.",
          hint: 'Remove this tag.',
          ...placeAtOffset(file, source, index),
        })),
    ),
});
