import type { Command } from 'commander';
import { checkSite } from '../check/check';
import { type PackageContents, packageContents } from '../deploy/package-contents';
import { packageName, type ThemePackage, zipTheme } from '../deploy/theme-package';
import { OutsideFiles } from '../files/outside-files';
import { hasFailed } from '../reporters/command-result';
import { pretty } from '../reporters/pretty';
import { ReloadableSite } from '../site/reloadable-site';
import type { SiteState } from '../site/site-state';
import { log, printDiagnostic } from './output';
import { collect, type SiteFlags, siteOptions, withSiteFlags } from './site-flags';

export interface PackageFlags extends SiteFlags {
  readonly name?: string;
  readonly exclude?: readonly string[];
  readonly skipCheck?: boolean;
}

interface Packaged {
  readonly site: SiteState;
  readonly contents: PackageContents;
  readonly theme: ThemePackage;
}

/** The flags that `package` and `push` share. */
export function withPackageFlags(command: Command): Command {
  return withSiteFlags(command)
    .argument('<theme>', "the theme's folder")
    .option('--name <name>', "the theme's name in Ghost (default: that in package.json)")
    .option('--exclude <glob>', 'leave out these files too; may be repeated', collect)
    .option('--skip-check', 'do not run check first');
}

/** Undefined, once the errors are printed, if `check` finds any. */
export async function checkAndPackage(
  folder: string,
  flags: PackageFlags,
  out?: string,
): Promise<Packaged | undefined> {
  const reloadable = await ReloadableSite.open(siteOptions(folder, flags));
  try {
    const site = reloadable.current;
    const { theme } = site.parts;
    const name = packageName(theme, flags.name);
    const contents = packageContents(theme.folder, site.themeFiles(), {
      exclude: flags.exclude,
      out,
    });
    const zip = await zipTheme(theme.folder, contents.paths, process.env);
    if (!flags.skipCheck && !(await passesCheck(site, flags))) return undefined;
    contents.diagnostics.forEach(printDiagnostic);
    return { site, contents, theme: { name, folder: theme.folder, zip } };
  } finally {
    await reloadable.close();
  }
}

async function passesCheck(site: SiteState, { outsideFiles }: PackageFlags): Promise<boolean> {
  const result = await checkSite(site);
  const findings = result.findings
    .filter(({ severity }) => severity === 'error')
    .map(new OutsideFiles(outsideFiles).censor);
  log(pretty({ ...result, findings, summary: `check: ${result.summary}` }));
  if (!hasFailed(result)) return true;
  log('Nothing was packaged. Fix the errors, or pass --skip-check.');
  return false;
}
