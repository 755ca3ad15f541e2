import { defineHelper } from './runtime/helper';
import { profileAskedFor } from './shared/profile';

/** `{{twitter_url}}`, `{{twitter_url @site.twitter}}` */
export const twitterUrl = defineHelper('twitter_url', (call) => profileAskedFor(call, 'twitter'));
