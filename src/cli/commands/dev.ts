import { PlanchetteError } from '../../diagnostics/diagnostic';
import { displayPath, formatDiagnostic } from '../../diagnostics/format';
import { loadGhostApps } from '../../ghost-assets/apps';
import { networkHosts } from '../../preview/network-hosts';
import { startPreview } from '../../preview/start';
import { RUN_VARIABLE } from '../../preview/theme-command';
import { isZip } from '../../themes/zip/theme-folder';
import type { CliCommand } from '../command';
import { type GhostAssetsFlag, withGhostAssets, withGhostAssetsFlag } from '../ghost-assets-flag';
import { print, log } from '../output';
import { type ScenarioFlag, scenarioName, scenariosOf, withScenarioFlag } from '../scenario-flag';
import { stopSignal } from '../signals';
import {
  type AddressFlags,
  type MemberFlag,
  type SiteFlags,
  siteOptions,
  withAddressFlags,
  withMemberFlag,
  withSiteFlags,
} from '../site-flags';

interface DevFlags extends SiteFlags, MemberFlag, AddressFlags, GhostAssetsFlag, ScenarioFlag {
  readonly run?: string;
  readonly inspector: boolean;
}

export const command: CliCommand<DevFlags> = {
  define: (parser) =>
    withAddressFlags(withMemberFlag(withGhostAssetsFlag(withScenarioFlag(withSiteFlags(parser)))))
      .description('preview a theme, with live reload, an error overlay and an inspector')
      .argument('[theme]', "the theme's folder or zip", '.')
      .option('--run <command>', "also run this in the theme's folder, such as its own watcher")
      .option('--no-inspector', 'hide the inspector until Alt+H is pressed'),

  async run([theme = '.'], flags) {
    const { port, host, content, run, inspector } = flags;
    if (run !== undefined) checkRun(run, theme);
    const scenarios = await scenariosOf(flags);
    const options = await withGhostAssets(siteOptions(theme, flags), flags);
    const apps = flags.ghostAssets
      ? await loadGhostApps(log, (problem) => log(formatDiagnostic(problem)))
      : [];
    const preview = await startPreview(options, {
      port,
      host,
      log,
      apps,
      scenarios,
      run,
      inspector,
      networkHosts: networkHosts(host),
    }).catch(suggestInit);
    const stopped = stopSignal();
    const name = displayPath(theme) === '.' ? 'this theme' : displayPath(theme);
    print(`Previewing ${name}${content ? '' : ' with demo content'} at ${preview.address}`);
    for (const link of preview.deviceLinks) print(`On another device, with live reload: ${link}`);
    if (scenarioName(flags)) log(`The scenario is ${scenarios.initial}.`);
    log(
      'Pages follow each save. In a page, Alt+P opens the inspector and Alt+S finds the source. Ctrl+C here stops.',
    );
    await stopped;
    await preview.close();
    return 0;
  },
};

function checkRun(run: string, theme: string): void {
  const refuse = (message: string, hint: string): never => {
    throw new PlanchetteError({ code: 'bad-option', message, hint });
  };
  if (!run.trim()) refuse('--run has no command.', 'Write it in quotes: --run "npm run dev".');
  if (isZip(theme)) refuse('--run needs a folder, and this theme is a zip.', 'Unpack it first.');
  if (process.env[RUN_VARIABLE] === run) {
    refuse(
      `"${run}" starts the preview, which would run it again without end.`,
      "Give --run the script that only builds the theme's files.",
    );
  }
}

function suggestInit(error: unknown): never {
  if (!(error instanceof PlanchetteError) || error.diagnostic.code !== 'not-a-theme') throw error;
  const hint = "Name a theme's folder, or start one with: planchette init my-theme";
  throw new PlanchetteError({ ...error.diagnostic, hint: error.diagnostic.hint ?? hint });
}
