import { defineHelper } from './runtime/helper';

export const contentApiKey = defineHelper({
  name: 'content_api_key',
  summary: "Prints a key for the Content API, for use in the theme's scripts.",
  dependsOn: 'arguments',
  isLateOnGhost: true,
  run: ({ page }) => page.site.apiKey,
});
