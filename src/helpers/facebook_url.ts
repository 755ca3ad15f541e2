import { defineHelper } from './runtime/helper';
import { profileOfArgument, USERNAME_ARGUMENT, USERNAME_TRAP } from './shared/profile';

export const facebookUrl = defineHelper({
  name: 'facebook_url',
  summary: 'Prints the URL of a Facebook profile.',
  args: [USERNAME_ARGUMENT],
  dependsOn: 'scope',
  traps: [USERNAME_TRAP],
  run: (call) => profileOfArgument(call, 'facebook'),
});
