import { SITE_URL_MARK } from '../../content/records';
import type { SourceRecommendation } from '../../sources/source';

const DAY = 86_400_000;

/** One more than the helper's default limit, and with each thing that a real one can lack. */
const SAMPLES = [
  ['Sample Site One', 'A sample recommendation. There is no such site.', '#2f6f8f'],
  [
    'Sample Site Two, Whose Name Is a Good Deal Longer',
    'This sample has a long description, to show how the list copes when the reason for recommending a site runs over several lines.',
    '#a8552f',
  ],
  ['Sample Site Three', 'This sample has no icon.', null],
  ['Sample Site Four', null, '#4f7a3a'],
  ['Sample Site Five', 'A short sample.', '#6b4f9e'],
  ['Sample Site Six', 'The last sample.', '#9e3f5f'],
] as const;

/** They link to the site itself, so that none leads to another host. */
export function sampleRecommendations(now: number): SourceRecommendation[] {
  return SAMPLES.map(([title, description, colour], index) => ({
    title,
    description,
    url: `${SITE_URL_MARK}/?sample=${index + 1}`,
    favicon: colour && icon(colour, index + 1),
    created_at: now - index * DAY,
  }));
}

function icon(colour: string, number: number): string {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><rect width="64" height="64" fill="${colour}"/>` +
    `<text x="32" y="45" font-family="sans-serif" font-size="36" text-anchor="middle" fill="#fff">${number}</text></svg>`;
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}
