import { createRequire } from 'node:module';
import v8 from 'node:v8';
import { IS_NODE_20 } from './node-version';

/** Each is safe to change at any time, unlike a flag that a compilation under way reads. */
const FLAGS = [
  // Optimising then takes half the time, and pages are drawn as fast.
  '--no-turbo-inlining',
  // Three times the usual work before a function is optimised.
  '--interrupt-budget=200000',
  // Until then it runs as quickly compiled code, and does not wait for a batch.
  '--no-baseline-batch-compilation',
];

/** Node brings these compiled, but V8 takes compiled code only under the flags that it was made with. */
const BUILT_INS = ['child_process', 'cluster', 'dns', 'fs/promises', 'http'];

/**
 * A new server spends its first seconds optimising its own code, which on a small machine crowds
 * out the requests. This spreads that work out. Later versions of Node have a quick optimiser.
 */
export function spreadOutOptimising(): void {
  if (!IS_NODE_20) return;
  const load = createRequire(__filename);
  for (const name of BUILT_INS) load(`node:${name}`);
  for (const flag of FLAGS) v8.setFlagsFromString(flag);
}
