import { BoundedCache, MB } from '../cache/bounded-cache';
import { escape } from '../helpers/kit/markup';
import { SOCIAL_WIDTH } from '../meta/images';
import type { Response } from '../site/respond';

const SIZED = `/size/w${SOCIAL_WIDTH}/`;

/**
 * A quirk of a freshly started Ghost. The first time that it measures a wide image, only the first
 * use of it on that page is scaled down, and `og:image` or `twitter:image` name the original.
 *
 * It depends on the order of requests, so it is kept out of rendering: only a server repeats it.
 */
export class FirstSight {
  private readonly measured = new BoundedCache<true>(8 * MB);

  /** The body to send this once, if it differs from the usual one. */
  bodyFor({ body, sharedImages }: Response): string | undefined {
    if (typeof body !== 'string' || !sharedImages) return undefined;
    const fresh = new Set<string>();
    let changed = body;
    for (const [use, image] of Object.entries(sharedImages)) {
      if (!image?.url.includes(SIZED)) continue;
      if (fresh.has(image.url)) {
        const tag = (url: string): string => `"${use}:image" content="${escape(url)}"`;
        changed = changed.replace(tag(image.url), () => tag(image.url.replace(SIZED, '/')));
      } else if (!this.measured.get(image.url)) {
        this.measured.set(image.url, true);
        fresh.add(image.url);
      }
    }
    return changed === body ? undefined : changed;
  }
}
