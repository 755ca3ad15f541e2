import { buffer } from 'node:stream/consumers';
import type { ContentRecords } from '../../content/records';
import type { Report } from '../../diagnostics/diagnostic';
import { counted, someOf } from '../../diagnostics/wording';
import { DEFAULT_RETRY_POLICY, type RetryPolicy } from '../../sources/live/client';
import { baseOf, mayVisit, uploadHostsOf } from '../../sources/live/upload-hosts';
import { UrlRewriter } from '../../sources/live/url-rewriter';
import { PULLED } from '../../sources/pulled';
import { withThemeEntries } from '../../themes/zip/entries';
import { type Fields, fieldsOf, firstText, recordsOf } from '../../util/values';
import { keyHolder, notAllowed, readAdminSettings, STAFF_TOKEN } from '../admin-client/access';
import type { AdminClient } from '../admin-client/client';
import { holdsAdminKey, withoutAdminKey } from '../admin-client/key';
import { plainText } from '../admin-client/refusal';
import { readableRedirects, REDIRECTS_PATH, ROUTES_PATH } from '../live-routing';
import { writePrivateFile } from '../private-files';
import { exportLines, tablesOf } from './export-file';
import { fetchRecords } from './fetch-records';
import { PullFolder } from './folder';
import { downloadUploads } from './uploads';

export interface PullOptions {
  readonly out: string;
  readonly drafts: boolean;
  readonly withTheme: boolean;
  readonly env: NodeJS.ProcessEnv;
  readonly now: number;
  readonly downloadPolicy?: RetryPolicy;
  readonly report: Report;
  progress(line: string): void;
}

export interface PullResult {
  readonly records: ContentRecords;
  readonly uploadCount: number;
  /** Below `out`. */
  readonly themeFolder?: string;
  readonly missing: readonly string[];
}

/** Copies a site into a folder that `--content` reads. */
export async function pullSite(client: AdminClient, options: PullOptions): Promise<PullResult> {
  const holder = await keyHolder(client);
  const settings = await readAdminSettings(client);
  if (Object.keys(settings).length === 0) throw notAllowed('read the settings', holder);
  const folder = new PullFolder(options.out, client.address);
  folder.open();
  try {
    const pull = new Pull(client, folder, options);
    if (holder.isLimitedStaff)
      pull.missing.push(`any post that is hidden from ${holder.description}`);
    const result = await pull.run(settings);
    folder.commit(result.missing);
    return result;
  } finally {
    folder.close();
  }
}

class Pull {
  readonly missing: string[] = [];

  constructor(
    private readonly client: AdminClient,
    private readonly folder: PullFolder,
    private readonly options: PullOptions,
  ) {}

  async run(adminSettings: Fields): Promise<PullResult> {
    const { client, missing, options } = this;
    const { now, report, progress, drafts } = options;
    const site = fieldsOf((await client.readJson('site/'))?.site);
    const settings = { site_uuid: site.site_uuid, ...adminSettings };
    const context = { now, report, progress, file: client.address };
    const records = await fetchRecords(client, { settings, drafts, missing }, context);
    const custom = await this.customSettings();
    await this.routing();
    const activeTheme = firstText(adminSettings.active_theme) ?? '';
    const themeFolder = options.withTheme ? await this.theme(activeTheme) : undefined;

    const tables = { ...tablesOf(records), custom_theme_settings: custom };
    const { stored, uploadCount } = await this.withUploads(tables, firstText(site.url) ?? '');
    const customRows = recordsOf(stored.custom_theme_settings).map(({ image, ...row }) => ({
      ...row,
      value: image ?? row.value,
    }));
    this.writeText(
      PULLED.export,
      exportLines({ ...stored, custom_theme_settings: customRows }, now),
    );
    return { records, uploadCount, themeFolder, missing };
  }

  /** Downloads what the tables mention, and gives them with the site's addresses as Ghost stores them. */
  private async withUploads(
    tables: Fields,
    ownUrl: string,
  ): Promise<{ stored: Fields; uploadCount: number }> {
    const { address } = this.client;
    const { downloadPolicy: policy = DEFAULT_RETRY_POLICY, progress } = this.options;
    const urls = [ownUrl, address].filter((url) => URL.canParse(url)).map((url) => new URL(url));
    const isAllowed = ({ href }: URL): boolean => mayVisit(href, address);
    const hosts = uploadHostsOf(tables, urls).filter(isAllowed);
    if (hosts.length > 0)
      progress(`Uploads at ${hosts.map(baseOf).join(' and ')} are read as the site's own`);
    // With its own admin domain, Ghost has the uploads only at the site's address.
    const own = [...new Set([address, ...urls.filter(isAllowed).map(baseOf)])];
    const rewriter = new UrlRewriter(urls, hosts);
    const uploads = rewriter.uploadsIn(tables);
    const addressesOf = (upload: string): string[] => {
      const host = uploads.get(upload);
      return host ? [baseOf(host)] : own;
    };
    const absent = await downloadUploads([...uploads.keys()], this.folder, {
      addressesOf,
      policy,
      progress,
    });
    if (absent.size > 0) {
      const names = someOf([...absent].sort().map(plainText));
      this.missing.push(`${counted(absent.size, 'upload')} that the site does not serve: ${names}`);
    }
    const stored = fieldsOf(rewriter.rewrite(tables, (upload) => !absent.has(upload)));
    return { stored, uploadCount: uploads.size - absent.size };
  }

  /** An image is also under `image`, a name by which its address is found and rewritten. */
  private async customSettings(): Promise<Fields[]> {
    const json = await this.client.readJson('custom_theme_settings/');
    if (!json) this.denied("the values of the theme's custom settings");
    return recordsOf(json?.custom_theme_settings).map(({ key, type, value }) => ({
      ...{ key, type, value },
      image: type === 'image' ? value : undefined,
    }));
  }

  private async routing(): Promise<void> {
    const routes = await this.client.read(ROUTES_PATH);
    if (routes) this.writeText(PULLED.routes, [routes.toString()]);
    else this.denied('the routes');
    const redirects = await this.client.read(REDIRECTS_PATH);
    if (redirects) this.writeText(PULLED.redirects, [readableRedirects(redirects)]);
    else this.denied('the redirects');
  }

  private async theme(name: string): Promise<string | undefined> {
    const zip = await this.client.read(`themes/${encodeURIComponent(name)}/download/`);
    if (!zip) return void this.denied('the theme');
    const home = `themes/${name.replace(/^\.|[^\w.@-]/g, '-')}`;
    const file = this.folder.partialFile(home);
    writePrivateFile(file, zip);
    await withThemeEntries(file, async (entries) => {
      for (const entry of entries) {
        const bytes = await buffer(entry.open());
        if (!holdsAdminKey(bytes, this.options.env))
          this.folder.write(`${home}/${entry.name}`, [bytes]);
        else this.missing.push(`${plainText(entry.name)} of the theme, which holds the Admin key`);
      }
    });
    return `content/${home}`;
  }

  private writeText(name: string, parts: Iterable<string>): void {
    const { env } = this.options;
    let hadKey = false;
    const cleaned = function* (): Generator<string> {
      for (const part of parts) {
        const clean = withoutAdminKey(part, env);
        hadKey ||= clean !== part;
        yield clean;
      }
    };
    this.folder.write(name, cleaned());
    if (hadKey)
      this.missing.push(`the Admin key, which the site's own text holds (see content/${name})`);
  }

  private denied(what: string): void {
    this.missing.push(`${what}, for which Ghost wants ${STAFF_TOKEN}`);
  }
}
