import type { Settings } from '../content/settings';
import type { SiteUrl } from '../content/site-url';
import type { View } from './views';

const NOT_SHOWN =
  /^(heading_font|body_font|announcement_|members_track_sources|llms_enabled|total_)/;

/** The settings that `@site` and the settings endpoint share, with those derived from others. */
export function publicSettings(settings: Settings, url: SiteUrl): View {
  const support = settings.members_support_address;
  const domain = url.hostname.replace(/^www\./, '');
  return {
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => !NOT_SHOWN.test(key))),
    lang: settings.locale,
    allow_self_signup: settings.members_signup_access === 'all',
    members_invite_only: settings.members_signup_access === 'invite',
    donations_enabled: settings.paid_members_enabled,
    firstpromoter_account: null,
    default_email_address: `noreply@${domain}`,
    support_email_address: support.includes('@') ? support : `${support}@${domain}`,
  };
}

export function iconAtSize(icon: string, format = ''): string {
  return icon.replace('/content/images/', `/content/images/size/w256h256/${format}`);
}
