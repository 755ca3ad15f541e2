import { CompletionItemKind as Kind } from 'vscode-languageserver';
import { BROWSE_KEYS, DATA_RESOURCES, READ_KEYS } from '../../router/config/data';
import { POST_TOKENS, TAXONOMY_TOKENS } from '../../router/config/paths';
import { ENTRY_KEYS, ROOT_KEYS, TAXONOMIES } from '../../router/config/validate';
import type { SiteState } from '../../site/site-state';
import type { FileCursor } from '../cursor';
import { type YamlSpot, yamlSpotAt } from '../text/yaml';
import { completeFilter, completeOrder, includeItems, resourceNamed, slugItems } from './queries';
import { ending, named, type Suggestions } from './suggestion';

export function completeInRoutes({ source, offset, project }: FileCursor): Suggestions | undefined {
  const spot = yamlSpotAt(source.text, offset);
  if (!spot) return undefined;
  if (spot.isValue) return completeValue(spot, project.site);
  const keys = keysAt(spot).filter((key) => !spot.siblings.has(key));
  const items = named(keys, Kind.Property).map((item) => ({ ...item, text: `${item.label}:` }));
  return { typed: spot.typed, items };
}

function keysAt({ keys, siblings }: YamlSpot): readonly string[] {
  const [part, , key] = keys;
  if (keys.length === 0) return ROOT_KEYS;
  if (keys.length === 1) return part === 'taxonomies' ? TAXONOMIES : [];
  if (keys.length === 2 && part === 'collections') return ENTRY_KEYS.collection;
  if (keys.length === 2 && part === 'routes') {
    return ENTRY_KEYS[siblings.has('controller') ? 'channel' : 'template'];
  }
  if (keys.length !== 4 || key !== 'data') return [];
  const type = siblings.get('type');
  return [...(type === 'browse' ? [] : READ_KEYS), ...(type === 'read' ? [] : BROWSE_KEYS)];
}

function completeValue(
  { keys, typed: before, siblings }: YamlSpot,
  site: SiteState,
): Suggestions | undefined {
  const [part, , entryKey] = keys;
  const key = keys.at(-1);
  const typed = ending(before, /[^\s,['"]*$/);
  const choices = (names: readonly string[]): Suggestions => ({
    typed,
    items: named(names, Kind.EnumMember),
  });
  if (part === 'taxonomies') return completeToken(before, TAXONOMY_TOKENS);
  if ((part === 'routes' && keys.length === 2) || (keys.length === 3 && key === 'template')) {
    return { typed, items: named(site.parts.theme.templateNames(), Kind.File) };
  }
  if (entryKey === 'data' && keys.length <= 4) {
    const [, singular, slug = ''] = /^(\w+)\.(.*)/.exec(typed) ?? [];
    if (singular) return { typed: slug, items: slugItems(resourceNamed(`${singular}s`), site) };
    return choices(DATA_RESOURCES.map((resource) => `${resource.slice(0, -1)}.`));
  }
  const resource = resourceNamed(siblings.get('resource'));
  switch (key) {
    case 'permalink':
      return completeToken(before, POST_TOKENS);
    case 'filter':
      return completeFilter(before, resource, site);
    case 'order':
      return completeOrder(before, resource, site);
    case 'include':
      return { typed, items: includeItems(resource) };
    case 'slug':
      return { typed, items: slugItems(resource, site) };
    case 'controller':
      return choices(['channel']);
    case 'resource':
      return choices(DATA_RESOURCES);
    case 'type':
      return choices(['read', 'browse']);
    case 'rss':
    case 'redirect':
      return choices(['true', 'false']);
    default:
      return undefined;
  }
}

/** After a brace, the editor has often added the closing one already. */
function completeToken(before: string, tokens: readonly string[]): Suggestions {
  const isInBraces = /\{\w*$/.test(before);
  const items = named(tokens, Kind.Variable).map((item) =>
    isInBraces ? item : { ...item, text: `{${item.label}}` },
  );
  return { typed: ending(before, /\w*$/), items };
}
