import { describeRoute } from '../context/describe-route';
import type { Place } from '../diagnostics/diagnostic';
import type { Fields } from '../files/values';
import type { Trace } from '../helpers/kit/trace';
import type { Answer } from '../site/answer';
import { controlsOf } from './controls';
import type { Inputs } from './inputs';
import { shownDiagnostic, shownPlace, shownValue } from './shown';
import type { View } from './switches';

/** One page as it was drawn, kept until the inspector asks about it. */
export interface DrawnPage {
  readonly url: string;
  readonly view: View;
  readonly answer: Omit<Answer, 'body'>;
  readonly trace: Trace;
  readonly milliseconds: number;
}

/** All that the inspector shows of a page. */
export function pageReport(page: DrawnPage, inputs: Inputs): Fields {
  const { url, view, answer, trace, milliseconds } = page;
  const { theme, routes } = view.site.parts;
  const { translator } = view.site.services;
  const at = (place: Place): Fields | undefined => shownPlace(place, inputs);
  const fileOf = (name: string): Fields | undefined => at({ file: theme.files.get(name)?.file });
  const blockNames = new Set([...trace.filledBlocks.map(({ name }) => name), ...trace.readBlocks]);
  return {
    ...{ url, milliseconds, status: answer.status, contexts: answer.contexts },
    route: trace.route && describeRoute(trace.route),
    routes: { place: at({ file: routes.file }), checksum: routes.checksum },
    template: answer.template,
    candidates: answer.candidates.map((name) => ({ name, place: fileOf(name) })),
    layouts: trace.layouts.map(fileOf),
    partials: [...trace.partials].map(fileOf),
    blocks: [...blockNames].map((name) => ({
      name,
      isPrinted: trace.readBlocks.has(name),
      filledAt: trace.filledBlocks
        .filter((each) => each.name === name)
        .map(({ place }) => at(place)),
    })),
    bodyClasses: trace.bodyClasses,
    data: shownValue(trace.data),
    globals: shownValue(trace.globals),
    queries: trace.queries.map((query) => ({
      ...query,
      options: shownValue(query.options),
      place: at(query.place),
    })),
    diagnostics: answer.diagnostics.map((each) => shownDiagnostic(each, inputs)),
    translations: {
      locale: translator.locale,
      hasOwnFile: translator.hasOwnFile,
      place: at({ file: translator.file }),
      missing: [...trace.missingTranslations].map(([key, place]) => ({ key, place: at(place) })),
    },
    pluginChanges: trace.pluginChanges.map((change) => shownValue(change)),
    switches: controlsOf(view),
  };
}
