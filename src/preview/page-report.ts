import { describeRoute } from '../context/describe-route';
import type { Place } from '../diagnostics/diagnostic';
import type { Trace } from '../helpers/runtime/trace';
import type { SiteResponse } from '../render/response';
import { fieldsOf, firstText } from '../util/values';
import type { PageReport, SerializedPlace } from './protocol';
import { serializeDiagnostic, serializeObject, serializePlace, serializeValue } from './serialize';
import type { Session } from './session';
import { switchState } from './switch-state';
import type { SiteView } from './switches';

/** One page as it was rendered, kept until the inspector requests its report. */
export interface RenderedPage {
  readonly url: string;
  readonly view: SiteView;
  readonly response: Omit<SiteResponse, 'body'>;
  readonly trace: Trace;
  readonly milliseconds: number;
}

/** All that the inspector shows of a page. */
export function pageReport(page: RenderedPage, { inputs, routerBuilds }: Session): PageReport {
  const { url, view, response, trace, milliseconds } = page;
  const { theme, routes } = view.site.parts;
  const { translator } = view.site.services;
  const at = (place: Place): SerializedPlace | undefined => serializePlace(place, inputs);
  const fileOf = (name: string): SerializedPlace | undefined =>
    at({ file: theme.files.get(name)?.file });
  const blockNames = new Set([...trace.filledBlocks.map(({ name }) => name), ...trace.readBlocks]);
  return {
    url,
    milliseconds,
    status: response.status,
    contexts: response.contexts,
    route: trace.route && describeRoute(trace.route),
    postSlug: trace.data?.page ? undefined : firstText(fieldsOf(trace.data?.post).slug),
    routes: { place: at({ file: routes.file }), checksum: routes.checksum },
    routerBuilds,
    template: response.template,
    candidates: response.candidates.map((name) => ({ name, place: fileOf(name) })),
    layouts: trace.layouts.map((name) => fileOf(name) ?? null),
    partials: [...trace.partials].map((name) => fileOf(name) ?? null),
    blocks: [...blockNames].map((name) => ({
      name,
      isPrinted: trace.readBlocks.has(name),
      filledAt: trace.filledBlocks
        .filter((each) => each.name === name)
        .map(({ place }) => at(place) ?? null),
    })),
    bodyClasses: trace.bodyClasses,
    data: serializeObject(trace.data),
    globals: serializeObject(trace.globals),
    queries: trace.queries.map((query) => ({
      ...query,
      options: serializeObject(query.options),
      place: at(query.place),
    })),
    diagnostics: response.diagnostics.map((each) => serializeDiagnostic(each, inputs)),
    translations: {
      locale: translator.locale,
      hasOwnFile: translator.hasOwnFile,
      place: at({ file: translator.file }),
      missing: [...trace.missingTranslations].map(([key, place]) => ({ key, place: at(place) })),
    },
    pluginChanges: trace.pluginChanges.map((change) => ({
      ...change,
      before: serializeValue(change.before, [change]),
      after: serializeValue(change.after, [change]),
    })),
    switches: switchState(view),
  };
}
