import { PlanchetteError } from '../diagnostics/diagnostic';
import type { Trace } from '../helpers/runtime/trace';
import { decodePath } from '../router/request-path';
import { type SiteResponse, errorResponse } from '../render/response';
import { planPage } from '../render/plan-page';
import { renderPage } from '../render/render-page';
import { memberFor } from '../site/members';
import type { Reader } from '../site/options';
import type { SiteState } from '../site/site-state';
import { resolvePath } from '../render/resolve';
import { RequestState } from '../render/request-state';
import type { Template } from '../themes/template';

/** A template that no page chooses, and a page whose data suits it. */
export interface Rehearsal {
  readonly template: Template;
  readonly url: string;
}

const KIND = /^(custom|post|page|tag|author|error)(-[^/]+)?$/;

/** `samples` has a URL for each list of contexts, and for `error`. */
export function rehearsalsOf(
  unused: readonly Template[],
  samples: ReadonlyMap<string, string>,
): Rehearsal[] {
  return unused.flatMap((template) => {
    const kind = KIND.exec(template.name)?.[1] ?? '';
    const url =
      kind === 'custom' ? (samples.get('post') ?? samples.get('page')) : samples.get(kind);
    return kind && url ? { template, url } : [];
  });
}

export async function rehearse(
  site: SiteState,
  { template, url }: Rehearsal,
  reader: Reader,
  trace: Trace,
): Promise<SiteResponse> {
  const path = site.config.url.pathOf(url) ?? url;
  const request = new RequestState(
    path,
    '',
    memberFor(reader, site.parts.content.store),
    site.clock,
    trace,
  );
  const { diagnostics } = request;
  try {
    const resolved = resolvePath(site, request, decodePath(path) ?? path);
    const data = { statusCode: 404, message: 'Page not found', errorDetails: [] };
    const plan =
      resolved.kind === 'page'
        ? planPage(site, request, resolved.route, resolved.found)
        : planPage(site, request, { kind: 'error', status: 404 }, { data });
    return { ...(await renderPage(site, request, { ...plan, template })), diagnostics };
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    return {
      ...errorResponse(500, error.message),
      diagnostics: [...diagnostics, error.diagnostic],
    };
  }
}
