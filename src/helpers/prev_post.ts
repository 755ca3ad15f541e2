import { defineHelper } from './runtime/helper';
import { neighbour, NEIGHBOUR_DECLARATION } from './query/neighbour';

export const prevPost = defineHelper({
  name: 'prev_post',
  summary: 'Renders its block with the next older post, or `{{else}}` if there is none.',
  ...NEIGHBOUR_DECLARATION,
  dependsOn: 'page',
  isLateOnGhost: true,
  run: (call) => neighbour(call, 'older'),
});
