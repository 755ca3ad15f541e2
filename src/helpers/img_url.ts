import type { SiteUrl } from '../content/site-url';
import { ownEntry } from '../util/values';
import { imageAtSize } from '../meta/images';
import type { ImageSize } from '../themes/config';
import { defineHelper } from './runtime/helper';
import { isSafe } from './shared/markup';
import { wantsAbsolute } from './shared/resources';

const FORMATS: readonly unknown[] = ['avif', 'gif', 'jpeg', 'jpg', 'png', 'webp'];

/** `{{img_url feature_image size="m" format="webp" absolute="true"}}` */
export const imgUrl = defineHelper('img_url', (call) => {
  const { args, hash, page } = call;
  if (args.length === 0) {
    return call.warn('missing-argument', '{{img_url}} needs an image.', 'Pass feature_image.');
  }
  if (args[0] == null) return undefined;
  if (isSafe(args[0])) {
    const hint = 'Print that helper by itself, or pass a field such as feature_image.';
    call.fail('bad-argument', "{{img_url}} fails on Ghost for another helper's markup.", hint);
  }

  const { url, theme } = page.site;
  const image = String(args[0]);
  const size = ownEntry(theme.config.imageSizes, String(hash.size)) ?? {};
  const format = FORMATS.includes(hash.format) ? (hash.format as string) : undefined;
  if (!isOnSite(image, url)) {
    return image.includes('images.unsplash.com') ? fromUnsplash(image, size, format) : image;
  }
  const box = (size.width ? `w${size.width}` : '') + (size.height ? `h${size.height}` : '');
  const folder = box && format ? `${box}/format/${format}` : box;
  const sized = imageAtSize(image, folder);
  if (!wantsAbsolute(hash)) return relative(sized, url);
  return sized.startsWith(url.to('/content/images')) ? url.origin + sized : sized;
});

function isOnSite(image: string, url: SiteUrl): boolean {
  const home = url.to('/', true);
  if (/https?:\/\//.test(image)) return image.startsWith(home);
  return URL.canParse(image, home) && new URL(image, home).href.startsWith(home);
}

/** Ghost parses a whole address to shorten it, which also escapes it. */
function relative(image: string, url: SiteUrl): string {
  const isWhole = image.startsWith(url.origin) || image.startsWith('//');
  const needsParsing = isWhole && /^\/|[^\w/:.-]/.test(image);
  return url.relative(needsParsing ? new URL(image, url.base).href : image);
}

/** Unsplash resizes its own images. */
function fromUnsplash(image: string, size: ImageSize, format: string | undefined): string {
  if (!URL.canParse(image)) return image;
  const address = new URL(image);
  const query = address.searchParams;
  if (format) query.set('fm', format === 'jpeg' ? 'jpg' : format);
  if (size.width || size.height) ['w', 'h'].forEach((side) => query.delete(side));
  if (size.width) query.set('w', String(size.width));
  if (size.height) query.set('h', String(size.height));
  return address.href;
}
