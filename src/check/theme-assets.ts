import type { Theme } from '../themes/theme';
import { calls, type Tag, textOf } from './tags';
import type { ThemeMap } from './theme-map';

const WRITTEN_ADDRESS = /(?<=["'(=]|\}\})\/(assets\/[^\s"'(){}<>?#]+)(?=[\s"')>?#])/g;

/** The path in the theme that an `{{asset}}` names, if it is not computed and not Ghost's own. */
export function assetPathOf(tag: Tag): string | undefined {
  const given = calls(tag, 'asset') && textOf(tag.args[0]);
  if (!given || /^public\/|favicon\.(ico|png)$/.test(given)) return undefined;
  const whole = given.startsWith('asset') ? given : `assets/${given}`;
  return whole.replace(/\/+/g, '/').replace(/[?#].*/s, '');
}

/** The paths of `/assets/…` addresses that are written without `{{asset}}`, with their offsets. */
export function writtenAssets(source: string): (readonly [path: string, offset: number])[] {
  if (!source.includes('/assets/')) return [];
  return [...source.matchAll(WRITTEN_ADDRESS)].map(({ 1: path = '', index }) => [path, index]);
}

/** The file whose path differs from this one only in letter case. It never asks the disk, which may ignore case. */
export function inOtherCase({ paths }: Theme, path: string): string | undefined {
  if (paths.includes(path)) return undefined;
  const lower = path.toLowerCase();
  return paths.find((each) => each.toLowerCase() === lower);
}

/** The paths of the stylesheets that pages load, whether or not the theme has them. */
export function linkedStylesheets(map: ThemeMap): string[] {
  const named = map.all(map.reachable).flatMap(([, tag]) => {
    const path = assetPathOf(tag);
    return (tag.hash.has('hasMinFile') ? path?.replace(/\.css$/, '.min.css') : path) ?? [];
  });
  const written = [...map.reachable].flatMap(({ source }) =>
    writtenAssets(source.replace(/\{\{~?!--[^]*?--~?\}\}|<!--[^]*?-->/g, '')).map(([path]) => path),
  );
  return [...new Set([...named, ...written])].filter((path) => path.endsWith('.css'));
}
