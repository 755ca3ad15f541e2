import type { SiteUrl } from '../content/site-url';
import type { Place } from '../diagnostics/diagnostic';
import { placeAtOffset } from '../diagnostics/place';
import type { PageLink } from './page-links';

const WRITTEN_ADDRESS = /\b(?:href|src|poster)\s*=\s*(["'])((?:\{\{[^}]*\}\}|(?!\1).)*)\1/g;

/** The attribute whose literal text best matches the address. One with only tags is skipped. */
export function placeOfLink({ address, files }: PageLink, siteUrl: SiteUrl): Place | undefined {
  const written = address.replace(/&.*/s, '');
  let best: { weight: number; place: Place } | undefined;
  for (const { file, source } of files) {
    for (const { 2: value = '', index } of source.matchAll(WRITTEN_ADDRESS)) {
      const parts = value
        .replace(/&.*/s, '')
        .replace(/\{\{\s*@site\.url\s*\}\}/, siteUrl.base)
        .split(/\{\{[^}]*\}+/);
      const weight = parts.join('').replace(siteUrl.base, '').replaceAll('/', '').length;
      const isCandidate = parts.length === 1 || weight > 0;
      if (!isCandidate || (best && weight <= best.weight) || !matchesParts(written, parts))
        continue;
      best = { weight, place: placeAtOffset(file, source, index) };
    }
    // An address may also be handed to a helper or a partial.
    const quoted = source.indexOf(`"${address}"`);
    if (!best && quoted >= 0) best = { weight: 0, place: placeAtOffset(file, source, quoted) };
  }
  return best?.place;
}

function matchesParts(text: string, parts: readonly string[]): boolean {
  if (parts.length === 1) return text === parts[0];
  let at = 0;
  const inOrder = parts.every((part) => {
    const found = text.indexOf(part, at);
    at = found + part.length;
    return found >= 0;
  });
  return inOrder && text.startsWith(parts[0] ?? '') && text.endsWith(parts.at(-1) ?? '');
}
