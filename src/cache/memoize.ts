import { LRUCache } from 'lru-cache';

/** Remembers the `size` results that were used last. */
export function memoize<K extends string | number, V>(
  size: number,
  compute: (key: K) => V,
): (key: K) => V {
  const results = new LRUCache<K, { value: V }>({ maxSize: size, sizeCalculation: () => 1 });
  return (key) => {
    let known = results.get(key);
    if (!known) results.set(key, (known = { value: compute(key) }));
    return known.value;
  };
}
