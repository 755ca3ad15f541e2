import { defineHelper } from './kit/helper';
import { safe, unwrapped } from './kit/markup';

/** `{{date published_at format="D MMM YYYY" locale="de" timezone="UTC" timeago=true}}` */
export const date = defineHelper('date', (call) => {
  const { args, scope, hash, page } = call;
  const { dates, settings } = page.site;
  const zone = String(hash.timezone ?? settings.timezone);
  const locale = String(hash.locale ?? settings.locale);
  const given = unwrapped(args.length > 0 ? args[0] : scope.published_at);
  const instant = given ? dates.parse(given) : undefined;
  if (given && instant === undefined) {
    const message = `"${String(given)}" is not a date, so {{date}} prints the present.`;
    call.warn('bad-date', message, 'Pass a field such as published_at, or ISO text.');
  }
  const ms = instant ?? page.now();
  if (hash.timeago) return safe(dates.fromNow(ms, page.now(), locale));
  const { format = 'll' } = hash;
  return safe(dates.format(ms, String(format ?? ''), { locale, zone }));
});
