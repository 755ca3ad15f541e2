import fs from 'node:fs';
import { once } from '../../util/once';
import { packageFile } from '../../files/package-root';
import { appFile, appScript, STRIPE_SCRIPT } from '../shared/ghost-apps';
import { escape } from '../shared/markup';
import type { Services } from '../runtime/page';
import type { HeadPartFilter } from './parts';

const membersStyles = once(() => fs.readFileSync(packageFile('assets', 'members.css'), 'utf8'));

/** The part of `{{ghost_head}}` that is the same on every page. */
export function headAssets(site: Services, includes: HeadPartFilter): string[] {
  const { settings, url, addresses } = site;
  const feed = addresses.mainFeed && url.to(addresses.mainFeed, true);
  const hasMembers = settings.members_enabled || settings.recommendations_enabled;
  const hasAnnouncement = settings.announcement_content && settings.announcement_visibility.length;
  const tags = [
    '<meta name="generator" content="Planchette">',
    `<link rel="alternate" type="application/rss+xml" title="${escape(settings.title)}" href="${escape(feed)}">`,
    hasMembers && includes('portal') && portal(site),
    hasMembers &&
      includes('cta_styles') &&
      `<style id="gh-members-styles">${membersStyles()}</style>`,
    settings.paid_members_enabled && STRIPE_SCRIPT,
    includes('search') && search(site),
    hasAnnouncement && includes('announcement') && announcementBar(site),
    ...(includes('card_assets') ? cards(site) : []),
  ].filter((tag): tag is string => !!tag);
  if (!settings.accent_color) return tags;

  // Ghost puts the colour after the cards' stylesheet only if a script of its back end follows.
  const hasLaterScript =
    (settings.comments_enabled !== 'off' && includes('comment_counts')) ||
    (settings.members_enabled && settings.members_track_sources);
  const lastScript = tags.findLastIndex((tag) => /<\/(script|style)>$/.test(tag));
  const color = `<style>:root {--ghost-accent-color: ${escape(settings.accent_color)};}</style>`;
  return tags.toSpliced(hasLaterScript || lastScript < 0 ? tags.length : lastScript + 1, 0, color);
}

function portal({ ghostUrl, apiKey, settings }: Services): string {
  return appScript('portal', {
    i18n: true,
    ghost: `${ghostUrl}/`,
    key: apiKey,
    api: `${ghostUrl}/ghost/api/content/`,
    locale: settings.locale,
  });
}

function search({ url, apiKey, settings }: Services): string {
  return appScript('sodo-search', {
    key: apiKey,
    styles: appFile('sodo-search', 'main.css'),
    'sodo-search': url.to('/', true),
    locale: settings.locale,
  });
}

function announcementBar({ ghostUrl }: Services): string {
  return appScript('announcement-bar', {
    'announcement-bar': `${ghostUrl}/`,
    'api-url': `${ghostUrl}/members/api/announcement/`,
  });
}

function cards({ url, assetHash }: Services): (string | null)[] {
  const [script, styles] = ['js', 'css'].map((type) => {
    const hash = assetHash(`public/cards.min.${type}`);
    return hash && url.to(`/public/cards.min.${type}?v=${hash}`);
  });
  return [
    script ? `<script defer src="${script}"></script>` : null,
    styles ? `<link rel="stylesheet" type="text/css" href="${styles}">` : null,
  ];
}
