import { BoundedCache, KB, MB } from './bounded-cache';

/** Makes a value from a key and the site alone, and so the same value on every page. */
export type Maker<Value, Site> = (key: string, site: Site) => Value;

/** Keeps small results for the life of a site, so that their functions need no state. */
export class Memos<Site> {
  private readonly caches = new Map<unknown, BoundedCache<unknown>>();
  private readonly constants = new Map<unknown, unknown>();

  constructor(private readonly site: () => Site) {}

  /** For a value that is made from the site alone. */
  ofSite<Value>(make: (site: Site) => Value): Value {
    let value = this.constants.get(make);
    if (value === undefined) this.constants.set(make, (value = make(this.site())));
    return value as Value;
  }

  of<Value>(make: Maker<Value, Site>, key: string): Value {
    let cache = this.caches.get(make);
    if (!cache) this.caches.set(make, (cache = new BoundedCache(2 * MB, () => KB)));
    return cache.remember(key, () => make(key, this.site())) as Value;
  }
}
