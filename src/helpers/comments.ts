import { appScript } from './shared/ghost-apps';
import { defineHelper, integerOf } from './runtime/helper';
import { safe } from './shared/markup';
import { BOOLEANS } from './shared/options';

const MODES = ['auto', 'light', 'dark'];

export const comments = defineHelper({
  name: 'comments',
  summary:
    'Prints the script for the comments on the post in scope. It prints nothing while comments are off, or if the reader has no access to the post.',
  options: {
    title: { summary: 'The heading above the comments.' },
    count: {
      summary: 'Whether to show the number of comments.',
      default: 'true',
      values: BOOLEANS,
    },
    mode: { summary: 'The colour scheme.', default: 'auto', values: MODES },
    saturation: {
      summary: "The saturation of the avatars' colours, from 0 to 100.",
      default: '60',
    },
  },
  needs: ['comment_id'],
  dependsOn: 'scope',
  isLateOnGhost: true,
  traps: ['`count="false"` has no effect in quotes. Write `count=false`.'],
  run(call) {
    const { scope, hash } = call;
    const { settings, ghostUrl, apiKey } = call.page.site;
    if (!scope.comment_id || !scope.access || settings.comments_enabled === 'off') return undefined;
    const saturation = integerOf(hash.saturation);
    const script = appScript('comments-ui', {
      locale: settings.locale,
      'ghost-comments': `${ghostUrl}/`,
      api: `${ghostUrl}/ghost/api/content/`,
      admin: `${ghostUrl}/ghost/`,
      key: apiKey,
      title: typeof hash.title === 'string' ? hash.title : null,
      count: hash.count !== false,
      'post-id': scope.id,
      'color-scheme': MODES.find((mode) => mode === hash.mode) ?? 'auto',
      'avatar-saturation': Number.isNaN(saturation) ? 60 : saturation,
      'accent-color': settings.accent_color ?? '',
      'comments-enabled': settings.comments_enabled,
      publication: settings.title,
    });
    return safe(`\n        ${script}\n    `);
  },
});
