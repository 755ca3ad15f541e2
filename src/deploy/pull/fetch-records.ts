import type { ContentRecords } from '../../content/records';
import { recordsFrom } from '../../sources/object';
import type { LoadContext } from '../../sources/rows/load-context';
import { type Fields, fieldsOf, firstText, recordsOf } from '../../util/values';
import type { AdminClient } from '../admin-client/client';

const PAGE_SIZE = 100;

/** Each list of the site, cut down to the fields that pages use. `missing` gains what is denied. */
export async function fetchRecords(
  client: AdminClient,
  { settings, drafts, missing }: { settings: Fields; drafts: boolean; missing: string[] },
  context: LoadContext,
): Promise<ContentRecords> {
  const list = async (resource: string, query: Record<string, string> = {}): Promise<Fields[]> => {
    const rows = await browse(client, resource, query, context);
    if (!rows) missing.push(`the ${resource}, which this key may not read`);
    return rows ?? [];
  };
  const entries = async (resource: string): Promise<Fields[]> => {
    const rows = await list(resource, {
      ...{ formats: 'html,plaintext', include: 'tags,authors,tiers' },
      filter: drafts ? 'status:[published,draft,scheduled,sent]' : 'status:published',
    });
    // Ghost lists every tier that can read a post, where only a choice of tiers is stored.
    return rows.map((row) => (row.visibility === 'tiers' ? row : { ...row, tiers: [] }));
  };
  const content = {
    posts: await entries('posts'),
    pages: await entries('pages'),
    tags: await list('tags'),
    authors: await list('users'),
    tiers: await list('tiers', { include: 'monthly_price,yearly_price,benefits' }),
    newsletters: await list('newsletters'),
    recommendations: settings.recommendations_enabled
      ? await list('recommendations', { order: 'created_at asc' })
      : [],
    settings: asStored(settings, missing),
  };
  const records = recordsFrom(content, context);
  const posts = records.posts.filter(({ status }) => drafts || status === 'published');
  // Staff who have written nothing appear nowhere on the site.
  const writers = new Set(posts.flatMap(({ authorIds }) => authorIds));
  return { ...records, posts, authors: records.authors.filter(({ id }) => writers.has(id)) };
}

async function browse(
  client: AdminClient,
  resource: string,
  query: Record<string, string>,
  { progress }: LoadContext,
): Promise<Fields[] | undefined> {
  const rows = new Map<unknown, Fields>();
  for (let page = 1; ; page++) {
    // By id, so that a post written meanwhile moves no other to a page already read.
    const paging = { order: 'id asc', limit: String(PAGE_SIZE), page: String(page) };
    const json = await client.readJson(
      `${resource}/?${new URLSearchParams({ ...paging, ...query })}`,
    );
    if (!json && page === 1) return undefined;
    if (!Array.isArray(json?.[resource])) {
      throw client.unreachable(`page ${page} of its ${resource} is missing`);
    }
    const before = rows.size;
    for (const row of recordsOf(json[resource])) rows.set(row.id, row);
    const { next, total } = fieldsOf(fieldsOf(json.meta).pagination);
    progress(`Fetched ${rows.size} of ${Number(total) || rows.size} ${resource}`);
    if (!next) return [...rows.values()];
    if (rows.size === before) {
      throw client.unreachable(`its pages of ${resource} do not come to an end`);
    }
  }
}

/** Undoes what the API does to the settings, and takes out the one public setting that is an email. */
function asStored(settings: Fields, missing: string[]): Fields {
  const hasEmail = firstText(settings.members_support_address)?.includes('@');
  if (hasEmail) missing.push('the support address, since no email address is pulled');
  return {
    ...settings,
    members_support_address: hasEmail ? undefined : settings.members_support_address,
    icon: firstText(settings.icon)?.replace(/\/size\/w256h256(\/format\/\w+)?(?=\/)/, ''),
    navigation: listIn(settings.navigation),
    secondary_navigation: listIn(settings.secondary_navigation),
  };
}

/** As a list, so that the addresses in it can be found. */
function listIn(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}
