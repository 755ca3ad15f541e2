import path from 'node:path';
import { type Place, PlanchetteError } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import { decodeText } from '../../files/text';
import { linePlaces } from '../../files/yaml-places';
import { addressesInCss } from '../../links/extract';
import { resolveUrl } from '../../links/resolve';
import { defineRule, type RuleProblem } from '../rule';
import { inOtherCase, linkedStylesheets } from '../theme-assets';

const ORIGIN = 'http://theme.invalid';
/** Another site, inline data, or a part of the page. */
const NOT_A_FILE = /^([a-z][\w+.-]*:|\/\/|[#?]|%23|var\(|$)/i;
const SERVED_BY_GHOST = /^(content|public|ghost|members)\/|^favicon\.\w+$/;

export const missingCssFile = defineRule({
  code: 'missing-css-file',
  severity: 'warning',
  description:
    'A `url()` or `@import` leads to no file, or to one in another letter case. Only the stylesheets that pages load, and those that they import, are read.',
  checkTheme: ({ site, map }) => {
    const { theme } = map;
    const root = site.config.url.to('/');
    const paths = new Set(theme.paths);
    const sheets = new Set(linkedStylesheets(map).filter((sheet) => paths.has(sheet)));
    const problems: RuleProblem[] = [];
    for (const sheet of sheets) {
      const addresses = theme.fileCache.read(path.join(theme.folder, sheet), localAddresses);
      for (const [address, place] of addresses ?? []) {
        const target = themePathOf(address, root, sheet);
        if (target === undefined || SERVED_BY_GHOST.test(target)) continue;
        if (paths.has(target)) {
          if (target.endsWith('.css')) sheets.add(target);
          continue;
        }
        const actual = inOtherCase(theme, target);
        const namesake = theme.paths.find((each) => path.basename(each) === path.basename(target));
        const meant = actual ?? namesake;
        const cause = actual ? `but the file is ${actual}` : 'which the theme does not have';
        const hint = meant
          ? `Write ${path.posix.relative(path.posix.dirname(sheet), meant)}.`
          : (didYouMean(target, theme.paths) ?? 'Add the file, or correct the address.');
        problems.push({ message: `"${address}" leads to ${target}, ${cause}.`, hint, ...place });
      }
    }
    return problems;
  },
});

function localAddresses(bytes: Buffer, file: string): Map<string, Place> {
  let css: string;
  try {
    css = decodeText(bytes, file);
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    // Browsers read a stylesheet in an older encoding too.
    css = bytes.toString('latin1');
  }
  const code = css.replace(/\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));
  const placeAt = linePlaces(file, css);
  const addresses = new Set(addressesInCss(css).filter((each) => !NOT_A_FILE.test(each.trim())));
  return new Map([...addresses].map((each) => [each, placeAt(Math.max(0, code.indexOf(each)))]));
}

/** Undefined for an address outside the site, or one that a route may answer. */
function themePathOf(address: string, root: string, sheet: string): string | undefined {
  const unescaped = address.replace(/\\([^\da-f])/gi, '$1');
  const pathname = resolveUrl(unescaped, ORIGIN + root + sheet)?.pathname;
  if (!pathname?.startsWith(root) || pathname.endsWith('/')) return undefined;
  const encoded = pathname.slice(root.length).replace(/\/+/g, '/');
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}
