import { appScript } from './kit/ghost-apps';
import { defineHelper } from './kit/helper';
import { dataAttributes, safe } from './kit/markup';
import type { Services } from './kit/page';

/** `{{comments title="Talk" count=false mode="dark" saturation=60}}` */
export const comments = defineHelper('comments', (call) => {
  const { scope, hash } = call;
  const { settings, memos } = call.page.site;
  if (!scope.comment_id || !scope.access || settings.comments_enabled === 'off') return undefined;
  const saturation = call.integer('saturation');
  const { start, end } = memos.ofSite(siteAttributes);
  const own = dataAttributes({
    title: typeof hash.title === 'string' ? hash.title : null,
    count: hash.count !== false,
    'post-id': scope.id,
    'color-scheme': hash.mode === 'dark' || hash.mode === 'light' ? hash.mode : 'auto',
    'avatar-saturation': Number.isNaN(saturation) ? 60 : saturation,
  });
  return safe(`\n        ${appScript('comments-ui', `${start} ${own} ${end}`)}\n    `);
});

function siteAttributes({ settings, ghostUrl, apiKey }: Services): Record<'start' | 'end', string> {
  return {
    start: dataAttributes({
      locale: settings.locale,
      'ghost-comments': `${ghostUrl}/`,
      api: `${ghostUrl}/ghost/api/content/`,
      admin: `${ghostUrl}/ghost/`,
      key: apiKey,
    }),
    end: dataAttributes({
      'accent-color': settings.accent_color ?? '',
      'comments-enabled': settings.comments_enabled,
      publication: settings.title,
    }),
  };
}
