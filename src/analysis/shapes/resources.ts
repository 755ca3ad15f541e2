/** What the API gives templates, with every relation included. */
import { SOCIAL_NETWORKS } from '../../content/records';
import {
  boolean,
  date,
  hidden,
  html,
  many,
  number,
  one,
  optional,
  record,
  text,
  texts,
  url,
} from '../shape';

export const SHARING_FIELDS = {
  meta_title: text('The title for search engines, if one is set.'),
  meta_description: text('The description for search engines, if one is set.'),
  og_title: text('The title for Facebook and other Open Graph readers.'),
  og_description: text('The description for Open Graph readers.'),
  og_image: url('The image for Open Graph readers.'),
  twitter_title: text('The title for X.'),
  twitter_description: text('The description for X.'),
  twitter_image: url('The image for X.'),
};

export const INJECTED_CODE = {
  codeinjection_head: html('Code that {{ghost_head}} prints.'),
  codeinjection_foot: html('Code that {{ghost_foot}} prints.'),
};

export const SOCIAL_FIELDS = Object.fromEntries(
  SOCIAL_NETWORKS.map((network) => [
    network,
    text(`The account's name. {{social_url type="${network}"}} gives its address.`),
  ]),
);

const ID = text('A unique id.');
const SLUG = text('Its name in addresses and filters.');
const COUNT = one(
  record('a count', { posts: number('How many published posts it has.') }),
  'Only in a query with include="count.posts".',
);
const TIMESTAMPS = {
  created_at: date('When it was created.'),
  updated_at: date('When it was last changed.'),
};

export const TAG = record('a tag', {
  id: ID,
  name: text("The tag's name. That of an internal tag starts with #."),
  slug: SLUG,
  url: url("The address of the tag's archive."),
  description: text("The tag's description."),
  feature_image: url("The tag's image."),
  accent_color: text("The tag's colour, such as #ff1a75."),
  visibility: text('public or internal.'),
  canonical_url: url('The address that search engines should prefer.'),
  count: COUNT,
  ...SHARING_FIELDS,
  ...INJECTED_CODE,
});

export const AUTHOR = record('an author', {
  id: ID,
  name: text("The author's name."),
  slug: SLUG,
  url: url("The address of the author's archive."),
  bio: text('A few words about the author.'),
  location: text('Where the author lives.'),
  website: url("The author's own site."),
  profile_image: url("The author's portrait."),
  cover_image: url("The image for the top of the author's page."),
  count: COUNT,
  meta_title: SHARING_FIELDS.meta_title,
  meta_description: SHARING_FIELDS.meta_description,
  ...SOCIAL_FIELDS,
});

export const TIER = record('a tier', {
  id: ID,
  name: text("The tier's name."),
  slug: SLUG,
  description: text("The tier's description."),
  type: text('free or paid.'),
  active: boolean('False once the tier is archived.'),
  visibility: text('public if Portal offers it, or else none.'),
  currency: text('The currency of its prices, such as USD.'),
  monthly_price: number('In cents. {{price}} formats it.'),
  yearly_price: number('In cents. {{price}} formats it.'),
  trial_days: number('The length of the free trial.'),
  benefits: texts('What members get. Only from {{#get "tiers"}}.'),
  welcome_page_url: url('Where a new member is sent.'),
  monthly_price_id: hidden(text("Stripe's id of the price.")),
  yearly_price_id: hidden(text("Stripe's id of the price.")),
  ...TIMESTAMPS,
});

export const NEWSLETTER = record('a newsletter', {
  id: ID,
  uuid: text('Another unique id.'),
  name: text("The newsletter's name."),
  slug: SLUG,
  description: text("The newsletter's description."),
  sender_email: text('The address that it is sent from.'),
  subscribe_on_signup: boolean('Whether new members get it without asking.'),
  visibility: text('members or paid.'),
  sort_order: number("Its place in Ghost's list."),
  ...TIMESTAMPS,
});

/** The tags and authors that come with a post or a route have no count. */
function uncounted<Term extends typeof TAG>(term: Term): Term {
  const fields = new Map([...term.fields].filter(([name]) => name !== 'count'));
  return {
    ...term,
    fields,
    leftOut: new Map([['count', { option: 'include', value: 'count.posts' }]]),
  };
}

export const UNCOUNTED_TAG = uncounted(TAG);
export const UNCOUNTED_AUTHOR = uncounted(AUTHOR);

/** A page has the same fields. */
export const POST = record('a post', {
  id: ID,
  uuid: text('Another unique id, which the address of a preview uses.'),
  title: text('The title.'),
  slug: SLUG,
  url: url('The whole address. {{url}} prints it without the origin.'),
  html: html('The text that this reader may see. {{content}} prints it.'),
  plaintext: optional(
    text('The text without markup. Only with formats="plaintext", or of a free preview.'),
  ),
  excerpt: text('The custom excerpt, or else the first 500 characters.'),
  custom_excerpt: text('The excerpt that the writer gave, if any.'),
  feature_image: url('The main image.'),
  feature_image_alt: text('The text that stands in for the main image.'),
  feature_image_caption: html('The caption of the main image.'),
  featured: boolean('Whether it is featured.'),
  visibility: text('Who may read it: public, members, paid or tiers.'),
  access: boolean('Whether this reader may read all of it.'),
  published_at: date('When it was published. {{date}} formats it.'),
  ...TIMESTAMPS,
  reading_time: optional(
    number('Minutes, unless it has no text. {{reading_time}} puts it in words.'),
  ),
  tags: many(UNCOUNTED_TAG, "Its tags, in the editor's order. Internal ones too."),
  primary_tag: one(UNCOUNTED_TAG, 'The first tag, unless that is internal.'),
  authors: many(UNCOUNTED_AUTHOR, 'Its authors.'),
  primary_author: one(UNCOUNTED_AUTHOR, 'The first author.'),
  tiers: many(TIER, 'The tiers that may read it.'),
  comments: boolean('Whether this reader sees its comments.'),
  comment_id: text('An id for a commenting service.'),
  custom_template: text('The template that was chosen in the editor.'),
  canonical_url: url('The address that search engines should prefer.'),
  email_subject: optional(text('The subject of its email. A page has none.')),
  frontmatter: hidden(text('Unused.')),
  status: hidden(text('Only in a preview.')),
  ...SHARING_FIELDS,
  ...INJECTED_CODE,
});

export const PAGINATION = record('pagination', {
  page: number("This page's number, from 1."),
  pages: number('How many pages there are.'),
  prev: number('The number of the page before, or null.'),
  next: number('The number of the page after, or null.'),
  total: number('How many items all pages have.'),
  limit: number('How many items a page has.'),
});

export const RECOMMENDATION = record('a recommendation', {
  id: ID,
  title: text("The recommended site's name."),
  url: url('Its address.'),
  description: text('Why it is recommended.'),
  excerpt: text("The site's own description."),
  favicon: url('Its icon.'),
  featured_image: url('Its main image.'),
  one_click_subscribe: boolean('Whether members can subscribe to it with one click.'),
  ...TIMESTAMPS,
});

export const SOCIAL_ACCOUNT = record('a social account', {
  type: text('The network, such as x or bluesky.'),
  name: text("The network's name, such as Bluesky."),
  username: text("The account's name."),
  href: url("The profile's address."),
});
