import Handlebars from 'handlebars';
import { type Place, PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import type { Program } from './syntax';
import type { Template } from './template';
import type { Theme } from './theme';

export function missingPartial(name: string, theme: Theme, running?: Template): PlanchetteError {
  return new PlanchetteError({
    code: 'missing-partial',
    message: `The partial "${name}" does not exist.`,
    hint: didYouMean(name, theme.partials.keys()) ?? `Create partials/${name}.hbs.`,
    ...placeOfCall(name, theme, running),
  });
}

/** Handlebars does not say where a partial was called, so find the tag again. */
export function placeOfCall(name: string, theme: Theme, running?: Template): Place {
  const files = [...theme.files.values()].filter((each) => !each.loadError());
  const find = (templates: readonly Template[], wanted?: string): Place | undefined =>
    templates.flatMap((template) =>
      partialCalls(template.program())
        .filter((call) => call.name === wanted)
        .map(({ loc }) => template.placeOf(loc)),
    )[0];
  const here = running ? [running] : [];
  return find(here, name) ?? find(here) ?? find(files, name) ?? { file: running?.file };
}

/** The `{{> partial}}` tags of a template. A computed name is undefined. */
function partialCalls(program: Program): { name?: string; loc: hbs.AST.SourceLocation }[] {
  const calls: ReturnType<typeof partialCalls> = [];
  const visitor = new Handlebars.Visitor();
  visitor.PartialStatement = ({ name, loc }) => {
    calls.push({ name: 'original' in name ? String(name.original) : undefined, loc });
  };
  visitor.accept(program);
  return calls;
}
