import { defineHelper } from './kit/helper';
import { profileAskedFor } from './kit/profile';

/** `{{facebook_url}}`, `{{facebook_url @site.facebook}}` */
export const facebookUrl = defineHelper('facebook_url', (call) =>
  profileAskedFor(call, 'facebook'),
);
