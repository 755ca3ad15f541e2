import { defineHelper } from './kit/helper';
import { profileAskedFor } from './kit/profile';

/** `{{twitter_url}}`, `{{twitter_url @site.twitter}}` */
export const twitterUrl = defineHelper('twitter_url', (call) => profileAskedFor(call, 'twitter'));
