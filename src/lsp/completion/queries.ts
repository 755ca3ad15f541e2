import { CompletionItemKind as Kind } from 'vscode-languageserver';
import { RELATIONS, RESOURCE_SHAPES } from '../../analysis/shapes/queries';
import { type Resource, RESOURCES } from '../../api/controllers';
import type { SiteState } from '../../site/site-state';
import { describeField } from '../descriptions';
import { fieldItems } from './data';
import { ending, named, type Suggestion, type Suggestions } from './suggestion';

/** A key, its operator, and the values so far of a `[list]`. */
const AFTER_KEY = /([\w.]+):\s*[-~^$<>=]*\s*(?:\[[^\]]*?)?\s*'?([^\s,+'()[\]]*)$/;

export function resourceNamed(name: string | undefined): Resource {
  return RESOURCES.find((each) => each === name) ?? 'posts';
}

export function completeFilter(before: string, resource: Resource, site: SiteState): Suggestions {
  // What an earlier `{{…}}` fills in is one value, whatever its brackets.
  const [, key, typed = ''] = AFTER_KEY.exec(before.replace(/\{\{[^}]*\}\}/g, 'x')) ?? [];
  if (key === undefined) {
    return { typed: ending(before, /[\w.]*$/), items: keyItems(resource, 'filter', site) };
  }
  return { typed, items: before.endsWith(typed) ? valueItems(key, resource, site) : [] };
}

export function completeOrder(before: string, resource: Resource, site: SiteState): Suggestions {
  const hasKey = /[\w.]\s+\w*$/.test(before);
  const items = hasKey ? named(['asc', 'desc'], Kind.Keyword) : keyItems(resource, 'order', site);
  return { typed: ending(before, /[\w.]*$/), items };
}

export function includeItems(resource: Resource): Suggestion[] {
  const { fields } = RESOURCE_SHAPES[resource];
  const includes = [...RELATIONS].filter(([field]) => fields.has(field));
  return named(
    includes.map(([, include]) => include),
    Kind.Field,
  );
}

export function resourceFieldItems(resource: Resource): Suggestion[] {
  return fieldItems(RESOURCE_SHAPES[resource].fields).filter(({ label }) => !RELATIONS.has(label));
}

export function slugItems(resource: Resource, { parts }: SiteState): Suggestion[] {
  const { store } = parts.content;
  const rows =
    resource === 'posts' || resource === 'pages'
      ? store[resource].map(({ record: { slug, title } }) => ({ slug, name: title }))
      : store[resource === 'tags' ? 'allTags' : resource];
  return rows.map(({ slug, name }) => ({ label: slug, kind: Kind.Value, detail: name }));
}

function keyItems(resource: Resource, use: 'filter' | 'order', { parts }: SiteState): Suggestion[] {
  return [...parts.content.tables[resource].schema.fields]
    .filter(([, { refuses }]) => refuses !== use)
    .map(([label]) => {
      const field = RESOURCE_SHAPES[resource].fields.get(label);
      return { label, kind: Kind.Field, documentation: field && describeField(field) };
    });
}

function valueItems(key: string, resource: Resource, site: SiteState): Suggestion[] {
  const related = /^(?:primary_)?(tag|author|tier)s?(?:\.slug)?$/.exec(key)?.[1];
  if (related) return slugItems(resourceNamed(`${related}s`), site);
  if (key === 'slug') return slugItems(resource, site);
  const isBoolean = RESOURCE_SHAPES[resource].fields.get(key)?.type[0]?.kind === 'boolean';
  return isBoolean ? named(['true', 'false'], Kind.Keyword) : [];
}
