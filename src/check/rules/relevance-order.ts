import { RELEVANCE } from '../../query/table';
import { defineRule } from '../rule';
import { calls, textOf } from '../tags';

export const relevanceOrder = defineRule({
  code: 'relevance-order',
  severity: 'warning',
  description: '`order="relevance"` works here, but Ghost ignores it.',
  checkTags: () => (tag) => {
    if (!calls(tag, 'get') || textOf(tag.hash.get('order')) !== RELEVANCE) return undefined;
    const message = `Ghost has no order="${RELEVANCE}", and ignores it.`;
    return { message, hint: 'For Ghost, use order="published_at desc".' };
  },
});
