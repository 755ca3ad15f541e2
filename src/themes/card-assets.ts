import fs from 'node:fs';
import path from 'node:path';
import { packageFile } from '../files/package-root';
import { isRecord } from '../util/values';

/** Styles and scripts by the name of their card, to use in place of ours. */
export interface CardFiles {
  readonly css: Readonly<Record<string, string>>;
  readonly js: Readonly<Record<string, string>>;
  readonly licence: string;
}

type FileType = 'css' | 'js';

/** The file that holds what every card's styles need. */
const BASE = 'base';

/**
 * The text of `/public/cards.min.css` or `.js` for a theme's `config.card_assets`, or undefined
 * when that leaves nothing of the type.
 */
export function cardBundle(
  type: FileType,
  config: unknown,
  others?: CardFiles,
): string | undefined {
  const files = others ? Object.entries(others[type]) : ownFiles(type);
  const wanted = files.filter(([card]) => card !== BASE && isWanted(card, config));
  if (wanted.length === 0) return undefined;
  const texts = [...files.filter(([card]) => card === BASE), ...wanted].map(([, text]) => text);
  // A minified script may lack its last semicolon.
  return texts.join(others && type === 'js' ? ';\n' : '\n');
}

/**
 * A file in `assets/cards` is named after its card. One that serves two, such as `audio+video.js`,
 * counts once for each, with that card's name in place of `CARD`.
 */
function ownFiles(type: FileType): [card: string, text: string][] {
  const folder = packageFile('assets', 'cards');
  const names = fs.readdirSync(folder).filter((name) => name.endsWith(`.${type}`));
  return names.sort().flatMap((name) => {
    const text = fs.readFileSync(path.join(folder, name), 'utf8');
    const cards = path.parse(name).name.split('+');
    return cards.map((card): [string, string] => [card, text.replaceAll('CARD', card)]);
  });
}

/** As in Ghost: all by default, `include` wins over `exclude`, and any other value means none. */
function isWanted(card: string, config: unknown): boolean {
  if (config === undefined || config === true) return true;
  if (!isRecord(config)) return false;
  if (Object.hasOwn(config, 'include')) return mentions(config.include, card);
  return Object.hasOwn(config, 'exclude') && !mentions(config.exclude, card);
}

/** Ghost also finds a name in a string, such as "audio, video". */
function mentions(names: unknown, card: string): boolean {
  return (Array.isArray(names) || typeof names === 'string') && names.includes(card);
}
