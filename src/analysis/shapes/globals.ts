/** The `@` values that every template has. */
import type { CustomSetting, ThemeConfig } from '../../themes/config';
import {
  boolean,
  type FieldShape,
  type FieldShapes,
  hidden,
  html,
  many,
  number,
  one,
  openRecord,
  optional,
  record,
  text,
  texts,
  url,
  type ValueKind,
} from '../shape';
import { MEMBER } from './member';
import { INJECTED_CODE, SHARING_FIELDS, SOCIAL_FIELDS } from './resources';

export const MENU_ITEM = record('a menu item', {
  label: text("The link's text."),
  url: url('Where it leads.'),
  icon: optional(url('Its icon, if navigation icons are on in Labs.')),
  visibility: optional(text('Who sees it, if navigation icons are on in Labs.')),
});

export const LABS = openRecord('@labs', { members: boolean('Whether members are on.') });

const PORTAL_TEXT = text("One of Portal's settings.");
const PORTAL_SWITCH = boolean("One of Portal's settings.");

export const SITE = record('@site', {
  title: text("The site's name."),
  description: text("The site's description."),
  url: url("The site's address, with no slash at the end."),
  admin_url: url("The address of Ghost's Admin."),
  logo: url("The site's logo."),
  icon: url("The site's icon."),
  cover_image: url("The site's cover image."),
  accent_color: text("The site's colour, such as #ff1a75."),
  locale: text("The site's language, such as en."),
  lang: hidden(text('An old name of locale.')),
  timezone: text("The site's time zone, such as Etc/UTC."),
  navigation: many(MENU_ITEM, 'The main menu. {{navigation}} prints it.'),
  secondary_navigation: many(MENU_ITEM, 'The second menu.'),
  members_enabled: boolean('Whether people can be members.'),
  paid_members_enabled: boolean('Whether Stripe is connected, so that members can pay.'),
  members_invite_only: boolean('Whether only invited people can join.'),
  members_signup_access: text('Who can join: all, paid, invite or none.'),
  allow_self_signup: boolean('Whether anyone can join for free.'),
  signup_url: url('Opens Portal, or a feed reader while members are off.'),
  members_support_address: text('The support address as it was set.'),
  support_email_address: text('The whole support address.'),
  default_email_address: text('The address that emails come from.'),
  comments_enabled: boolean('Whether comments are on.'),
  comments_access: text('Who may comment: all, paid or off.'),
  recommendations_enabled: boolean('Whether the site recommends others.'),
  donations_enabled: boolean('Whether the site takes tips.'),
  outbound_link_tagging: boolean('Whether links to other sites get ?ref=.'),
  site_uuid: text("The site's unique id."),
  ...SOCIAL_FIELDS,
  ...SHARING_FIELDS,
  ...INJECTED_CODE,
  portal_button: boolean("Whether Portal's floating button shows."),
  portal_button_style: PORTAL_TEXT,
  portal_button_icon: PORTAL_TEXT,
  portal_button_signup_text: PORTAL_TEXT,
  portal_name: boolean('Whether sign-up asks for a name.'),
  portal_plans: texts('The plans that Portal offers: free, monthly, yearly.'),
  portal_default_plan: text('The plan that Portal shows first.'),
  portal_signup_terms_html: html('The terms that sign-up shows.'),
  portal_signup_checkbox_required: boolean('Whether the terms must be ticked.'),
  portal_signup_gift_promotion: PORTAL_SWITCH,
  portal_account_gift_promotion: PORTAL_SWITCH,
  labs: hidden(one(LABS, 'The same as @labs.')),
  firstpromoter_account: hidden(text("FirstPromoter's id of the site.")),
  editor_default_email_recipients: hidden(text("One of the editor's settings.")),
  transistor_portal_enabled: hidden(PORTAL_SWITCH),
  transistor_portal_heading: hidden(PORTAL_TEXT),
  transistor_portal_description: hidden(PORTAL_TEXT),
  transistor_portal_button_text: hidden(PORTAL_TEXT),
  transistor_portal_url_template: hidden(PORTAL_TEXT),
});

export const PAGE = record('@page', {
  show_title_and_feature_image: boolean('False if the editor has hidden both on this page.'),
});

const IMAGE_SIZE = record('an image size', { width: number('Pixels.'), height: number('Pixels.') });

const SETTING_KINDS: Record<CustomSetting['type'], ValueKind> = {
  select: 'text',
  text: 'text',
  color: 'text',
  image: 'url',
  boolean: 'boolean',
};

/** By their names, without the `@`. */
export function globalsOf({
  custom,
  imageSizes,
}: Pick<ThemeConfig, 'custom' | 'imageSizes'>): FieldShapes {
  const sizes = Object.keys(imageSizes).map((name) => [
    name,
    one(IMAGE_SIZE, 'From package.json.'),
  ]);
  const config = record('@config', {
    posts_per_page: number("From package.json, or the list's own limit in routes.yaml."),
    image_sizes: one(record('the image sizes', Object.fromEntries(sizes)), 'From package.json.'),
  });
  const settings = record(
    '@custom',
    Object.fromEntries(custom.map((each) => [each.key, settingField(each)])),
  );
  return new Map([
    ['site', one(SITE, "The site's settings.")],
    ['member', one(MEMBER, 'The member who is reading, or null for a visitor.')],
    [
      'custom',
      one(settings, "The theme's own settings. One is null while its visibility rule fails."),
    ],
    ['config', one(config, "Part of the theme's package.json.")],
    ['page', one(PAGE, "The editor's choices for a post or page. Other pages have none.")],
    ['labs', one(LABS, "The site's Labs switches.")],
  ]);
}

function settingField(setting: CustomSetting): FieldShape {
  const { type, description, options } = setting;
  const choices = options.length > 0 ? ` One of: ${options.join(', ')}.` : '';
  return one(
    { kind: SETTING_KINDS[type], setting },
    (description ?? `A ${type} setting.`) + choices,
  );
}
