import path from 'node:path';
import { someOf } from '../diagnostics/wording';
import type { Finding } from '../reporters/command-result';
import type { RuleFinding } from './rule';

export type CheckFinding = Finding & RuleFinding;

/** One file or one line of package.json answers every tag that names these. */
const FIXED_IN_ONE_PLACE = /^(missing-asset|missing-partial|unknown-setting)$/;

/**
 * Merges the notes of each group, and the findings that one fix removes, into the first of them.
 * It comes after `--ignore`, which works file by file.
 */
export function grouped(findings: readonly CheckFinding[], folder: string): CheckFinding[] {
  const groups = new Map<unknown, [CheckFinding, ...CheckFinding[]]>();
  for (const finding of findings) {
    const key = keyOf(finding) ?? finding;
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
  }
  return [...groups.values()].map((group) => {
    const [first, ...others] = group;
    if (others.length === 0) return first;
    const urls = [...new Set(group.flatMap((each) => each.urls ?? []))];
    if (!first.group) {
      const places = others.map(({ file = '', line }) => `${pathIn(folder, file)}:${line}`);
      return { ...first, urls, hint: `${first.hint} Also at ${someOf([...new Set(places)], 10)}.` };
    }
    const { heading, hint } = first.group;
    const items = [...new Set(group.map((each) => each.group?.item))];
    const message = `${heading} (${items.length}): ${items.join(', ')}.`;
    return { ...first, message, hint, urls, excerpt: undefined, repair: undefined };
  });
}

export function pathIn(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

function keyOf({ code, severity, message, group }: CheckFinding): string | undefined {
  if (group) return [code, severity, group.heading].join();
  return FIXED_IN_ONE_PLACE.test(code) ? [code, severity, message].join() : undefined;
}
