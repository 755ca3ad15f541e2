import { defineHelper } from './runtime/helper';
import { profileAskedFor } from './shared/profile';

/** `{{facebook_url}}`, `{{facebook_url @site.facebook}}` */
export const facebookUrl = defineHelper('facebook_url', (call) =>
  profileAskedFor(call, 'facebook'),
);
