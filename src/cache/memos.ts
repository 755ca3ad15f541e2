import { BoundedCache, KB, MB } from './bounded-cache';
import type { DependencyRecorder, Recorded } from './dependencies';

/** Makes a value from a key and the site alone, and so the same value on every page. */
export type Maker<Value, Site> = (key: string, site: Site) => Value;

/** Keeps small results for the life of a site, so that their functions need no state. */
export class Memos<Site> {
  private readonly caches = new Map<unknown, BoundedCache<Recorded<unknown>>>();
  private readonly constants = new Map<unknown, Recorded<unknown>>();

  constructor(
    private readonly site: () => Site,
    private readonly dependencies: DependencyRecorder,
  ) {}

  /** For a value that is made from the site alone. */
  ofSite<Value>(make: (site: Site) => Value): Value {
    let made = this.constants.get(make);
    if (!made) this.constants.set(make, (made = this.dependencies.record(() => make(this.site()))));
    this.dependencies.repeat(made.readings);
    return made.value as Value;
  }

  of<Value>(make: Maker<Value, Site>, key: string): Value {
    let cache = this.caches.get(make);
    if (!cache) this.caches.set(make, (cache = new BoundedCache(2 * MB, () => KB)));
    const made = cache.remember(key, () => this.dependencies.record(() => make(key, this.site())));
    this.dependencies.repeat(made.readings);
    return made.value as Value;
  }
}
