import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';
import { plainTextOnly } from './shared/name-list';
import { isPost } from './shared/resources';

export const readingTime = defineHelper({
  name: 'reading_time',
  summary: 'Prints how long the post in scope takes to read.',
  options: {
    minute: { summary: 'The text for a minute or less.', default: '1 min read' },
    minutes: { summary: 'The text for longer, with `%` for the number.', default: '% min read' },
  },
  needs: ['html'],
  dependsOn: 'scope',
  traps: [
    'It prints nothing for a post that was fetched with `fields`, unless they include `html`, `title` and `slug`.',
  ],
  run({ scope, hash }) {
    if (!isPost(scope)) return null;
    const minutes = Number(scope.reading_time) || 0;
    if (!minutes && !scope.html) return safe('');
    if (minutes <= 1) return safe(plainTextOnly(hash.minute) ?? '1 min read');
    return safe((plainTextOnly(hash.minutes) ?? '% min read').replace('%', String(minutes)));
  },
});
