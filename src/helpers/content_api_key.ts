import { defineHelper } from './runtime/helper';

/** `{{content_api_key}}` */
export const contentApiKey = defineHelper('content_api_key', ({ page }) => page.site.apiKey);
