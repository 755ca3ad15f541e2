import fs from 'node:fs';
import path from 'node:path';
import { packageFile } from '../files/package-root';
import { isRecord } from '../files/values';

/**
 * The text of `/public/cards.min.css` or `.js` for a theme's `config.card_assets`, or undefined
 * when that leaves nothing of the type.
 *
 * A file in `assets/cards` is named after its card. One that serves two, such as `audio+video.js`,
 * is added once for each that is wanted, with that card's name in place of `CARD`.
 */
export function cardBundle(type: 'css' | 'js', config: unknown): string | undefined {
  const folder = packageFile('assets', 'cards');
  const parts = fs
    .readdirSync(folder)
    .sort()
    .filter((file) => file.endsWith(`.${type}`))
    .flatMap((file) => {
      const cards = path
        .parse(file)
        .name.split('+')
        .filter((card) => isWanted(card, config));
      return cards.map((card) =>
        fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('CARD', card),
      );
    });
  return parts.length > 0 ? parts.join('\n') : undefined;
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
