import { PlanchetteError } from '../../diagnostics/diagnostic';
import { displayPath, formatDiagnostic } from '../../diagnostics/format';
import { loadGhostApps } from '../../ghost-assets/apps';
import { startPreview } from '../../preview/start';
import type { CliCommand } from '../command';
import { type GhostAssetsFlag, withGhostAssets, withGhostAssetsFlag } from '../ghost-assets-flag';
import { print, log } from '../output';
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

export const command: CliCommand<SiteFlags & MemberFlag & AddressFlags & GhostAssetsFlag> = {
  define: (parser) =>
    withAddressFlags(withMemberFlag(withGhostAssetsFlag(withSiteFlags(parser))))
      .description('preview a theme, with live reload, an error overlay and an inspector')
      .argument('[theme]', "the theme's folder or zip", '.'),

  async run([theme = '.'], flags) {
    const { port, host, content } = flags;
    const options = await withGhostAssets(siteOptions(theme, flags), flags);
    const apps = flags.ghostAssets
      ? await loadGhostApps(log, (problem) => log(formatDiagnostic(problem)))
      : [];
    const preview = await startPreview(options, { port, host, log, apps }).catch(suggestInit);
    const stopped = stopSignal();
    const name = displayPath(theme) === '.' ? 'this theme' : displayPath(theme);
    print(`Previewing ${name}${content ? '' : ' with demo content'} at ${preview.address}`);
    log('Pages follow each save. Alt+P in a page opens the inspector; Ctrl+C here stops.');
    await stopped;
    await preview.close();
    return 0;
  },
};

function suggestInit(error: unknown): never {
  if (!(error instanceof PlanchetteError) || error.diagnostic.code !== 'not-a-theme') throw error;
  const hint = "Name a theme's folder, or start one with: planchette init my-theme";
  throw new PlanchetteError({ ...error.diagnostic, hint: error.diagnostic.hint ?? hint });
}
