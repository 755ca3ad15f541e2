/** Remembers up to `size` results, and starts afresh when full. */
export function memoize<K, V>(size: number, compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    if (results.size >= size) results.clear();
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
