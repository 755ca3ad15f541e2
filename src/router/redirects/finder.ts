import type { Pattern } from './pattern';
import type { TimeLimit } from './time-limit';

const KEY_LENGTH = 5;

/** Finds the first item whose pattern matches a path, without trying them all or taking long. */
export function createFinder<T extends Pattern>(
  items: readonly T[],
  withinTime: TimeLimit,
): (path: string, onTimeout: (item: T) => void) => T | undefined {
  const candidatesFor = indexByLiterals(items);
  return (path, onTimeout) => {
    const candidates = candidatesFor(path);
    const isQuick = (item: T): boolean => path.length <= item.safeLength;
    let lastTried: T | undefined;
    const matches = (item: T): boolean => {
      lastTried = item;
      return item.expression.test(path);
    };
    if (candidates.every(isQuick)) return candidates.find(matches);

    let found: T | undefined;
    if (withinTime(() => (found = candidates.find(matches)))) return found;
    if (lastTried) onTimeout(lastTried);
    return candidates.filter(isQuick).find(matches);
  };
}

/** Indexes each item by the rarest few characters that a path must contain to match it. */
function indexByLiterals<T extends Pattern>(items: readonly T[]): (path: string) => T[] {
  const byKey = new Map<string, number[]>();
  const unindexed: number[] = [];
  const countFor = (key: string): number => byKey.get(key)?.length ?? 0;
  items.forEach(({ literals }, position) => {
    const keys = literals.flatMap(keysIn);
    if (keys.length === 0) return void unindexed.push(position);
    const key = keys.reduce((best, next) => (countFor(next) <= countFor(best) ? next : best));
    if (!byKey.get(key)?.push(position)) byKey.set(key, [position]);
  });

  return (path) => {
    const positions = new Set(unindexed);
    for (const key of new Set(keysIn(path.toLowerCase()))) {
      byKey.get(key)?.forEach((position) => positions.add(position));
    }
    return [...positions].sort((a, b) => a - b).map((position) => items[position] as T);
  };
}

function keysIn(text: string): string[] {
  const keys: string[] = [];
  for (let end = KEY_LENGTH; end <= text.length; end++)
    keys.push(text.slice(end - KEY_LENGTH, end));
  return keys;
}
