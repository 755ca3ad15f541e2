import { escape } from '../helpers/shared/markup';
import type { SiteState } from '../site/site-state';
import { builtInPage } from './built-in-page';
import { planPage } from './plan-page';
import { renderPage } from './render-page';
import type { RequestState } from './request-state';
import { CACHE, createResponse, HTML, type SiteResponse } from './response';

export const PASSWORD_PATH = '/private/';
export const PASSWORD_TEMPLATE = 'private';
/** Ghost's words, which themes print as `{{error.message}}`. */
export const WRONG_PASSWORD = 'Incorrect access code.';

const STYLE =
  'form{display:flex;flex-wrap:wrap;gap:.5rem;justify-content:center}' +
  'input,button{padding:.5rem .9rem;font:inherit}[role=alert]{font-weight:600}';

/** The theme's private.hbs, or ours. `error` says why the last password was refused. */
export async function passwordPage(
  site: SiteState,
  request: RequestState,
  error?: string,
): Promise<SiteResponse> {
  const data = error ? { error: { message: error } } : {};
  const plan = planPage(site, request, { kind: 'private' }, { data });
  if (plan.template) return renderPage(site, request, plan);

  const { contexts, candidates, bodyClasses } = plan;
  const title = site.services.settings.title ?? site.config.url.hostname;
  const body = builtInPage({
    title,
    style: STYLE,
    bodyClass: bodyClasses.join(' '),
    main: `<h1>${escape(title)}</h1>
<p><label for="password">Enter the password to read this site.</label></p>
<form method="post">
<input id="password" type="password" name="password" autocomplete="current-password" required autofocus>
<button>Enter</button>
</form>${error ? `\n<p role="alert">${escape(error)}</p>` : ''}`,
  });
  const headers = { 'content-type': HTML, 'cache-control': CACHE.never };
  return { ...createResponse(200, headers, body), contexts, candidates, bodyClasses };
}
