import v8 from 'node:v8';

/**
 * A new server spends its first seconds optimising its own code, which on a small machine crowds
 * out the requests. Without inlining that takes half the time, and pages are drawn as fast.
 * Later versions of Node have a quick optimiser of their own.
 */
export function optimiseQuickly(): void {
  // Safe to change at any time, unlike a flag that a compilation under way reads.
  if (process.versions.node.startsWith('20.')) v8.setFlagsFromString('--no-turbo-inlining');
}
