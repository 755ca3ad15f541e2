import fs from 'node:fs';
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
}

const MAX_COLUMN_WIDTH = 60;

export const command: CliCommand<RoutesFlags> = {
  define: (parser) =>
    withSiteFlags(parser)
      .description('list every URL with its contexts and template')
      .argument('<theme>', "the theme's folder or zip")
      .option('--json', 'as an array of {path, contexts, template}')
      .option('--checksum', 'print only the hash of the routes')
      .option('--check <hash>', 'exit 1 unless the routes have this hash'),

  async run([theme = ''], flags) {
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
