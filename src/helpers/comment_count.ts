import { defineHelper } from './runtime/helper';
import { attribute, safe } from './shared/markup';

const PREFIX = '\n    data-ghost-comment-count';

/** `{{comment_count empty="None" singular="comment" plural="comments" autowrap="span"}}` */
export const commentCount = defineHelper('comment_count', ({ scope, hash }) => {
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
});
