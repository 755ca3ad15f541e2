import { parseDate } from '../dates/parse';
import { defineHelper } from './runtime/helper';
import { dateText } from './shared/date-text';
import { isSafe, safe } from './shared/markup';
import { BOOLEANS } from './shared/options';

export const date = defineHelper({
  name: 'date',
  summary: 'Formats a date.',
  args: [
    {
      name: 'date',
      summary:
        'A field or ISO text. Without it, the `published_at` in scope, or else the current time.',
    },
  ],
  options: {
    format: { summary: 'A Moment.js format, such as `D MMMM YYYY`.', default: 'll' },
    locale: { summary: "The language, if not the site's." },
    timezone: { summary: "The time zone, if not the site's." },
    timeago: { summary: 'Prints how long ago it was, such as "3 days ago".', values: BOOLEANS },
  },
  dependsOn: 'scope',
  traps: [
    'Text that is not a date, or the result of `(concat …)`, gives the current time.',
    '`timeago="false"` in quotes counts as true.',
    'An empty `timezone` fails the page.',
  ],
  run(call) {
    const { args, scope, hash, page } = call;
    const { dates, settings, dependencies } = page.site;
    if (hash.timezone === '' || hash.timezone === null) {
      call.fail('bad-argument', 'The "timezone" of {{date}} is empty.', 'Leave it out.');
    }
    const zone = String(hash.timezone ?? settings.timezone);
    const locale = String(hash.locale ?? settings.locale);
    const given = args.length > 0 ? args[0] : scope.published_at;
    const instant = given && !isSafe(given) ? parseDate(given) : undefined;
    if (given && instant === undefined) {
      const what = isSafe(given) ? "Another helper's markup" : `"${String(given)}"`;
      const message = `${what} is not a date, so {{date}} prints the present.`;
      call.warn('bad-date', message, 'Pass a field such as published_at, or ISO text.');
    }
    const { format: pattern = 'll' } = hash;
    const format = hash.timeago ? undefined : String(pattern ?? '');
    const request = { instant, format, locale, zone };
    // A page with the year in its footer depends on the year, and not on the second.
    if (instant === undefined || format === undefined) dependencies.note('date', request);
    return safe(dependencies.unrecorded(() => dateText(request, dates, page.now)));
  },
});
