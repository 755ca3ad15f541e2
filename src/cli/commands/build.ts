import { InvalidArgumentError, Option } from 'commander';
import { type BuildOptions, buildSite } from '../../build/build';
import { type Host, HOSTS } from '../../build/hosts';
import type { Shard } from '../../build/shard';
import type { Diagnostic, Problem } from '../../diagnostics/diagnostic';
import { displayPath } from '../../diagnostics/format';
import { counted, someOf } from '../../diagnostics/wording';
import { realPath } from '../../files/folder';
import { DEFAULT_URL, type SiteLoadOptions } from '../../site/options';
import { findingsOf, isStrictProblem } from '../build-findings';
import { summaryOf } from '../build-summary';
import type { CliCommand } from '../command';
import { type GhostAssetsFlag, withGhostAssets, withGhostAssetsFlag } from '../ghost-assets-flag';
import { print, printOnce, log } from '../output';
import { privateSiteProblems, type PublicFlag, withPublicFlag } from '../private-site';
import { ProgressMeter } from '../progress-meter';
import { stopSignal } from '../signals';
import { type SiteFlags, siteOptions, withSiteFlags } from '../site-flags';

interface BuildFlags extends SiteFlags, GhostAssetsFlag, PublicFlag {
  readonly out: string;
  readonly ghostUrl?: string;
  readonly target?: Host;
  readonly shard?: Shard;
  readonly threads?: number;
  readonly strict?: boolean;
  readonly full?: boolean;
  readonly watch?: boolean;
}

const MAX_THREADS = 64;
const INTERRUPTED = 130;

export const command: CliCommand<BuildFlags> = {
  define: (parser) =>
    withGhostAssetsFlag(withPublicFlag(withSiteFlags(parser)))
      .description('write the site as static files')
      .argument('<theme>', "the theme's folder or zip")
      .requiredOption(
        '--out <folder>',
        'a new or empty folder, or that of an earlier build',
        folderOf,
      )
      .option(
        '--ghost-url <url>',
        'a Ghost for Portal and comments (default: members are off)',
        ghostUrlOf,
      )
      .option('--strict', 'exit 1 on a broken link, a stale copy or a private site')
      .option('--watch', 'build again whenever the theme, the routes or the content change')
      .option('--full', 'render every page, even if nothing that it reads has changed')
      .addOption(
        new Option('--target <host>', 'the host to write for (default: all of them)').choices(
          HOSTS,
        ),
      )
      .option('--shard <i/n>', 'build one part of the site, such as 2/4', shardOf)
      .option(
        '--threads <number>',
        'how many threads render pages (default: as many as make it faster)',
        threadsOf,
      ),

  async run([theme = ''], flags) {
    const options = await withGhostAssets(siteOptions(theme, flags), flags);
    const stopping = new AbortController();
    void stopSignal().then(() => stopping.abort());
    const { signal } = stopping;
    if (!flags.watch) return buildOnce(options, flags, { signal, startedAt: 0 });
    // Loaded only here, since one build has no use for it.
    const { buildOnEachChange } = await import('../build-watch');
    await buildOnEachChange(options, flags.out, signal, (onLoad) =>
      buildOnce(options, flags, { signal, onLoad, startedAt: performance.now() }),
    );
    return 0;
  },
};

interface Run extends Pick<BuildOptions, 'onLoad'> {
  readonly signal: AbortSignal;
  /** In milliseconds since the process began. */
  readonly startedAt: number;
}

/** Gives the exit code. */
async function buildOnce(
  options: SiteLoadOptions,
  flags: BuildFlags,
  { signal, onLoad, startedAt }: Run,
): Promise<number> {
  const { out, ghostUrl, shard, threads } = flags;
  const meter = new ProgressMeter(process.stderr, process.env);
  const printDiagnostic = printOnce();
  let failsStrict = false;
  const report = (diagnostic: Diagnostic): void => {
    // The build goes on to name the very files that are missing.
    if (diagnostic.code === 'no-uploads') return;
    const fails = !!flags.strict && isStrictProblem(diagnostic);
    failsStrict ||= fails;
    meter.clear();
    printDiagnostic(fails ? { ...diagnostic, severity: 'error' } : diagnostic);
  };
  const build = {
    out,
    project: { folder: '.', keepsToOwnBuilds: !!flags.outsideFiles?.includes(realPath(out)) },
    ghostUrl,
    target: flags.target,
    shard,
    threads,
    isFull: flags.full,
    report,
    progress: meter.show,
    onLoad,
    signal,
  };
  const result = await buildSite(options, build)
    .catch((error: unknown) => {
      if (!signal.aborted) throw error;
    })
    .finally(() => meter.clear());

  if (!result) {
    log(`Stopped. ${displayPath(out)} was not changed.`);
    return INTERRUPTED;
  }
  const { failures } = result;
  if (failures.length > 0) {
    const message = `${counted(failures.length, 'page')} failed: ${someOf(failures)}. ${displayPath(out)} was not changed.`;
    report({ code: 'build-failed', severity: 'error', message });
    return 1;
  }
  const findings = [...findingsOf(result, flags), ...privateSiteProblems(result.isPrivate, flags)];
  for (const each of findings) report({ ...each, severity: flags.strict ? 'error' : 'warning' });
  for (const each of flagWarnings(flags)) report({ ...each, severity: 'warning' });
  print(summaryOf(result, flags, (performance.now() - startedAt) / 1000));
  return failsStrict || (flags.strict && findings.length > 0) ? 1 : 0;
}

function flagWarnings({ url, ghostUrl, apiKey }: BuildFlags): Problem[] {
  const noUrl = {
    code: 'default-url',
    message: `No --url was given, so links, feeds and sitemaps in the output name ${DEFAULT_URL}.`,
    hint: 'Before you publish, build with --url https://your.site.',
  };
  const noKey = {
    code: 'missing-api-key',
    message: `Portal and comments need a Content API key of ${ghostUrl}.`,
    hint: 'Pass it as --api-key.',
  };
  return [...(url ? [] : [noUrl]), ...(ghostUrl && !apiKey ? [noKey] : [])];
}

function folderOf(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError('Name a folder.');
}

function ghostUrlOf(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('Write it whole, as in https://ghost.example.com.');
}

function shardOf(text: string): Shard {
  const [index = 0, total = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, count: total };
  throw new InvalidArgumentError('Write it as I/N, with I from 1 to N.');
}

function threadsOf(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_THREADS) return Number(text);
  throw new InvalidArgumentError(`Use a whole number from 1 to ${MAX_THREADS}.`);
}
