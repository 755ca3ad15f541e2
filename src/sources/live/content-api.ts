import { PlanchetteError } from '../../diagnostics/diagnostic';
import { isRecord } from '../../util/values';
import { asList, number, type Row } from '../rows/fields';
import type { Client, HttpResult } from './client';

const PAGE_SIZE = 100;
const MAX_PAGES = 10_000;
const MAX_RESPONSE_BYTES = 256 * 2 ** 20;
/** Ghost 5 and 6 have the first; Ghost 2 to 4 put a version in the path. */
const API_PATHS = ['', '/v4', '/v3', '/v2'].map((version) => `/ghost/api${version}/content`);
const POST_QUERY = { include: 'tags,authors,tiers', formats: 'html,plaintext' };

/** Everything that a site's Content API gives, in the shape of `SourceContent`. */
export async function fetchContent(
  site: Client,
  key: string,
  progress: (line: string) => void,
): Promise<Row & { settings: Row }> {
  const { client, api, settings } = await findApi(site, key);
  const browse = async (resource: string, query: Record<string, string> = {}): Promise<Row[]> => {
    const rows = new Map<unknown, Row>();
    for (let page = 1; page <= MAX_PAGES; page++) {
      // By id, so that a post published meanwhile moves no other to a page already read.
      const paging = { order: 'id asc', limit: String(PAGE_SIZE), page: String(page), key };
      const response = await request(client, `${api}/${resource}/`, { ...paging, ...query });
      const json = jsonOf(client, response);
      if (!json && page === 1 && /^(tiers|newsletters|recommendations)$/.test(resource)) return [];
      if (!json || !Array.isArray(json[resource])) throw notGhost(client);
      const before = rows.size;
      for (const row of asList(json[resource]).filter(isRecord)) rows.set(row.id ?? row.slug, row);
      const pagination =
        isRecord(json.meta) && isRecord(json.meta.pagination) ? json.meta.pagination : {};
      const total = (pagination.next ? number(pagination, 'total') : null) ?? rows.size;
      progress(`Fetched ${rows.size} of ${total} ${resource}`);
      if (!pagination.next) return [...rows.values()];
      if (rows.size === before) break;
    }
    throw client.unreachable(`its pages of ${resource} do not come to an end`);
  };
  return {
    settings,
    posts: await browse('posts', POST_QUERY),
    pages: await browse('pages', POST_QUERY),
    tags: await browse('tags'),
    authors: await browse('authors'),
    tiers: await browse('tiers', { include: 'monthly_price,yearly_price,benefits' }),
    newsletters: await browse('newsletters'),
    // Ghost refuses to sort these by id.
    recommendations: settings.recommendations_enabled
      ? await browse('recommendations', { order: 'created_at asc' })
      : [],
  };
}

async function findApi(
  site: Client,
  key: string,
): Promise<{ client: Client; api: string; settings: Row }> {
  for (const api of API_PATHS) {
    const path = `${api}/settings/`;
    let client = site;
    let response = await request(client, path, { key });
    // A site with an admin domain redirects API calls there, and drops the key on the way.
    const { movedTo } = response;
    if (movedTo?.pathname.endsWith(path)) {
      client = site.at(movedTo.origin + movedTo.pathname.slice(0, -path.length));
      if (!movedTo.searchParams.has('key')) response = await request(client, path, { key });
    }
    const json = jsonOf(client, response);
    if (isRecord(json?.settings)) return { client, api, settings: json.settings };
  }
  throw notGhost(site);
}

function request(client: Client, path: string, query: Record<string, string>): Promise<HttpResult> {
  return client.get(`${path}?${new URLSearchParams(query)}`, MAX_RESPONSE_BYTES);
}

/** Undefined when there is no such resource. The server's own error text is never shown. */
function jsonOf(client: Client, { status, body }: HttpResult): Row | undefined {
  if (!body)
    throw client.unreachable(`a response is larger than ${MAX_RESPONSE_BYTES / 2 ** 20} MB`);
  let json: unknown;
  try {
    json = JSON.parse(body.toString());
  } catch {
    // A web page, so not the API.
  }
  if (status === 200 || status === 404) return status === 200 && isRecord(json) ? json : undefined;
  if (!isRecord(json) || !Array.isArray(json.errors)) throw notGhost(client, status);
  if (status !== 401 && status !== 403)
    throw client.unreachable(`it responded with status ${status}`);
  throw new PlanchetteError({
    code: 'wrong-content-key',
    message: `${client.address} does not accept this Content API key.`,
    hint: "Copy it again from Settings, Integrations in that site's Ghost Admin.",
  });
}

function notGhost(client: Client, status?: number): PlanchetteError {
  return new PlanchetteError({
    code: 'not-ghost',
    message: `${client.address} does not answer like a Ghost site${status ? ` (status ${status})` : ''}.`,
    hint: 'Use the API URL shown beside the key in Ghost Admin, with any subdirectory.',
  });
}
