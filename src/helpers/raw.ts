import { defineHelper } from './runtime/helper';

export const raw = defineHelper({
  name: 'raw',
  summary: 'Prints its block without reading the tags in it. Write it with four braces.',
  block: { scope: 'same' },
  dependsOn: 'arguments',
  run: (call) => call.block(call.self),
});
