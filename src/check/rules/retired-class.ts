import { retiredSelectors } from '../retired-selectors';
import { defineRule } from '../rule';

export const retiredClass = defineRule({
  code: 'retired-class',
  severity: 'warning',
  description:
    'A selector needs a body class that Ghost no longer gives: `.archive-template`, `.page-template-SLUG` or `body.page`. It is not reported if the theme gives that class itself.',
  checkTheme: ({ site, map }) =>
    retiredSelectors(map.theme)
      .filter(({ matchesLegacyClasses }) => !(site.config.legacyClasses && matchesLegacyClasses))
      .map(({ selector, replacement, place }) => ({
        message: `Ghost no longer gives the body class that ${selector} needs.`,
        hint: `Use ${replacement}.`,
        ...place,
      })),
});
