import { BoundedCache, KB, MB } from '../../cache/bounded-cache';

/** Makes a value from a key, and so the same value on every page of a site. */
export type Maker<Value> = (key: string) => Value;

/** Lets a helper keep small results for the life of a site, with no state of its own. */
export class Memos {
  private readonly caches = new Map<Maker<unknown>, BoundedCache<unknown>>();

  of<Value>(make: Maker<Value>, key: string): Value {
    let cache = this.caches.get(make);
    if (!cache) this.caches.set(make, (cache = new BoundedCache(2 * MB, () => KB)));
    return cache.remember(key, () => make(key)) as Value;
  }
}
