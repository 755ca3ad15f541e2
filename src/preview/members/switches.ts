import type { Overrides } from '../../site/options';
import type { SiteState } from '../../site/site-state';
import type { MemberFeatures } from '../protocol';
import { announcementSettings, hasAnnouncement } from './announcement';
import { sampleRecommendations } from './sample-recommendations';

type Validator = (value: unknown) => boolean;

const oneOf =
  (...values: readonly unknown[]): Validator =>
  (value) =>
    values.includes(value);
const isCount: Validator = (value) => typeof value === 'number' && /^\d{1,15}$/.test(String(value));

export const FEATURE_VALIDATORS: Readonly<Record<keyof MemberFeatures, Validator>> = {
  forms: oneOf('succeed', 'fail', 'hang'),
  comments: oneOf('off', 'all', 'paid'),
  commentSamples: oneOf('several', 'one', 'none'),
  announcement: oneOf(true, false),
  recommendations: oneOf(true, false),
  totalMembers: isCount,
  totalPaidMembers: isCount,
};

/** Adds what these switches change to the overrides of the other switches. */
export function withFeatures(
  overrides: Overrides,
  switches: Partial<MemberFeatures>,
  site: SiteState,
): Overrides {
  const { comments, announcement, recommendations, totalMembers, totalPaidMembers } = switches;
  const own = site.services.settings;
  const settings = {
    ...overrides.settings,
    ...(comments && { comments_enabled: comments }),
    ...(announcement !== undefined && announcementSettings(announcement, own)),
    ...(recommendations !== undefined && { recommendations_enabled: recommendations }),
    ...(totalMembers !== undefined && { total_members: totalMembers }),
    ...(totalPaidMembers !== undefined && { total_paid_members: totalPaidMembers }),
  };
  const listed =
    overrides.recommendations ??
    site.overrides.recommendations ??
    site.parts.content.store.recommendations;
  const isEnabled = settings.recommendations_enabled ?? own.recommendations_enabled;
  const needsSamples = isEnabled && listed.length === 0;
  return {
    ...overrides,
    settings,
    ...(needsSamples && { recommendations: sampleRecommendations(site.clock()) }),
  };
}

export function featureValues(switches: Partial<MemberFeatures>, site: SiteState): MemberFeatures {
  const { settings } = site.services;
  return {
    forms: switches.forms ?? 'succeed',
    comments: settings.comments_enabled,
    commentSamples: switches.commentSamples ?? 'several',
    announcement: hasAnnouncement(settings),
    recommendations: settings.recommendations_enabled,
    totalMembers: settings.total_members,
    totalPaidMembers: settings.total_paid_members,
  };
}
