import path from 'node:path';
import { type Diagnostic, formatPlace, PlanchetteError } from '../diagnostics/diagnostic';
import { escape } from '../helpers/shared/markup';
import { type SiteResponse, createResponse, CACHE, HTML, errorResponse } from './response';
import { builtInPage } from './built-in-page';
import { planPage } from './plan-page';
import { renderPage } from './render-page';
import type { SiteState } from '../site/site-state';
import type { RequestState } from './request-state';

/** The theme's error page, or ours. A request for a file gets plain text, as on Ghost. */
export async function errorPage(
  site: SiteState,
  request: RequestState,
  status: number,
  message: string,
): Promise<SiteResponse> {
  if (path.posix.extname(request.path))
    return errorResponse(status, status === 404 ? 'File not found' : message);
  const data = { statusCode: status, message, errorDetails: [] };
  const plan = planPage(site, request, { kind: 'error', status }, { data });
  const builtIn = (code: number, text: string): SiteResponse => ({
    ...createResponse(
      code,
      { 'content-type': HTML, 'cache-control': CACHE.never },
      page(site, code, text),
    ),
    candidates: plan.candidates,
  });
  try {
    return plan.template ? await renderPage(site, request, plan) : builtIn(status, message);
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    request.report(error.diagnostic);
    return builtIn(500, status === 500 ? message : publicMessage(site, error.diagnostic));
  }
}

/** A visitor may learn which of the theme's files failed, but not where the server keeps it. */
export function publicMessage({ parts }: SiteState, problem: Diagnostic): string {
  // A plugin's own message may hold anything.
  if (problem.code === 'plugin-error') return problem.message.replace(/: .*/s, '.');
  const inTheme = problem.file && parts.theme.templateInFile(problem.file);
  const place = inTheme && formatPlace({ ...problem, file: `${inTheme.name}.hbs` });
  return place ? `${place}: ${problem.message}` : problem.message;
}

function page({ config }: SiteState, status: number, message: string): string {
  return builtInPage({
    title: `${status}: ${message}`,
    style: 'h1{margin:0;font-size:5rem}',
    main: `<h1>${status}</h1>
<p>${escape(message)}</p>
<p><a href="${escape(config.url.to('/'))}">Home</a></p>`,
  });
}
