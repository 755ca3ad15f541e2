import path from 'node:path';
import { InvalidArgumentError } from 'commander';
import { displayPath } from '../../diagnostics/format';
import { ReloadableSite } from '../../site/reloadable-site';
import { READERS } from '../../site/members';
import { END_OF_TIME, pinned } from '../../snapshot/capture';
import { compareSnapshot, type SnapshotOptions, updateSnapshot } from '../../snapshot/run';
import type { ReaderName } from '../../snapshot/snapshot';
import type { CliCommand } from '../command';
import { printDiagnostic } from '../output';
import { report, type ReporterFlag, withReporterFlag } from '../reporting';
import { inScenario, type ScenarioFlag, scenarioName, withScenarioFlag } from '../scenario-flag';
import { collect, type SiteFlags, siteOptions, withSiteFlags } from '../site-flags';

interface SnapshotFlags extends SiteFlags, ReporterFlag, ScenarioFlag {
  readonly file?: string;
  readonly update?: boolean;
  readonly member?: readonly ReaderName[];
  readonly only?: readonly string[];
  readonly select?: readonly string[];
  readonly html?: string;
}

export const command: CliCommand<SnapshotFlags> = {
  define: (parser) =>
    withScenarioFlag(withReporterFlag(withSiteFlags(parser)))
      .description("compare every page's template and classes with a file; exit 1 if they differ")
      .argument('<theme>', "the theme's folder or zip")
      .option('--file <file>', 'the snapshot (default: planchette[.SCENARIO].snap.yaml)')
      .option('-u, --update', 'write the snapshot')
      .option('--member <views>', `any of ${READERS.join(',')} (default: as in the file)`, views)
      .option('--only <glob>', 'only these URLs, such as "/tag/**"; may be repeated', collect)
      .option('--select <css>', 'also the classes of these elements; may be repeated', collect)
      .option('--html <dir>', 'also keep whole pages, in this folder'),

  commandLineOnly: ['--update'],

  async run([theme = ''], { member: members, ...flags }) {
    const reloadable = await ReloadableSite.open(
      siteOptions(theme, { now: END_OF_TIME, ...flags }),
    );
    try {
      const { site: unpinned, scenario } = await inScenario(reloadable.current, flags);
      unpinned.parts.content.diagnostics.forEach(printDiagnostic);
      const site = pinned(unpinned, flags.now !== undefined);
      const act = flags.update ? updateSnapshot : compareSnapshot;
      const options = { ...flags, ...storageOf(flags), members, defaultMember: scenario.member };
      return report(await act(site, { ...options, updateCommand: updateCommand() }), flags);
    } finally {
      await reloadable.close();
    }
  },
};

/** Each scenario has a file and a folder of its own, so that none overwrites another's. */
function storageOf(flags: SnapshotFlags): Pick<SnapshotOptions, 'scenario' | 'file' | 'html'> {
  const { file, html } = flags;
  const scenario = scenarioName(flags);
  if (!scenario) return { scenario, file: file ?? 'planchette.snap.yaml', html };
  return {
    scenario,
    file: file ?? `planchette.${scenario}.snap.yaml`,
    html: html && displayPath(`${path.resolve(html)}-${scenario}`),
  };
}

function views(text: string, previous: readonly ReaderName[] = []): ReaderName[] {
  const named = text.split(/[\s,]+/).map((name) => READERS.find((view) => view === name));
  if (named.every((view) => view !== undefined)) return [...previous, ...named];
  throw new InvalidArgumentError(`Use any of ${READERS.join(', ')}, with commas between.`);
}

/** The command line as typed, without the reporter or the key, which would end up in logs. */
function updateCommand(): string {
  const typed = process.argv.slice(2);
  const isLeftOut = /^--(reporter|content-key)(=|$)/;
  const words = typed
    .filter((word, at) => !isLeftOut.test(word) && isLeftOut.exec(typed[at - 1] ?? '')?.[2] !== '')
    .map((word) => (/^[\w./:=,@\\-]+$/.test(word) ? word : JSON.stringify(word)));
  return ['planchette', ...words, '--update'].join(' ');
}
