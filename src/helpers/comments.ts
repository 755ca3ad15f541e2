import { flattened } from '../cache/flattened';
import { APP_SCRIPT_END, appScriptStart } from './kit/ghost-apps';
import { defineHelper, integerOf } from './kit/helper';
import { attribute, dataAttributes, safe } from './kit/markup';
import type { Services } from './kit/page';

/** `{{comments title="Talk" count=false mode="dark" saturation=60}}` */
export const comments = defineHelper('comments', (call) => {
  const { scope, hash } = call;
  const { settings, memos } = call.page.site;
  if (!scope.comment_id || !scope.access || settings.comments_enabled === 'off') return undefined;
  const saturation = integerOf(hash.saturation);
  const { start, end } = memos.ofSite(sitesPart);
  const title = typeof hash.title === 'string' ? attribute(hash.title) : 'null';
  const scheme = hash.mode === 'dark' || hash.mode === 'light' ? hash.mode : 'auto';
  return safe(
    `${start} data-title="${title}" data-count="${hash.count !== false}" data-post-id="${attribute(scope.id)}" data-color-scheme="${scheme}" data-avatar-saturation="${Number.isNaN(saturation) ? 60 : saturation}" ${end}`,
  );
});

/** The script, before and after the attributes of one post. */
function sitesPart({ settings, ghostUrl, apiKey }: Services): Record<'start' | 'end', string> {
  const first = dataAttributes({
    locale: settings.locale,
    'ghost-comments': `${ghostUrl}/`,
    api: `${ghostUrl}/ghost/api/content/`,
    admin: `${ghostUrl}/ghost/`,
    key: apiKey,
  });
  const last = dataAttributes({
    'accent-color': settings.accent_color ?? '',
    'comments-enabled': settings.comments_enabled,
    publication: settings.title,
  });
  return {
    start: flattened(`\n        ${appScriptStart('comments-ui')} ${first}`),
    end: flattened(`${last} ${APP_SCRIPT_END}\n    `),
  };
}
