import { didYouMean } from '../../diagnostics/nearest';
import { isRecord } from '../../util/values';
import { readData } from './data';
import { readPath, readPostPermalink, readTaxonomyPermalink } from './paths';
import type { Section } from './section';
import type { Channel, Collection, RoutesConfig, Taxonomy, TemplateRoute } from './types';

export const ROOT_KEYS = ['routes', 'collections', 'taxonomies'];
export const TAXONOMIES = ['tag', 'author'] as const;
const LIST_KEYS = ['filter', 'order', 'limit', 'rss'];
const ROUTE_KEYS = ['template', 'data', 'controller'];
export const ENTRY_KEYS = {
  template: [...ROUTE_KEYS, 'content_type'],
  channel: [...ROUTE_KEYS, ...LIST_KEYS],
  collection: ['permalink', 'template', 'data', ...LIST_KEYS],
};

export function validateRoutes(root: Section): RoutesConfig {
  if (!root.isEmpty && !isRecord(root.value)) {
    root.expected('a map', 'Begin its parts with "routes:", "collections:" and "taxonomies:".');
  }
  const indent = (part: string): string => `Indent it below "${part}:".`;
  const strayPaths = root.children().filter(({ name }) => name.startsWith('/'));
  root.warnOfOtherKeys(ROOT_KEYS, {
    ...Object.fromEntries(strayPaths.map(({ name }) => [name, indent('routes:" or "collections')])),
    tag: indent('taxonomies'),
    author: indent('taxonomies'),
  });
  return {
    routes: entriesOf(root.get('routes'), '/about/: about').map(readRoute),
    collections: entriesOf(root.get('collections'), '/blog/:').map(readCollection),
    taxonomies: entriesOf(root.get('taxonomies'), 'tag: /tag/{slug}/').map(readTaxonomy),
  };
}

function entriesOf(part: Section, example: string): Section[] {
  if (!part.isEmpty && !isRecord(part.value)) {
    part.expected('a map', `Indent lines such as "${example}" below it, without dashes.`);
  }
  return part.children();
}

function readRoute(route: Section): TemplateRoute | Channel {
  const path = readPath(route);
  if (typeof route.value === 'string') {
    return { kind: 'template', path, templates: checkedNames(route, [route.value]), data: [] };
  }
  if (!isRecord(route.value)) {
    route.expected("a template's name, or a map", `For example, ${path}: about`);
  }
  const controller = route.get('controller');
  if (!controller.isAbsent && controller.value !== 'channel') {
    controller.expected('"channel"', 'Write controller: channel, or remove the line.');
  }

  // Ghost checks the type of every key, even of those that this kind of route does not use.
  const base = { path, templates: readTemplates(route), data: readData(route.get('data')) };
  const list = readListOptions(route);
  const contentType = route.get('content_type').optionalText('application/json') || undefined;
  const permalink = 'Move this entry below "collections:".';

  if (!controller.isAbsent) {
    const misplaced = { permalink, content_type: 'A channel is always HTML.' };
    route.warnOfOtherKeys(ENTRY_KEYS.channel, misplaced);
    return { kind: 'channel', ...base, ...list };
  }
  if (base.templates.length === 0 && route.get('data').isAbsent && !contentType) {
    const hint = 'Add "template:" with its name, or "controller: channel" for a list of posts.';
    route.failMissing('template', `The route ${path} has no template.`, hint);
  }
  route.warnOfOtherKeys(ENTRY_KEYS.template, {
    ...Object.fromEntries(
      LIST_KEYS.map((key) => [key, 'Add "controller: channel" to list posts.']),
    ),
    permalink,
  });
  return { kind: 'template', ...base, contentType };
}

function readCollection(collection: Section): Collection {
  const path = readPath(collection);
  const hint = `Indent "permalink: ${path}{slug}/" below it.`;
  if (!isRecord(collection.value)) collection.expected('a map with a permalink', hint);
  if (collection.get('permalink').isAbsent) {
    collection.failMissing('permalink', `The collection ${path} has no permalink.`, hint);
  }
  collection.warnOfOtherKeys(ENTRY_KEYS.collection, {
    controller: 'A channel belongs below "routes:".',
  });
  return {
    kind: 'collection',
    path,
    permalink: readPostPermalink(collection.get('permalink')),
    templates: readTemplates(collection),
    data: readData(collection.get('data')),
    ...readListOptions(collection),
  };
}

function readTaxonomy(taxonomy: Section): Taxonomy {
  const name = TAXONOMIES.find((known) => known === taxonomy.name);
  if (!name) {
    const hint = didYouMean(taxonomy.name, TAXONOMIES) ?? 'There are only "tag" and "author".';
    taxonomy.fail(`"${taxonomy.name}" is not a taxonomy.`, hint);
  }
  return { name, permalink: readTaxonomyPermalink(taxonomy) };
}

function readListOptions(entry: Section): Pick<Channel, 'filter' | 'order' | 'limit' | 'rss'> {
  return {
    filter: entry.get('filter').optionalText('tag:news'),
    order: entry.get('order').optionalText('published_at asc'),
    limit: entry.get('limit').limit(),
    rss: entry.get('rss').isEmpty || entry.get('rss').flag(),
  };
}

function readTemplates(entry: Section): string[] {
  const field = entry.get('template');
  if (!Array.isArray(field.value)) {
    const name = field.optionalText('index');
    return name ? checkedNames(field, [name]) : [];
  }
  const names = field.value.filter((name: unknown) => typeof name === 'string');
  if (names.length < field.value.length) {
    const hint = 'Give each item a name, in quotes if it is a number.';
    field.fail('This list of templates holds something that is not text.', hint);
  }
  return checkedNames(field, names);
}

function checkedNames(field: Section, names: readonly string[]): string[] {
  for (const name of names.filter((each) => each.endsWith('.hbs'))) {
    const message = `This names the file ${name}.hbs.`;
    field.warn('template-extension', message, `Write ${name.slice(0, -'.hbs'.length)}`);
  }
  return [...names];
}
