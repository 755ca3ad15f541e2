import type { DateRequest } from '../../cache/dependencies';
import type { DateFormatter } from '../../dates/formatter';

/** What `{{date}}` prints. `now` is called only if the text depends on it. */
export function dateText(request: DateRequest, dates: DateFormatter, now: () => number): string {
  const { instant = now(), format } = request;
  return format === undefined
    ? dates.fromNow(instant, now(), request)
    : dates.format(instant, format, request);
}
