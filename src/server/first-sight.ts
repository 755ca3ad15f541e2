import { BoundedCache, MB } from '../cache/bounded-cache';
import { escape } from '../helpers/kit/markup';
import { type MetaImage, type SharedImages, SOCIAL_WIDTH } from '../meta/images';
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
    const { cover, writer, og, twitter } = sharedImages;
    const areKnown =
      this.isKnown(og) &&
      this.isKnown(writer) &&
      (twitter === og || this.isKnown(twitter)) &&
      (cover === og || this.isKnown(cover));
    return areKnown ? undefined : this.measure(body, sharedImages);
  }

  private isKnown(image: MetaImage | undefined): boolean {
    return !image?.url.includes(SIZED) || !!this.measured.get(image.url);
  }

  private measure(body: string, sharedImages: SharedImages): string | undefined {
    const fresh: string[] = [];
    let changed = body;
    for (const use in sharedImages) {
      const url = sharedImages[use as keyof SharedImages]?.url;
      if (!url?.includes(SIZED)) continue;
      if (fresh.includes(url)) {
        const tag = (address: string): string => `"${use}:image" content="${escape(address)}"`;
        changed = changed.replace(tag(url), () => tag(url.replace(SIZED, '/')));
      } else if (!this.measured.get(url)) {
        this.measured.set(url, true);
        fresh.push(url);
      }
    }
    return changed === body ? undefined : changed;
  }
}
