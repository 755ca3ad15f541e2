import { appScript } from './shared/ghost-apps';
import { defineHelper, integerOf } from './runtime/helper';
import { safe } from './shared/markup';

/** `{{comments title="Talk" count=false mode="dark" saturation=60}}` */
export const comments = defineHelper('comments', (call) => {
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
    'color-scheme': hash.mode === 'dark' || hash.mode === 'light' ? hash.mode : 'auto',
    'avatar-saturation': Number.isNaN(saturation) ? 60 : saturation,
    'accent-color': settings.accent_color ?? '',
    'comments-enabled': settings.comments_enabled,
    publication: settings.title,
  });
  return safe(`\n        ${script}\n    `);
});
