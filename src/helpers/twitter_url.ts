import { defineHelper } from './runtime/helper';
import { profileOfArgument, USERNAME_ARGUMENT, USERNAME_TRAP } from './shared/profile';

export const twitterUrl = defineHelper({
  name: 'twitter_url',
  summary: 'Prints the URL of a profile on X.',
  args: [USERNAME_ARGUMENT],
  dependsOn: 'scope',
  traps: [USERNAME_TRAP],
  run: (call) => profileOfArgument(call, 'twitter'),
});
