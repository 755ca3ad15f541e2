import { didYouMean } from '../../diagnostics/nearest';
import { isRecord } from '../../util/values';
import type { Section } from './section';
import type { DataQuery, DataResource } from './types';

type DataOptions = Omit<DataQuery, 'name'>;

export const DATA_RESOURCES: readonly DataResource[] = ['posts', 'pages', 'tags', 'authors'];
const SINGULARS = DATA_RESOURCES.map((resource) => resource.slice(0, -1));
export const READ_KEYS = [
  'resource',
  'type',
  'slug',
  'redirect',
  'include',
  'visibility',
  'status',
];
export const BROWSE_KEYS = [
  'resource',
  'type',
  'filter',
  'order',
  'limit',
  'page',
  ...READ_KEYS.slice(4),
];
const RESERVED_NAMES = [...READ_KEYS, 'filter', 'order', 'limit'];
const EXAMPLES = {
  filter: 'featured:true',
  order: 'title asc',
  include: 'tags,authors',
  visibility: 'public',
  status: 'published',
};

/** The `data` key of a route or collection. */
export function readData(data: Section): DataQuery[] {
  if (data.isAbsent) return [];
  if (typeof data.value === 'string') {
    const query = readShortForm(data, data.value);
    return [{ name: query.resource.slice(0, -1), ...query }];
  }
  if (!isRecord(data.value)) {
    data.expected('resource.slug, or a map of named queries', 'For example, data: page.about');
  }
  const entries = data.children();
  entries.forEach(checkName);
  return entries.map((entry) => ({ name: entry.name, ...readQuery(entry) }));
}

function checkName(entry: Section): void {
  const message = `Data cannot be named "${entry.name}".`;
  if (entry.name === 'author') entry.fail(message, 'Choose another name, such as "writer".');
  if (RESERVED_NAMES.includes(entry.name)) {
    entry.fail(message, 'Put a name of your own under "data", and indent the query below it.');
  }
}

function readQuery(entry: Section): DataOptions {
  if (typeof entry.value === 'string') return readShortForm(entry, entry.value);
  if (!isRecord(entry.value)) {
    entry.expected('resource.slug, or a query', `For example, ${entry.name}: page.about`);
  }
  const type = oneOf(entry, 'type', ['read', 'browse']);
  const resource = oneOf(entry, 'resource', DATA_RESOURCES);
  return type === 'read' ? readOne(entry, resource) : readMany(entry, resource);
}

function readShortForm(entry: Section, text: string): DataOptions {
  const [, singular, slug] = /^(\w+)\.([\w-]+|%s)$/.exec(text) ?? [];
  if (singular === undefined || slug === undefined) {
    entry.fail(
      `"${text}" is not of the form resource.slug.`,
      'Write it as page.about. A slug with more than a-z, 0-9, - and _ needs the long form.',
    );
  }
  const resource = DATA_RESOURCES[SINGULARS.indexOf(singular)];
  if (!resource) {
    const hint = didYouMean(singular, SINGULARS) ?? `Use one of ${SINGULARS.join(', ')}.`;
    entry.fail(`There is no resource "${singular}" in the short form of data.`, hint);
  }
  return { resource, type: 'read', redirect: true, options: readOptions(resource, { slug }) };
}

function readOne(entry: Section, resource: DataResource): DataOptions {
  const given = (key: keyof typeof EXAMPLES): string | undefined =>
    entry.get(key).isAbsent ? undefined : entry.get(key).text(EXAMPLES[key]);
  const slug = entry.get('slug').optionalText('about');
  if (!slug) entry.failMissing('slug', `"${entry.name}" does not say what to read.`, 'Add a slug.');
  const browseOnly = 'It belongs to type: browse.';
  entry.warnOfOtherKeys(READ_KEYS, { filter: browseOnly, order: browseOnly, limit: browseOnly });
  return {
    resource,
    type: 'read',
    redirect: entry.get('redirect').isAbsent || entry.get('redirect').flag(),
    options: readOptions(resource, {
      slug,
      include: given('include'),
      visibility: given('visibility'),
      status: given('status'),
    }),
  };
}

function readMany(entry: Section, resource: DataResource): DataOptions {
  const page = entry.get('page');
  if (!page.isAbsent && !Number.isFinite(page.value)) {
    page.expected('a number', 'For example, page: 2');
  }
  // Ghost checks `fields`, and then does not pass it on.
  entry.get('fields').optionalText('title,slug');
  const readOnly = 'It belongs to type: read.';
  entry.warnOfOtherKeys(BROWSE_KEYS, {
    slug: readOnly,
    redirect: readOnly,
    fields: 'Remove it: every field is fetched.',
  });
  const texts = Object.entries(EXAMPLES).map(
    ([key, example]) => [key, entry.get(key).optionalText(example)] as const,
  );
  const options = withoutUndefined({
    ...Object.fromEntries(texts),
    limit: entry.get('limit').limit(),
    page: page.value as number | undefined,
  });
  return { resource, type: 'browse', redirect: false, options };
}

function readOptions(
  resource: DataResource,
  options: Record<string, string | undefined>,
): DataOptions['options'] {
  const visibility = options.visibility ?? (resource === 'tags' ? 'public' : undefined);
  return withoutUndefined({ ...options, visibility });
}

function withoutUndefined(
  options: Record<string, string | number | undefined>,
): DataOptions['options'] {
  return Object.fromEntries(
    Object.entries(options).filter((pair): pair is [string, string | number] => pair[1] != null),
  );
}

function oneOf<T extends string>(entry: Section, key: string, choices: readonly T[]): T {
  const field = entry.get(key);
  const choice = choices.find((name) => name === field.value);
  if (choice) return choice;
  const listed = `one of ${choices.join(', ')}`;
  if (field.isAbsent)
    entry.failMissing(key, `"${entry.name}" has no ${key}.`, `Add ${key}: ${listed}.`);
  const nearest = typeof field.value === 'string' ? didYouMean(field.value, choices) : undefined;
  return field.expected(listed, nearest ?? `For example, ${key}: ${choices[0]}`);
}
