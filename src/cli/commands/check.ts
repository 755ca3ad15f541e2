import { type CheckOptions, checkSite } from '../../check/check';
import { LiveSite } from '../../site/live-site';
import type { CliCommand } from '../command';
import { report, type ReporterFlag, withReporterFlag } from '../reporting';
import { collect, type SiteFlags, siteOptions, withSiteFlags } from '../site-flags';

interface Flags extends SiteFlags, ReporterFlag, CheckOptions {}

export const command: CliCommand<Flags> = {
  define: (parser) =>
    withReporterFlag(withSiteFlags(parser))
      .description('draw every page in every way, and tell what is wrong; exit 1 on an error')
      .argument('<theme>', "the theme's folder")
      .option('--strict', 'exit 1 on a warning too')
      .option('--exhaustive', 'try each custom setting on every page, not on a sample')
      .option('--ignore <code[:glob]>', 'leave out these findings; may be repeated', collect),

  async run([theme = ''], flags) {
    const live = await LiveSite.open(siteOptions(theme, flags));
    try {
      return report(await checkSite(live.current, flags), flags);
    } finally {
      await live.close();
    }
  },
};
