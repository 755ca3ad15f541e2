import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { plainTextOnly } from './shared/name-list';
import { isPost } from './shared/resources';

/** `{{reading_time minute="1 min" minutes="% min"}}` */
export const readingTime = defineHelper('reading_time', ({ scope, hash }) => {
  if (!isPost(scope)) return null;
  const minutes = Number(scope.reading_time) || 0;
  if (!scope.html && !minutes) return safe('');
  if (minutes <= 1) return safe(plainTextOnly(hash.minute) ?? '1 min read');
  return safe((plainTextOnly(hash.minutes) ?? '% min read').replace('%', String(minutes)));
});
