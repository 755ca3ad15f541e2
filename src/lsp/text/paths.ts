import type { PathNode } from '../../analysis/scope';

/** Reads `../tags.[0].name` or `@site.title`, and also a path that stops after a dot. */
export function parsePath(original: string): PathNode {
  const steps = original.replace(/^@/, '').match(/\[[^\]]*\]|\.\.|[^./[]+/g) ?? [];
  return {
    original,
    data: original.startsWith('@'),
    depth: steps.filter((step) => step === '..').length,
    parts: steps
      .filter((step) => step !== '..' && step !== 'this')
      .map((step) => (step === '[*]' ? '0' : step.replace(/^\[|\]$/g, ''))),
  };
}

/** The path as far as the end of the step in which `offset` lies. */
export function pathUpTo(path: string, offset: number): string {
  return path.slice(0, offset) + (/^[^./]*/.exec(path.slice(offset))?.[0] ?? '');
}
