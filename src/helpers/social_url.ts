import { defineHelper } from './runtime/helper';
import { profileInScope } from './shared/profile';

/** `{{social_url type="bluesky"}}` */
export const socialUrl = defineHelper('social_url', (call) =>
  call.hash.type
    ? profileInScope(call, String(call.hash.type))
    : call.warn('missing-argument', '{{social_url}} needs a type.', 'Add type="bluesky".'),
);
