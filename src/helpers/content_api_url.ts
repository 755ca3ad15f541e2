import { defineHelper } from './kit/helper';
import { safe } from './kit/markup';

/** `{{content_api_url absolute="false"}}` */
export const contentApiUrl = defineHelper('content_api_url', ({ hash, page }) =>
  safe(page.site.url.to('/ghost/api/content/', String(hash.absolute ?? true) === 'true')),
);
