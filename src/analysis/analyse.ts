import { PlanchetteError } from '../diagnostics/diagnostic';
import { HELPER_DECLARATIONS } from '../helpers/all';
import type { RoutesConfig } from '../router/config/types';
import { layoutsOf } from '../themes/layouts';
import type { Program } from '../themes/syntax';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';
import { type PageKind, pageKindsOf } from './page-kinds';
import type { Scope } from './scope';
import { type FieldShapes, one, type RecordShape, withFields } from './shape';
import { ANY_DATA } from './shapes/any-data';
import { globalsOf } from './shapes/globals';
import { BODY } from './shapes/pages';
import type { Output } from './readings';
import { type ScopedTag, Walker } from './walker';

export interface AnalysedPage extends PageKind {
  /** The template, then each layout around it, with what that file and its partials can print. */
  readonly files: readonly { readonly template: Template; readonly output: ReadonlySet<string> }[];
}

/** What is in scope at every tag of a theme. */
export interface Analysis {
  readonly pages: readonly AnalysedPage[];
  /** Every tag of every file that can be parsed, by its node. */
  readonly tags: ReadonlyMap<hbs.AST.Node, ScopedTag>;
  /** The scopes inside each file, block and `{{else}}`. */
  readonly programs: ReadonlyMap<Program, readonly Scope[]>;
  /** The scopes with which each file is entered, even one that cannot be parsed. */
  readonly entries: ReadonlyMap<Template, readonly Scope[]>;
}

/** Renders nothing and reads no file. `pluginHelpers` are the names that plugins bring. */
export function analyseTheme(
  theme: Theme,
  routes: RoutesConfig,
  pluginHelpers: Iterable<string> = [],
): Analysis {
  const walker = new Walker(theme, new Set(pluginHelpers));
  const { builder } = walker;
  const globals = globalsOf(theme.config);
  const topOf = (data: RecordShape, contexts: Scope['contexts'], isLayout: boolean): Scope => {
    const key = `top ${builder.interner.idOf(data)} ${isLayout}`;
    return { ...builder.interner.once(key, () => topScope(data, globals, isLayout)), contexts };
  };
  const walkWithLayouts = (
    template: Template,
    data: RecordShape,
    contexts: Scope['contexts'],
  ): { template: Template; output: Output }[] => {
    const layouts = layoutsAround(theme, template);
    return [template, ...(layouts ?? [])].map((file) => {
      const output = walker.walkFile(file, topOf(data, contexts, file !== template));
      return { template: file, output: layouts ? output : new Set('*') };
    });
  };

  const pages = pageKindsOf(theme, routes).map((kind) => ({
    ...kind,
    files: walkWithLayouts(kind.template, kind.data, kind.contexts),
  }));

  // What no known page reaches may be reached under other routes, so it may have any data.
  walker.walkSkipped();
  const inAnyBlock = [...HELPER_DECLARATIONS.values()]
    .flatMap(({ block }) => [block?.variables, block?.elseVariables])
    .reduce(
      (scope, variables) => builder.withVariables(scope, variables),
      topOf(ANY_DATA, undefined, false),
    );
  for (const file of templatesFirst(theme)) {
    if (walker.entries.has(file)) continue;
    if (theme.template(file.name)) walkWithLayouts(file, ANY_DATA, undefined);
    else walker.walkFile(file, inAnyBlock);
    walker.walkSkipped();
  }
  return { pages, tags: walker.tags, programs: walker.programs, entries: walker.entries };
}

/** The tags of another text of one file, entered with the scopes that the analysis found for it. */
export function analyseVariant(
  theme: Theme,
  variant: Template,
  entries: readonly Scope[],
): Analysis['tags'] {
  const walker = new Walker(theme, new Set());
  for (const scope of entries) walker.walkFile(variant, scope);
  walker.walkSkipped();
  return walker.tags;
}

function topScope(data: RecordShape, globals: FieldShapes, isLayout: boolean): Scope {
  const root = isLayout ? withFields(data, [['body', BODY]]) : data;
  return {
    stack: [[root]],
    variables: new Map([
      ...globals,
      ['root', one(root, "The template's own data, from any depth.")],
    ]),
    blockParams: new Map(),
    contexts: undefined,
    inlinePartials: new Map(),
  };
}

/** Undefined if one is missing, so that nobody can say what the page would print. */
function layoutsAround(theme: Theme, template: Template): Template[] | undefined {
  try {
    return layoutsOf(theme, template);
  } catch (error) {
    if (error instanceof PlanchetteError) return undefined;
    throw error;
  }
}

function templatesFirst(theme: Theme): Template[] {
  const rank = ({ name }: Template): number => (theme.template(name) ? 0 : 1);
  return [...theme.files.values()].sort((a, b) => rank(a) - rank(b));
}
