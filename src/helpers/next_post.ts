import { defineHelper } from './runtime/helper';
import { neighbour, NEIGHBOUR_DECLARATION } from './query/neighbour';

export const nextPost = defineHelper({
  name: 'next_post',
  summary: 'Renders its block with the next newer post, or `{{else}}` if there is none.',
  ...NEIGHBOUR_DECLARATION,
  dependsOn: 'page',
  isLateOnGhost: true,
  run: (call) => neighbour(call, 'newer'),
});
