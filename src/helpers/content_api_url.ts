import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

const ABSOLUTE: readonly unknown[] = [true, 'true'];

/** `{{content_api_url absolute="false"}}` */
export const contentApiUrl = defineHelper('content_api_url', ({ hash, page }) =>
  safe(page.site.url.to('/ghost/api/content/', ABSOLUTE.includes(hash.absolute ?? true))),
);
