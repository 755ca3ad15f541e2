import { PlanchetteError } from '../diagnostics/diagnostic';
import type { Trace } from '../helpers/kit/trace';
import { decodePath } from '../router/request-path';
import { type Answer, refusal } from '../site/answer';
import { drawPage, planPage } from '../site/draw';
import { memberFor } from '../site/members';
import type { Reader } from '../site/options';
import type { Publication } from '../site/publication';
import { resolvePath } from '../site/resolve';
import { Visit } from '../site/visit';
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
  site: Publication,
  { template, url }: Rehearsal,
  reader: Reader,
  trace: Trace,
): Promise<Answer> {
  const path = site.config.url.pathOf(url) ?? url;
  const visit = new Visit(path, '', memberFor(reader, site.parts.content.store), site.clock, trace);
  const { diagnostics } = visit;
  try {
    const resolved = resolvePath(site, visit, decodePath(path) ?? path);
    const data = { statusCode: 404, message: 'Page not found', errorDetails: [] };
    const plan =
      resolved.kind === 'page'
        ? planPage(site, visit, resolved.route, resolved.found)
        : planPage(site, visit, { kind: 'error', status: 404 }, { data });
    return { ...(await drawPage(site, visit, { ...plan, template })), diagnostics };
  } catch (error) {
    if (!(error instanceof PlanchetteError)) throw error;
    return { ...refusal(500, error.message), diagnostics: [...diagnostics, error.diagnostic] };
  }
}
