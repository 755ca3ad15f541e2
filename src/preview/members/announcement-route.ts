import { accountOf } from './account';
import { json } from './responses';
import type { MembersRoute } from './route';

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
