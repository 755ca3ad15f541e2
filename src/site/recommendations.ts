import type { ContentRecords, RecommendationRecord } from '../content/records';
import { isOn } from '../content/settings';
import type { LoadContext } from '../sources/rows/load-context';
import { recommendationsFrom } from '../sources/rows/recommendations';
import type { Overrides } from './options';

/** Ghost turns the setting on with the first recommendation, so a list needs no setting beside it. */
export function chosenRecommendations(
  records: ContentRecords,
  { recommendations: given }: Overrides,
  context: Pick<LoadContext, 'now' | 'report'>,
): { recommendations: readonly RecommendationRecord[]; isEnabled: boolean } {
  if (!given) {
    const { recommendations, settings } = records;
    const isEnabled = isOn(settings.recommendations_enabled ?? recommendations.length > 0);
    return { recommendations, isEnabled };
  }
  const recommendations = recommendationsFrom(given, {
    ...context,
    file: 'recommendations',
    progress: () => undefined,
  });
  return { recommendations, isEnabled: recommendations.length > 0 };
}
