import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { ABSOLUTE_OPTION } from './shared/options';

const ABSOLUTE: readonly unknown[] = [true, 'true'];

export const contentApiUrl = defineHelper({
  name: 'content_api_url',
  summary: 'Prints the URL of the Content API.',
  options: { absolute: { ...ABSOLUTE_OPTION, default: 'true' } },
  dependsOn: 'arguments',
  run: ({ hash, page }) =>
    safe(page.site.url.to('/ghost/api/content/', ABSOLUTE.includes(hash.absolute ?? true))),
});
