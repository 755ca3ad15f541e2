import { type RecommendationRecord, SITE_URL_MARK } from '../../content/records';
import { flag, type Row, text } from './fields';
import { stableId } from './identity';
import { type LoadContext, timestamps, warn } from './load-context';

/** Leaves out, with a warning, each row that could not be a link. */
export function recommendationsFrom(
  rows: readonly Row[],
  context: LoadContext,
): RecommendationRecord[] {
  return rows.flatMap((row, index) => {
    const url = addressOf(text(row, 'url')?.trim() ?? '');
    if (url === undefined) {
      const message = `Recommendation ${index + 1} has no web address, and is left out.`;
      warn(context, 'bad-row', message, 'Give it a url such as https://example.com/.');
      return [];
    }
    const title = text(row, 'title') ?? (URL.canParse(url) ? new URL(url).hostname : url);
    return {
      id: text(row, 'id') ?? stableId('recommendation', url),
      title,
      description: text(row, 'description'),
      excerpt: text(row, 'excerpt'),
      featured_image: text(row, 'featured_image'),
      favicon: text(row, 'favicon'),
      url,
      one_click_subscribe: flag(row, 'one_click_subscribe', false),
      ...timestamps(row, `recommendation "${title}"`, context),
    };
  });
}

function addressOf(given: string): string | undefined {
  if (given.startsWith(SITE_URL_MARK)) return given;
  return /^https?:\/\//i.test(given) && URL.canParse(given) ? new URL(given).href : undefined;
}
