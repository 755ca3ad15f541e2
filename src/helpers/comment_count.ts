import { defineHelper } from './runtime/helper';
import { attribute, safe } from './shared/markup';

const PREFIX = '\n    data-ghost-comment-count';

export const commentCount = defineHelper({
  name: 'comment_count',
  summary:
    "Prints a placeholder that Ghost's script replaces with the number of comments on the post in scope.",
  options: {
    empty: { summary: 'The text when there are no comments.' },
    singular: { summary: 'The word after a count of one.', default: 'comment' },
    plural: { summary: 'The word after a higher count.', default: 'comments' },
    autowrap: { summary: 'The element around the text, or `"false"` for none.', default: 'span' },
    class: { summary: 'The class of that element.' },
  },
  needs: ['id'],
  dependsOn: 'scope',
  traps: ['`autowrap=false` has no effect without quotes. Write `autowrap="false"`.'],
  run({ scope, hash }) {
    const { empty, singular = 'comment', plural = 'comments', autowrap } = hash;
    const wraps = autowrap !== 'false';
    const option = (name: string, value: unknown): string =>
      `${PREFIX}${name}="${attribute(value ?? '')}"`;
    return safe(
      `<script${option('', scope.id)}${option('-empty', empty)}` +
        option('-singular', singular) +
        option('-plural', plural) +
        option('-tag', wraps ? autowrap || 'span' : 'script') +
        option('-class-name', hash.class) +
        `${option('-autowrap', wraps)}\n>\n</script>`,
    );
  },
});
