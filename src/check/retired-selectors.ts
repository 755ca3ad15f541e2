import fs from 'node:fs';
import path from 'node:path';
import type { Place } from '../diagnostics/diagnostic';
import { placeAtOffset } from '../diagnostics/place';
import type { Theme } from '../themes/theme';

export interface RetiredSelector {
  readonly selector: string;
  readonly replacement: string;
  readonly matchesLegacyClasses: boolean;
  readonly place: Place;
}

const STYLESHEET = /\.(css|s[ac]ss|less|styl|pcss)$/;
const BUILT = /(^|\/)(built|dist)\/|\.min\./;
const STYLE_ELEMENT = /<style\b[^]*?<\/style>/gi;
const NOT_A_SELECTOR = /\/\*[^]*?\*\/|^\s*\/\/.*|url\([^)]*\)|"[^"\n]*"|'[^'\n]*'/gm;
const RETIRED =
  /\.archive-template(?![\w-])|\.page-template-[\w-]+|(?<![\w.#-])body\.page(?![\w-])|\.post-template\.page(?![\w-])|\.page\.post-template(?![\w-])/g;

/** Selectors for body classes that only early Ghost gave, unless the theme gives them itself. */
export function retiredSelectors(theme: Theme): RetiredSelector[] {
  const found = new Map<string, RetiredSelector>();
  for (const [file, text, css] of stylesOf(theme)) {
    if (!css.match(RETIRED)) continue;
    for (const { 0: selector, index } of css.replace(NOT_A_SELECTOR, blank).matchAll(RETIRED)) {
      if (found.has(selector) || isGivenByTheme(selector, theme)) continue;
      const slug = /^\.page-template-(.*)/.exec(selector)?.[1];
      const name = slug ? `page-${slug}` : /archive/.test(selector) ? 'paged' : 'page-template';
      const place = placeAtOffset(file, text, index);
      found.set(selector, {
        selector,
        replacement: `.${name}`,
        matchesLegacyClasses: !slug,
        place,
      });
    }
  }
  return [...found.values()];
}

/** Each file, its text, and that text with all but the CSS blanked. Sources before built files. */
function stylesOf(theme: Theme): (readonly [file: string, text: string, css: string])[] {
  const sheets = theme.paths
    .filter((name) => STYLESHEET.test(name))
    .sort((a, b) => Number(BUILT.test(a)) - Number(BUILT.test(b)))
    .map((name) => path.join(theme.folder, name))
    .map((file) => {
      const text = fs.readFileSync(file, 'utf8');
      return [file, text, text] as const;
    });
  const inline = [...theme.files.values()].flatMap(({ file, source }) =>
    [...source.matchAll(STYLE_ELEMENT)].map(
      ({ 0: css, index }) => [file, source, ' '.repeat(index) + css] as const,
    ),
  );
  return [...inline, ...sheets];
}

function isGivenByTheme(selector: string, theme: Theme): boolean {
  const name = selector.replace('.post-template', '').split('.').at(-1) || 'page';
  // "page" is in every theme, so it counts only where body classes are written.
  const given =
    name === 'page'
      ? /(<body\b[^>]*|\{\{#contentFor\s[^}]*\}\}[^<]*)(["'\s}]page["'\s{])/
      : new RegExp(`(?<![\\w.-])(${name}(?![\\w-])|${name.split('-', 2).join('-')}-\\{\\{)`);
  const markup = [...theme.files.values()].map(({ source }) =>
    source.replace(STYLE_ELEMENT, '').replace(/\{\{[#/]?(?!#?contentFor)[^}]*\}\}/g, '{{}}'),
  );
  const scripts = theme.paths
    .filter((each) => name !== 'page' && each.endsWith('.js'))
    .map((each) => fs.readFileSync(path.join(theme.folder, each), 'utf8'));
  return [...markup, ...scripts].some((text) => given.test(text));
}

const blank = (text: string): string => ' '.repeat(text.length);
