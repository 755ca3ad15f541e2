import type { SiteUrl } from '../content/site-url';
import { ownEntry } from '../util/values';
import { imageAtSize } from '../meta/images';
import type { ImageSize } from '../themes/config';
import { defineHelper } from './runtime/helper';
import { isSafe } from './shared/markup';
import { wantsAbsolute } from './shared/resources';
import { ABSOLUTE_OPTION } from './shared/options';

const FORMATS = ['avif', 'gif', 'jpeg', 'jpg', 'png', 'webp'];

export const imgUrl = defineHelper({
  name: 'img_url',
  summary:
    'Prints the URL of an image, resized if it is stored on the site or comes from Unsplash.',
  args: [{ name: 'image', summary: "The image's URL, such as `feature_image`.", isRequired: true }],
  options: {
    size: {
      summary: "One of the `image_sizes` in the theme's package.json.",
      refersTo: 'image-size',
    },
    format: {
      summary: 'Converts the image. One that is stored on the site also needs `size`.',
      values: FORMATS,
    },
    absolute: ABSOLUTE_OPTION,
  },
  dependsOn: 'arguments',
  traps: [
    '`{{img_url (asset …)}}`, or HTML from any other helper, fails the page.',
    'An unknown `size` gives the original image.',
  ],
  run(call) {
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
    const format = FORMATS.find((each) => each === hash.format);
    if (!isOnSite(image, url)) {
      return image.includes('images.unsplash.com') ? fromUnsplash(image, size, format) : image;
    }
    const box = (size.width ? `w${size.width}` : '') + (size.height ? `h${size.height}` : '');
    const folder = box && format ? `${box}/format/${format}` : box;
    const sized = imageAtSize(image, folder);
    if (!wantsAbsolute(hash)) return relative(sized, url);
    return sized.startsWith(url.to('/content/images')) ? url.origin + sized : sized;
  },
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
