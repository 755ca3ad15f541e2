import { BoundedCache, MB } from '../cache/bounded-cache';
import type { SiteResponse } from '../render/response';

/** Caches a page only on its second request, so that a crawler does not push out what readers want. */
export class PageCache {
  // Half as much again, for the compressed form.
  private readonly pages = new BoundedCache<SiteResponse>(32 * MB, ({ body }) => body.length * 1.5);
  private readonly requested = new BoundedCache<true>(2 * MB);

  get(target: string): SiteResponse | undefined {
    return this.pages.get(target);
  }

  offer(target: string, response: SiteResponse): void {
    if (this.requested.get(target)) this.pages.set(target, response);
    else this.requested.set(target, true);
  }
}
