import { type CheckOptions, checkSite } from '../../check/check';
import { ReloadableSite } from '../../site/reloadable-site';
import type { CliCommand } from '../command';
import { log } from '../output';
import { report, type ReporterFlag, withReporterFlag } from '../reporting';
import { collect, type SiteFlags, siteOptions, withSiteFlags } from '../site-flags';

interface CheckFlags extends SiteFlags, ReporterFlag, CheckOptions {
  readonly gscan: boolean;
  readonly gscanFrom?: string;
}

export const command: CliCommand<CheckFlags> = {
  define: (parser) =>
    withReporterFlag(withSiteFlags(parser))
      .description('render every page in every way, and report what is wrong; exit 1 on an error')
      .argument('<theme>', "the theme's folder or zip")
      .option('--strict', 'exit 1 on a warning too')
      .option('--exhaustive', 'try each custom setting on every page, not on a sample')
      .option('--ignore <code[:glob]>', 'leave out these findings; may be repeated', collect)
      .option('--no-gscan', "do not run Ghost's validator, even if it is installed")
      .option('--gscan-from <folder>', 'trust and run the gscan that is installed in this project'),
  commandLineOnly: ['--gscan-from'],

  async run([theme = ''], flags) {
    const reloadable = await ReloadableSite.open(siteOptions(theme, flags));
    try {
      const search = { cwd: process.cwd(), from: flags.gscanFrom, announce: log };
      const gscanSearch = flags.gscan ? search : undefined;
      return report(await checkSite(reloadable.current, { ...flags, gscanSearch }), flags);
    } finally {
      await reloadable.close();
    }
  },
};
