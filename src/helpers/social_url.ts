import { defineHelper } from './runtime/helper';
import { profileInScope, SOCIAL_NETWORKS } from './shared/profile';

export const socialUrl = defineHelper({
  name: 'social_url',
  summary: 'Prints the URL of a social account of the author in scope, or else of the site.',
  options: {
    type: {
      summary: 'The network.',
      isRequired: true,
      values: SOCIAL_NETWORKS.map(({ field }) => field),
    },
  },
  dependsOn: 'scope',
  run: (call) =>
    call.hash.type
      ? profileInScope(call, String(call.hash.type))
      : call.warn('missing-argument', '{{social_url}} needs a type.', 'Add type="bluesky".'),
});
