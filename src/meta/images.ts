import { iconAtSize } from '../api/public-settings';
import { type Fields, firstText } from '../util/values';
import { decodePath } from '../router/request-path';
import type { Dimensions } from '../files/image-size';
import type { MetaPage, MetaSite } from './page';

export interface MetaImage extends Partial<Dimensions> {
  readonly url: string;
}

export type SharedImages = Readonly<
  Record<'cover' | 'writer' | 'og' | 'twitter', MetaImage | undefined>
>;

const SOCIAL_WIDTH = 1200;
const LOGO_BOX = { width: 600, height: 60 };
const IMAGES = 'content/images/';

/** `folder` is what follows `/size/`: `w600`, or `w600h400/format/webp`; empty for the original. */
export function imageAtSize(address: string, folder: string): string {
  const end = address.indexOf(IMAGES) + IMAGES.length;
  if (!folder || end < IMAGES.length) return address;
  return `${address.slice(0, end)}size/${folder}/${address.slice(end)}`;
}

export function sharedImagesOf(page: MetaPage, subject: Fields, person?: Fields): SharedImages {
  const { site, is } = page;
  const coverUrl = firstText(is.home || is.author ? subject.cover_image : subject.feature_image);
  const ogUrl = networkImageUrl(page, subject, subject.og_image, site.settings.og_image);
  const twitterUrl = networkImageUrl(
    page,
    subject,
    subject.twitter_image,
    site.settings.twitter_image,
  );
  return {
    cover: socialImage(site, coverUrl),
    writer: is.entry ? socialImage(site, firstText(person?.profile_image)) : undefined,
    og: socialImage(site, ogUrl),
    twitter: socialImage(site, twitterUrl),
  };
}

/** `ofSubject` and `ofSite` are the images that each has set for one network. */
function networkImageUrl(
  { site: { settings }, is, data }: MetaPage,
  subject: Fields,
  ofSubject: unknown,
  ofSite: unknown,
): string | undefined {
  if (is.home) return firstText(ofSite, settings.cover_image);
  const own = firstText(ofSubject, subject.feature_image);
  if (is.entry) return own ?? firstText(ofSite, settings.cover_image);
  if (is.tag) return firstText(data.tag && own, settings.cover_image);
  return is.author ? firstText(subject.cover_image) : undefined;
}

/** With its size if it is the site's own, and no wider than social networks want. */
function socialImage(site: MetaSite, url: string | undefined): MetaImage | undefined {
  return url ? site.memos.of(measuredImage, url) : undefined;
}

function measuredImage(url: string, site: MetaSite): MetaImage {
  const size = measure(site, url);
  if (!size || size.width <= SOCIAL_WIDTH) return { url, ...size };
  const height = Math.round(SOCIAL_WIDTH * (size.height / size.width));
  return { url: imageAtSize(url, `w${SOCIAL_WIDTH}`), width: SOCIAL_WIDTH, height };
}

/** A publisher's logo has a size only if it fits Google's box, or is square. */
export function logoOf(site: MetaSite): MetaImage {
  const url = site.settings.logo ?? iconOf(site, true);
  // Ghost looks for the resized icon on disk, where a new site does not have it yet.
  const isStored = site.settings.logo || url === site.settings.icon;
  const size = isStored ? measure(site, url) : undefined;
  if (!size || (size.width <= LOGO_BOX.width && size.height <= LOGO_BOX.height)) {
    return { url, ...size };
  }
  const side = LOGO_BOX.height;
  return size.width === size.height ? { url, width: side, height: side } : { url };
}

/** Ghost keeps an .ico as it is, and converts what is neither .png nor .jpeg. */
export function iconOf({ settings: { icon }, url }: MetaSite, absolute = false): string {
  if (!icon) return url.to('/favicon.ico', absolute);
  if (/\.ico$/i.test(icon)) return icon;
  if (/\.(png|jpeg)$/i.test(icon)) return iconAtSize(icon);
  return iconAtSize(icon, `format/${iconType(icon)}/`);
}

export function iconType(icon: string): string {
  if (/\.ico$/i.test(icon)) return 'x-icon';
  return /\.jpe?g$/i.test(icon) ? 'jpeg' : 'png';
}

function measure({ url, images }: MetaSite, address: string): Dimensions | undefined {
  const prefix = `${url.base}/content/`;
  const contentPath = address.startsWith(prefix) && decodePath(address.slice(prefix.length));
  const size = contentPath ? images.dimensions(contentPath.replace(/[?#].*/, '')) : undefined;
  return size && { width: size.width, height: size.height };
}
