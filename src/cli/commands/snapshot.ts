import { InvalidArgumentError } from 'commander';
import { ReloadableSite } from '../../site/reloadable-site';
import { READERS } from '../../site/members';
import { END_OF_TIME, pinned } from '../../snapshot/capture';
import { compareSnapshot, updateSnapshot } from '../../snapshot/run';
import type { ReaderName } from '../../snapshot/snapshot';
import type { CliCommand } from '../command';
import { printDiagnostic } from '../output';
import { report, type ReporterFlag, withReporterFlag } from '../reporting';
import { collect, type SiteFlags, siteOptions, withSiteFlags } from '../site-flags';

interface SnapshotFlags extends SiteFlags, ReporterFlag {
  readonly file: string;
  readonly update?: boolean;
  readonly member?: readonly ReaderName[];
  readonly only?: readonly string[];
  readonly select?: readonly string[];
  readonly html?: string;
}

export const command: CliCommand<SnapshotFlags> = {
  define: (parser) =>
    withReporterFlag(withSiteFlags(parser))
      .description("compare every page's template and classes with a file; exit 1 if they differ")
      .argument('<theme>', "the theme's folder or zip")
      .option('--file <file>', 'the snapshot', 'planchette.snap.yaml')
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
      reloadable.current.parts.content.diagnostics.forEach(printDiagnostic);
      const site = pinned(reloadable.current, flags.now !== undefined);
      const act = flags.update ? updateSnapshot : compareSnapshot;
      return report(await act(site, { ...flags, members, updateCommand: updateCommand() }), flags);
    } finally {
      await reloadable.close();
    }
  },
};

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
