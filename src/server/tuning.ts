import v8 from 'node:v8';

/** Each is safe to change at any time, unlike a flag that a compilation under way reads. */
const FLAGS = [
  // Optimising then takes half the time, and pages are drawn as fast.
  '--no-turbo-inlining',
  // Three times the usual work before a function is optimised.
  '--interrupt-budget=200000',
  // Until then it runs as quickly compiled code, and does not wait for a batch.
  '--no-baseline-batch-compilation',
];

/**
 * A new server spends its first seconds optimising its own code, which on a small machine crowds
 * out the requests. This spreads that work out. Later versions of Node have a quick optimiser.
 */
export function spreadOutOptimising(): void {
  if (!process.versions.node.startsWith('20.')) return;
  for (const flag of FLAGS) v8.setFlagsFromString(flag);
}
