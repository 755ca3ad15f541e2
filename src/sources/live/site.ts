import { PlanchetteError } from '../../diagnostics/diagnostic';
import { failureCause } from '../../files/disk';
import { isRecord } from '../../util/values';
import { PUBLIC_SETTING_KEYS } from '../../content/settings';
import { cacheFolder } from '../cache';
import { contentFolder } from '../content-folder';
import { PAYWALL } from '../editors/cards';
import { recordsFrom } from '../object';
import type { SourceResult } from '../result';
import { asList, type Row, text } from '../rows/fields';
import { inform, type LoadContext, warn } from '../rows/load-context';
import { UrlRewriter } from './url-rewriter';
import { Client, type RetryPolicy, DEFAULT_RETRY_POLICY } from './client';
import { fetchContent } from './content-api';
import { download } from './downloads';
import { type OfflineCopy, readCopy, saveCopy } from './offline-copy';
import { isPrivateSite, publicClients } from './public-site';
import { baseOf, mayVisit, uploadHostsOf } from './upload-hosts';

interface LiveOptions {
  readonly contentKey?: string;
  readonly cacheDir?: string;
  readonly retryPolicy?: RetryPolicy;
}

/** A Wi-Fi sign-in page responds in the site's place, so "not Ghost" can mean offline too. */
const OFFLINE_CODES = ['site-unreachable', 'not-ghost'];
const OLDER_SETTING_KEYS = ['lang', 'active_timezone', 'ghost_head', 'ghost_foot'];

export async function loadLiveSite(
  given: string,
  options: LiveOptions,
  baseContext: Omit<LoadContext, 'file'>,
): Promise<SourceResult> {
  const { address, key } = addressAndKey(given, options.contentKey);
  const context = { ...baseContext, file: address };
  const folder = cacheFolder(options.cacheDir, 'sites', address);
  const client = new Client(address, options.retryPolicy ?? DEFAULT_RETRY_POLICY, context.progress);
  const place = { files: contentFolder(folder), watchPaths: [] };

  let content: Row;
  try {
    content = await fetchSite(client, key, folder, context);
  } catch (error) {
    if (!(error instanceof PlanchetteError) || !OFFLINE_CODES.includes(error.diagnostic.code))
      throw error;
    const copy = readCopy(folder);
    if (!copy) throw error;
    const message = `${error.diagnostic.message} The copy saved at ${copy.savedAt} is used.`;
    context.report({ code: 'offline-copy', severity: 'warning', message });
    return { records: recordsFrom(copy.content, context), ...place };
  }
  const records = recordsFrom(content, context);
  try {
    saveCopy(folder, { savedAt: new Date().toISOString(), content });
  } catch (error) {
    const message = `No copy was saved for offline work: ${failureCause(error)}.`;
    warn(context, 'copy-not-saved', message, 'Set XDG_CACHE_HOME to a folder you can write.');
  }
  return { records, ...place };
}

/** What the last load of this site saved. It asks the site for nothing. */
export function savedCopyOf(given: string): OfflineCopy | undefined {
  if (!URL.canParse(given)) return undefined;
  return readCopy(cacheFolder(undefined, 'sites', siteAddress(new URL(given))));
}

function siteAddress({ origin, pathname }: URL): string {
  return origin + pathname.replace(/\/ghost(\/api\/.*|\/)?$/, '').replace(/\/+$/, '');
}

/** Takes the site's address, its admin's or a whole API request; errors repeat neither part. */
function addressAndKey(given: string, contentKey?: string): { address: string; key: string } {
  const invalid = (code: string, message: string, hint: string): PlanchetteError =>
    new PlanchetteError({ code, message, hint });
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || url.username || url.password) {
    const message = `The address of the content ${url ? 'holds a name or password' : 'is not a valid URL'}.`;
    throw invalid('bad-address', message, 'Write it as https://example.com.');
  }
  const address = siteAddress(url);
  const key = (contentKey || url.searchParams.get('key') || process.env.GHOST_CONTENT_KEY)?.trim();
  if (!key) {
    const hint =
      'Pass --content-key or set GHOST_CONTENT_KEY; Ghost Admin shows it under Integrations.';
    throw invalid('missing-content-key', `Reading ${address} needs its Content API key.`, hint);
  }
  if (key.includes(':')) {
    const message = 'This is an Admin API key, so it was not sent.';
    throw invalid('wrong-content-key', message, 'Use the Content API key of the same integration.');
  }
  return { address, key };
}

async function fetchSite(
  client: Client,
  key: string,
  folder: string,
  context: LoadContext,
): Promise<Row> {
  const fetched = await fetchContent(client, key, context.progress);
  const ownUrl = text(fetched.settings, 'url') ?? '';
  const urls = [ownUrl, client.address]
    .filter((url) => URL.canParse(url))
    .map((url) => new URL(url));
  const hosts = uploadHostsOf(fetched, urls).filter(({ href }) => mayVisit(href, client.address));
  if (hosts.length > 0) {
    const message = `Uploads at ${hosts.map(baseOf).join(' and ')} are read as the site's own.`;
    inform(context, 'upload-host', message);
  }
  const addresses = new UrlRewriter(urls, hosts);
  const siteClients = publicClients(client, ownUrl);
  const tagsLinks = fetched.settings.outbound_link_tagging === true;
  const posts = (rows: unknown): Row[] =>
    asList(rows)
      .filter(isRecord)
      .map((post) => asStored(post, tagsLinks ? addresses : undefined));
  const settings = Object.entries(fetched.settings).filter(
    ([name]) => PUBLIC_SETTING_KEYS.has(name) || OLDER_SETTING_KEYS.includes(name),
  );
  const content = {
    ...fetched,
    settings: {
      ...Object.fromEntries(settings),
      is_private: await isPrivateSite(siteClients),
      // The API gives a resized icon, where the setting holds the original.
      icon: text(fetched.settings, 'icon')?.replace(
        /(?<=\/content\/images\/)size\/w256h256\/(format\/\w+\/)?/,
        '',
      ),
    },
    posts: posts(fetched.posts),
    pages: posts(fetched.pages),
    newsletters: asList(fetched.newsletters)
      .filter(isRecord)
      .map((row) => ({ ...row, sender_email: null })),
  };
  const hostClients = new Map<URL | undefined, Client[]>(
    hosts.map((host) => [host, [client.at(baseOf(host))]]),
  );
  const uploads = [...addresses.uploadsIn(content)].map(
    ([upload, host]) => [upload, hostClients.get(host) ?? siteClients] as const,
  );
  const remote = await download(new Map(uploads), folder, context);
  return addresses.rewrite(content, (upload) => !remote.has(upload)) as Row;
}

/** Undoes what the API does to a post on its way out. */
function asStored(post: Row, tagged?: UrlRewriter): Row {
  const given = text(post, 'html') ?? '';
  const html = tagged?.withoutReferrer(given) ?? given;
  return {
    ...post,
    // All that it gives of a closed post is the free preview.
    html: post.access === false && html ? html + PAYWALL : html,
    // It lists every tier that can read a post, where only a choice of tiers is stored.
    tiers: post.visibility === 'tiers' ? post.tiers : [],
  };
}
