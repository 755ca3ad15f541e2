import fs from 'node:fs';
import { Option } from 'commander';
import { AdminClient } from '../../deploy/admin-client/client';
import { parseLiveRoutes, ROUTES_PATH, routesDifference } from '../../deploy/live-routing';
import { keyHolder, notAllowed } from '../../deploy/admin-client/access';
import { displayPath } from '../../diagnostics/format';
import { ReloadableSite } from '../../site/reloadable-site';
import { resolveOptions } from '../../site/options';
import { loadPart, loadParts } from '../../site/parts';
import { type PageOutline, SiteIndex } from '../../inventory/site-index';
import type { CliCommand } from '../command';
import { print, printDiagnostic, log, routesInUse } from '../output';
import { type SiteFlags, siteOptions, withSiteFlags } from '../site-flags';

interface RoutesFlags extends SiteFlags {
  readonly json?: boolean;
  readonly checksum?: boolean;
  readonly check?: string;
  readonly against?: string;
}

const MAX_COLUMN_WIDTH = 60;

export const command: CliCommand<RoutesFlags> = {
  define: (parser) =>
    withSiteFlags(parser)
      .description('list every URL with its contexts and template')
      .argument('<theme>', "the theme's folder or zip")
      .option('--json', 'as an array of {path, contexts, template}')
      .option('--checksum', 'print only the hash of the routes')
      .option('--check <hash>', 'exit 1 unless the routes have this hash')
      .addOption(
        new Option(
          '--against <url>',
          'exit 1 unless this Ghost site has the same routes (with GHOST_ADMIN_API_KEY)',
        ).conflicts(['json', 'checksum', 'check']),
      ),

  notFromFoundConfig: ['--against'],

  async run([theme = ''], flags) {
    if (flags.against !== undefined) return against(theme, flags);
    if (flags.checksum || flags.check !== undefined) return checksum(theme, flags);

    const reloadable = await ReloadableSite.open(siteOptions(theme, flags));
    const site = reloadable.current;
    const siteIndex = new SiteIndex(site);
    const outline = siteIndex.outline();
    print(flags.json ? JSON.stringify(outline, null, 2) : table(outline));
    const diagnostics = siteIndex.diagnostics();
    diagnostics.forEach(printDiagnostic);
    log(`${outline.length} URLs from ${routesInUse(site)}, checksum ${site.parts.routes.checksum}`);
    await reloadable.close();
    return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
  },
};

/** Needs content only for a backup's routes. It refuses a mistyped theme, which would give the default routes. */
async function checksum(theme: string, flags: RoutesFlags): Promise<number> {
  const config = resolveOptions(siteOptions(theme, flags));
  await loadPart('theme', config);
  let { routes } = await loadPart('routes', config);
  if (!routes.file && flags.content && fs.existsSync(flags.content))
    ({ routes } = await loadParts(config));
  routes.diagnostics.forEach(printDiagnostic);
  if (flags.check === undefined || flags.check.trim().toLowerCase() === routes.checksum) {
    print(routes.checksum);
    return 0;
  }
  print(`The routes have changed.\nexpected ${flags.check}\nfound    ${routes.checksum}`);
  return 1;
}

/** Never with a backup's routes, which would compare the site with itself. */
async function against(theme: string, flags: RoutesFlags): Promise<number> {
  const client = new AdminClient(flags.against, '--against', process.env, Date.now);
  const config = resolveOptions(siteOptions(theme, flags));
  await loadPart('theme', config);
  const { routes } = await loadPart('routes', config);
  routes.diagnostics.forEach(printDiagnostic);
  const bytes = await client.read(ROUTES_PATH);
  if (!bytes) throw notAllowed('read the routes', await keyHolder(client));
  const live = parseLiveRoutes(bytes, client.address);
  const ours = routes.file ? displayPath(routes.file) : "Ghost's default routes";
  if (live.checksum === routes.checksum) {
    print(`${client.address} has the same routes as ${ours}: ${routes.checksum}`);
    return 0;
  }
  print(
    `The routes differ.\n- ${live.checksum}  ${client.address}\n+ ${routes.checksum}  ${ours}\n`,
  );
  print(routesDifference(live.config, routes.config));
  return 1;
}

function table(outline: readonly PageOutline[]): string {
  const rows = outline.map(({ path, contexts, template }) => ({
    path,
    contexts: contexts.join(' '),
    template: template ? `${template}.hbs` : '(no template)',
  }));
  const widthOf = (key: 'path' | 'contexts'): number =>
    Math.min(
      MAX_COLUMN_WIDTH,
      rows.reduce((max, row) => Math.max(max, row[key].length), 0),
    );
  const [paths, contexts] = [widthOf('path'), widthOf('contexts')];
  return rows
    .map((row) => `${row.path.padEnd(paths)}  ${row.contexts.padEnd(contexts)}  ${row.template}`)
    .join('\n');
}
