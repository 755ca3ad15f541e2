import { asset } from './asset';
import { authors } from './authors';
import { bodyClass } from './body_class';
import { cancelLink } from './cancel_link';
import { collection } from './collection';
import { colorToRgba } from './color_to_rgba';
import { commentCount } from './comment_count';
import { comments } from './comments';
import { concat } from './concat';
import { content } from './content';
import { contentApiKey } from './content_api_key';
import { contentApiUrl } from './content_api_url';
import { contrastTextColor } from './contrast_text_color';
import { date } from './date';
import { encode } from './encode';
import { excerpt } from './excerpt';
import { facebookUrl } from './facebook_url';
import { foreach } from './foreach';
import { get } from './get';
import { ghostFoot } from './ghost_foot';
import { ghostHead } from './ghost_head';
import { has } from './has';
import { imgUrl } from './img_url';
import { inputPassword } from './input_password';
import { is } from './is';
import { json } from './json';
import { link } from './link';
import { linkClass } from './link_class';
import { match } from './match';
import { metaDescription } from './meta_description';
import { metaTitle } from './meta_title';
import { navigation } from './navigation';
import { nextPost } from './next_post';
import { pageUrl } from './page_url';
import { pagination } from './pagination';
import { plural } from './plural';
import { postClass } from './post_class';
import { prevPost } from './prev_post';
import { price } from './price';
import { raw } from './raw';
import { readableUrl } from './readable_url';
import { readingTime } from './reading_time';
import { recommendations } from './recommendations';
import { search } from './search';
import { socialAccounts } from './social_accounts';
import { socialUrl } from './social_url';
import { split } from './split';
import { t } from './t';
import { tags } from './tags';
import { tiers } from './tiers';
import { title } from './title';
import { totalMembers } from './total_members';
import { totalPaidMembers } from './total_paid_members';
import { twitterUrl } from './twitter_url';
import { url } from './url';
import { HANDLEBARS_HELPERS } from './handlebars';
import type { HelperDeclaration } from './runtime/declaration';
import type { DeclaredHelper } from './runtime/helper';

/** Every helper that Ghost adds to Handlebars. */
export const GHOST_HELPERS: readonly DeclaredHelper[] = [
  asset,
  authors,
  bodyClass,
  cancelLink,
  collection,
  colorToRgba,
  commentCount,
  comments,
  concat,
  content,
  contentApiKey,
  contentApiUrl,
  contrastTextColor,
  date,
  encode,
  excerpt,
  facebookUrl,
  foreach,
  get,
  ghostFoot,
  ghostHead,
  has,
  imgUrl,
  inputPassword,
  is,
  json,
  link,
  linkClass,
  match,
  metaDescription,
  metaTitle,
  navigation,
  nextPost,
  pageUrl,
  pagination,
  plural,
  postClass,
  prevPost,
  price,
  raw,
  readableUrl,
  readingTime,
  recommendations,
  search,
  socialAccounts,
  socialUrl,
  split,
  t,
  tags,
  tiers,
  title,
  totalMembers,
  totalPaidMembers,
  twitterUrl,
  url,
];

/** Every helper that a theme can call on Ghost, by name. */
export const HELPER_DECLARATIONS: ReadonlyMap<string, HelperDeclaration> = new Map(
  [...HANDLEBARS_HELPERS, ...GHOST_HELPERS].map((helper) => [helper.name, helper]),
);
