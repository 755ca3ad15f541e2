import path from 'node:path';
import { fieldsOf } from '../../util/values';
import { defineRule, type RuleProblem } from '../rule';
import { linkedStylesheets } from '../theme-assets';

/** Ghost's own styles never have these. */
const WIDTHS = ['.kg-width-wide', '.kg-width-full'];

/** What a theme must style if it turns off Ghost's styles for the card. */
const CARDS = {
  gallery: ['container', 'row', 'image'],
  bookmark: [
    ...['card', 'container', 'content', 'title', 'description'],
    ...['metadata', 'icon', 'author', 'publisher', 'thumbnail'],
  ],
};

export const missingCardStyle = defineRule({
  code: 'missing-card-style',
  severity: 'warning',
  description:
    'No style has `.kg-width-wide` or `.kg-width-full`, or the classes of a gallery or bookmark that `card_assets` leaves to the theme. Ghost lists it as an error at upload.',
  checkTheme: ({ map }) => {
    const { theme } = map;
    const linked = linkedStylesheets(map);
    // The missing stylesheet is reported, and it may well have these once it is built.
    if (linked.some((sheet) => !theme.paths.includes(sheet))) return [];
    const sheets = theme.paths.filter((name) => name.endsWith('.css'));
    const styled = [
      ...sheets.map((name) => theme.fileCache.read(path.join(theme.folder, name), cardClassesIn)),
      ...[...theme.files.values()].map(({ source }) => cardClassesIn(source)),
    ].join();
    const lacking = (classes: string[]): string =>
      classes.filter((name) => !styled.includes(name)).join(', ');

    const problems: RuleProblem[] = [];
    if (lacking(WIDTHS)) {
      problems.push({
        message: `The theme has no style for ${lacking(WIDTHS)}.`,
        hint: 'Add one, so that the wide and full-width images of a post look so.',
        file: path.join(theme.folder, linked[0] ?? sheets[0] ?? ''),
      });
    }
    for (const [card, parts] of Object.entries(CARDS)) {
      const missing = lacking(parts.map((part) => `.kg-${card}-${part}`));
      if (!missing || isStyledByGhost(card, theme.config.cardAssets)) continue;
      problems.push({
        message: `"card_assets" leaves the ${card} card to the theme, which has no style for ${missing}.`,
        hint: 'Add those styles, or write "card_assets": true.',
        ...theme.config.placeOf(['config', 'card_assets']),
      });
    }
    return problems;
  },
});

function cardClassesIn(content: Buffer | string): string {
  return [...new Set(content.toString().match(/\.kg-[\w-]+/g))].join();
}

/** As the validator sees it, which unlike Ghost's pages takes only lists. */
function isStyledByGhost(card: string, config: unknown): boolean {
  const { include, exclude } = fieldsOf(config);
  if (Array.isArray(include)) return include.includes(card);
  return Array.isArray(exclude) ? !exclude.includes(card) : config === undefined || config === true;
}
