import { BoundedCache, MB } from '../cache/bounded-cache';
import type { Reply } from './reply';

/** Keeps a page from its second request on, so that a crawler does not push out what readers want. */
export class PageCache {
  // Half as much again, for the compressed form.
  private readonly pages = new BoundedCache<Reply>(32 * MB, ({ plain }) => plain.body.length * 1.5);
  private readonly asked = new BoundedCache<true>(2 * MB);

  get(target: string): Reply | undefined {
    return this.pages.get(target);
  }

  offer(target: string, reply: Reply): void {
    if (this.asked.get(target)) this.pages.set(target, reply);
    else this.asked.set(target, true);
  }
}
