import type { Settings } from '../../content/settings';
import { accountOf } from './account';
import { json } from './responses';
import type { MembersRoute } from './route';

const SAMPLE = '<p>This is a sample announcement, with <a href="#/portal/signup">a link</a>.</p>';
const EVERYONE = ['visitors', 'free_members', 'paid_members'];

export const ANNOUNCEMENT_ROUTE: MembersRoute = {
  on: 'GET announcement',
  respond({ view }) {
    const { settings } = view.site.services;
    const account = accountOf(view);
    const audience = account ? (account.paid ? 'paid_members' : 'free_members') : 'visitors';
    const { announcement_content: announcement, announcement_background } = settings;
    const isShown = announcement && settings.announcement_visibility.includes(audience);
    return json({ announcement: [isShown ? { announcement, announcement_background } : {}] });
  },
};

export function hasAnnouncement(settings: Settings): boolean {
  return !!settings.announcement_content && settings.announcement_visibility.length > 0;
}

/** The settings that show the site's own announcement, or else a sample, or that hide it. */
export function announcementSettings(isShown: boolean, own: Settings): Partial<Settings> {
  if (isShown === hasAnnouncement(own)) return {};
  return {
    announcement_content: own.announcement_content ?? SAMPLE,
    announcement_visibility: isShown ? EVERYONE : [],
  };
}
