import { retiredSelectors } from '../retired-selectors';
import { defineRule } from '../rule';

export const legacyClasses = defineRule({
  code: 'legacy-classes',
  severity: 'warning',
  description: '`--legacy-classes` is on. Each selector that needs it is reported too.',
  checkTheme: ({ site, map: { theme } }) => {
    if (!site.config.legacyClasses) return [];
    const selectors = retiredSelectors(theme)
      .filter(({ matchesLegacyClasses }) => matchesLegacyClasses)
      .map(({ selector, replacement, place }) => ({
        message: `${selector} matches only with --legacy-classes, and not on Ghost.`,
        hint: `Use ${replacement}.`,
        ...place,
      }));
    const message =
      'With --legacy-classes, pages have post-template and page, and later pages of a list archive-template. On Ghost they do not.';
    return [
      ...selectors,
      { message, hint: 'Look at the theme without the flag.', file: theme.folder },
    ];
  },
});
