import type { Settings } from '../../content/settings';
import { AUDIENCES } from '../../scenarios/read-settings';

const SAMPLE = '<p>This is a sample announcement, with <a href="#/portal/signup">a link</a>.</p>';

export function hasAnnouncement(settings: Settings): boolean {
  return !!settings.announcement_content && settings.announcement_visibility.length > 0;
}

/** The settings that show the site's own announcement, or else a sample, or that hide it. */
export function announcementSettings(isShown: boolean, own: Settings): Partial<Settings> {
  if (isShown === hasAnnouncement(own)) return {};
  return {
    announcement_content: own.announcement_content ?? SAMPLE,
    announcement_visibility: isShown ? AUDIENCES : [],
  };
}
