import { type CheckOptions, checkSite } from '../../check/check';
import { coverageOf } from '../../check/coverage/file-coverage';
import { coverageSummary, requireLcovTarget, writeLcov } from '../../check/coverage/lcov';
import { fixTheme } from '../../check/fix/fix-theme';
import { formatPlace, PlanchetteError } from '../../diagnostics/diagnostic';
import { displayPath } from '../../diagnostics/format';
import { counted } from '../../diagnostics/wording';
import { statOf } from '../../files/disk';
import { printable } from '../../reporters/pretty';
import { ReloadableSite } from '../../site/reloadable-site';
import { BlockCounts } from '../../themes/compiler/block-counts';
import type { CliCommand } from '../command';
import { log, print, printDiagnostic } from '../output';
import { report, type ReporterFlag, withReporterFlag } from '../reporting';
import { inScenario, type ScenarioFlag, withScenarioFlag } from '../scenario-flag';
import { collect, type SiteFlags, siteOptions, withSiteFlags } from '../site-flags';

interface CheckFlags extends SiteFlags, ReporterFlag, ScenarioFlag, CheckOptions {
  readonly gscan: boolean;
  readonly gscanFrom?: string;
  readonly fix?: boolean;
  readonly coverage?: string;
}

export const command: CliCommand<CheckFlags> = {
  commandLineOnly: ['--fix', '--gscan-from'],
  define: (parser) =>
    withScenarioFlag(withReporterFlag(withSiteFlags(parser)))
      .description('render every page in every way, and report what is wrong; exit 1 on an error')
      .argument('<theme>', "the theme's folder or zip")
      .option('--strict', 'exit 1 on a warning too')
      .option('--exhaustive', 'try each custom setting on every page, not on a sample')
      .option('--ignore <code[:glob]>', 'leave out these findings; may be repeated', collect)
      .option('--no-gscan', "do not run Ghost's validator, even if it is installed")
      .option('--gscan-from <folder>', 'trust and run the gscan that is installed in this project')
      .option('--fix', "make the safe repairs in the theme's files, then report what remains")
      .option('--coverage <file>', 'write the lines and branches that were rendered, as lcov'),

  async run([theme = ''], flags) {
    const { coverage } = flags;
    if (flags.fix) requireFolder(theme);
    if (coverage !== undefined) requireLcovTarget(coverage);
    const reloadable = await ReloadableSite.open(siteOptions(theme, flags));
    try {
      const search = { cwd: process.cwd(), from: flags.gscanFrom, announce: log };
      const gscanSearch = flags.gscan ? search : undefined;
      // A wrong scenario must stop the command before it changes a file.
      if (flags.fix) await inScenario(reloadable.current, flags);
      const hasFixFailed = flags.fix && !(await fix(reloadable, flags));
      const { site } = await inScenario(reloadable.current, flags);
      const blockCounts = coverage === undefined ? undefined : new BlockCounts();
      const result = await checkSite(site, { ...flags, gscanSearch }, blockCounts);
      const files = blockCounts && coverageOf(site.parts.theme, blockCounts);
      if (files) tell(`${coverageSummary(files)}\n`, flags);
      const exitCode = report(result, flags);
      if (files && coverage !== undefined) writeLcov(coverage, files);
      return hasFixFailed ? 2 : exitCode;
    } finally {
      await reloadable.close();
    }
  },
};

/** A zip is read from a copy in the cache, where a repair would reach nobody. */
function requireFolder(theme: string): void {
  if (!statOf(theme)?.isFile()) return;
  const message = "--fix needs the theme's folder, and this is a file.";
  throw new PlanchetteError({
    code: 'unwritable-file',
    message,
    hint: 'Unzip it first.',
    file: theme,
  });
}

/** False if a file could not be changed. */
async function fix(reloadable: ReloadableSite, flags: CheckFlags): Promise<boolean> {
  let count = 0;
  const failures = await fixTheme(reloadable, flags.ignore ?? [], ({ title, file, line }) => {
    count++;
    tell(`fixed: ${formatPlace({ file: file && displayPath(file), line })}: ${title}`, flags);
  });
  failures.forEach(printDiagnostic);
  tell(`Made ${counted(count, 'repair')}.\n`, flags);
  return failures.length === 0;
}

/** The output of any other reporter is for a program, which expects nothing else there. */
function tell(text: string, { reporter }: ReporterFlag): void {
  (reporter === 'pretty' ? print : log)(printable(text));
}
