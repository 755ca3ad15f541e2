import path from 'node:path';
import { CompletionItemKind as Kind } from 'vscode-languageserver';
import { resolvePath, type Scope } from '../../analysis/scope';
import { RESOURCES } from '../../api/controllers';
import { STANDARD_CONTEXTS } from '../../context/contexts';
import type { NameKind } from '../../helpers/runtime/declaration';
import { routeName } from '../../router/route';
import { isPublicThemePath } from '../../themes/assets';
import { firstText } from '../../util/values';
import type { TagCursor } from '../cursor';
import { symbolsInTemplates } from '../symbols';
import { parsePath } from '../text/paths';
import { parameterOf, type TextCall } from '../text/words';
import {
  completeFilter,
  completeOrder,
  includeItems,
  resourceFieldItems,
  resourceNamed,
  slugItems,
} from './queries';
import { ending, named, type Suggestion, type Suggestions } from './suggestion';

/** What the text of an argument or option may be. `before` is that text up to the cursor. */
export function completeText(
  cursor: TagCursor,
  before: string,
  scopes: () => readonly Scope[],
): Suggestions {
  const { word, project } = cursor;
  const { call } = word;
  const { refersTo, values, isList } = parameterOf(word) ?? {};
  const helper = call.name?.text;
  const resource = resourceNamed(call.args[0]?.text);
  if (refersTo === 'filter') return completeFilter(before, resource, project.site);
  if (refersTo === 'order') return completeOrder(before, resource, project.site);
  const typed = isList ? ending(before, /[^\s,]*$/) : before;
  if (refersTo) return { typed, items: itemsOf(refersTo, cursor) };
  if (values) return { typed, items: named(values, Kind.EnumMember) };
  if (helper === 'get' && word.option === 'slug')
    return { typed, items: slugItems(resource, project.site) };
  const isCompared = helper === 'match' && word.role === 'argument';
  return { typed, items: isCompared ? settingOptions(call, scopes()) : [] };
}

export function partialItems({ project: { map }, tags }: TagCursor): Suggestion[] {
  const files = [...map.theme.files.keys()].flatMap(
    (name) => /^partials\/(.*)/.exec(name)?.[1] ?? [],
  );
  const inline = tags.flatMap(({ mark, tokens }) => (mark === '#*' && tokens[1]?.text) || []);
  return named([...inline, ...files], Kind.File);
}

/** A layout's path starts from the file that names it. Those in use come first. */
export function layoutItems({ project: { map }, template }: TagCursor): Suggestion[] {
  const folder = path.posix.dirname(template.name);
  const printsBody = [...map.theme.files.values()].filter(
    ({ name, source }) => map.theme.template(name) && /\{\{[~{\s]*body\b/.test(source),
  );
  const names = [...map.layouts, ...printsBody]
    .filter((each) => each !== template)
    .map(({ name }) => path.posix.relative(`/${folder}`, `/${name}`));
  return named(names, Kind.File);
}

function itemsOf(kind: Exclude<NameKind, 'filter' | 'order'>, cursor: TagCursor): Suggestion[] {
  const { site, map } = cursor.project;
  const { theme, routes } = site.parts;
  const resource = resourceNamed(cursor.word.call.args[0]?.text);
  switch (kind) {
    case 'asset': {
      const assets = theme.paths.filter(
        (each) => each.startsWith('assets/') && isPublicThemePath(each),
      );
      // The helper adds no `assets/` to a path that begins with `asset`.
      return named(
        assets.map((each) => each.replace(/^assets\/(?!asset|public\/)/, '')),
        Kind.File,
      );
    }
    case 'block': {
      const blocks = symbolsInTemplates(cursor).filter(
        ({ kind, file, start }) =>
          kind === 'block' && (file !== cursor.file || start !== cursor.word.start),
      );
      return named(
        blocks.map(({ name }) => name),
        Kind.Reference,
      );
    }
    case 'context': {
      const own = [...routes.config.routes, ...routes.config.collections].map((each) =>
        routeName(each.path),
      );
      return named([...STANDARD_CONTEXTS, ...own.filter(Boolean)], Kind.EnumMember);
    }
    case 'image-size':
      return Object.entries(theme.config.imageSizes).map(([label, { width, height }]) => ({
        label,
        kind: Kind.EnumMember,
        detail: `${width ?? 'any'} × ${height ?? 'any'}`,
      }));
    case 'translation': {
      const own = map.locales.get(site.services.translator.file ?? '') ?? {};
      const keys = [own, ...map.locales.values()].flatMap((strings) => Object.keys(strings));
      return named(keys, Kind.Text).map((item) => ({
        ...item,
        detail: firstText(own[item.label]),
      }));
    }
    case 'resource':
      return named(RESOURCES, Kind.EnumMember);
    case 'include':
      return includeItems(resource);
    case 'fields':
      return resourceFieldItems(resource);
  }
}

/** The options of a setting that `{{#match}}` compares, even one that came as a partial's argument. */
function settingOptions({ args }: TextCall, scopes: readonly Scope[]): Suggestion[] {
  const paths = args.flatMap((word) =>
    word?.type === 'word' && word.text ? parsePath(word.text) : [],
  );
  const shapes = paths.flatMap((each) => scopes.flatMap((scope) => resolvePath(each, scope).type));
  const options = shapes.flatMap((shape) => ('setting' in shape && shape.setting?.options) || []);
  return named(options, Kind.EnumMember);
}
