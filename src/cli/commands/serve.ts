import { Option } from 'commander';
import type { AdminServer } from '../../admin/server';
import { SiteUrl } from '../../content/site-url';
import { PlanchetteError, type Report } from '../../diagnostics/diagnostic';
import { displayPath } from '../../diagnostics/format';
import { listen } from '../../server/listen';
import { PasswordLock } from '../../server/password-lock';
import { Responder } from '../../server/responder';
import { siteService } from '../../server/service';
import { TokenReader } from '../../server/tokens';
import type { SiteLoadOptions } from '../../site/options';
import { ReloadableSite } from '../../site/reloadable-site';
import { SiteIndex } from '../../inventory/site-index';
import type { CliCommand } from '../command';
import { type GhostAssetsFlag, withGhostAssets, withGhostAssetsFlag } from '../ghost-assets-flag';
import { log, print, printOnce, routesInUse } from '../output';
import { privateSiteProblems, type PublicFlag, withPublicFlag } from '../private-site';
import { stopSignal } from '../signals';
import {
  type AddressFlags,
  type MemberFlag,
  type SiteFlags,
  siteOptions,
  wholeNumber,
  withAddressFlags,
  withMemberFlag,
  withSiteFlags,
} from '../site-flags';

interface ServeFlags extends SiteFlags, MemberFlag, AddressFlags, GhostAssetsFlag, PublicFlag {
  readonly maxAge?: number;
  readonly password?: string;
  readonly admin?: string;
  readonly jwks?: string;
  readonly issuer?: string;
  readonly audience?: string;
}

const YEAR = 31_536_000;
/** Longer than a load balancer's idle timeout, so we never close a connection it will reuse. */
const IDLE_MS = 75_000;

export const command: CliCommand<ServeFlags> = {
  define: (parser) =>
    withAddressFlags(withMemberFlag(withGhostAssetsFlag(withPublicFlag(withSiteFlags(parser)))))
      .description('serve the site over HTTP')
      .argument('<theme>', "the theme's folder or zip")
      .option('--max-age <seconds>', "how long a CDN may keep a visitor's page", wholeNumber(YEAR))
      .addOption(
        new Option('--password <text>', 'make the site private, with this password')
          .env('PLANCHETTE_PASSWORD')
          .conflicts(['public', 'maxAge']),
      )
      .option('--admin <dir>', "take uploads through Ghost's Admin API, and keep them here")
      // Does nothing, but scripts pass it.
      .addOption(new Option('--steady').hideHelp())
      .addOption(
        new Option('--jwks <url-or-file>', "the keys that sign members' tokens").conflicts(
          'member',
        ),
      )
      .option('--issuer <iss>', 'the issuer that a token must name')
      .option('--audience <aud>', 'the audience that a token must name'),

  notFromFoundConfig: ['--admin'],

  async run([theme = ''], flags) {
    const report = printOnce();
    const tokens = tokenReader(flags, report);
    const given = await withGhostAssets(siteOptions(theme, flags), flags);
    // The port comes first, because the default URL names it. Early requests wait for the site.
    const listening = await listen(flags.port, flags.host, IDLE_MS);
    let reloadable: ReloadableSite | undefined;
    try {
      const url = given.url ?? listening.origin;
      const lock = passwordLock(flags, url);
      const toLoad = { ...given, url, privateFeedKey: lock?.feedKey };
      const admin = flags.admin === undefined ? undefined : openAdmin(flags.admin, toLoad, report);
      const opening = admin ? admin.then(({ site }) => site) : ReloadableSite.open(toLoad);
      const options = { report, maxAge: flags.maxAge, variesByMember: !!tokens };
      const ready = opening.then((opened) => new Responder(opened, options));
      listening.serve(siteService(ready, report, tokens, lock, admin));

      [reloadable] = await Promise.all([opening, ready]);
      const site = reloadable.current;
      const stopped = stopSignal();
      const address = listening.origin + site.config.url.to('/');
      const isExposed = site.parts.content.records.isPrivate && !lock;
      for (const each of privateSiteProblems(isExposed, flags)) {
        report({ ...each, severity: 'warning' });
      }
      print(`Serving ${displayPath(site.config.theme)} with ${routesInUse(site)} at ${address}`);
      if (lock) print(`It is private. Its feed is at ${address}${site.privateFeedKey}/rss/`);
      if (flags.admin) print(`It takes uploads, and keeps them in ${displayPath(flags.admin)}`);
      new SiteIndex(site).diagnostics().forEach(report);
      await stopped;
      return 0;
    } finally {
      await listening.close();
      await reloadable?.close();
    }
  },
};

async function openAdmin(
  folder: string,
  options: SiteLoadOptions,
  report: Report,
): Promise<AdminServer> {
  if (!folder.trim()) {
    const hint = 'Name a folder to keep the uploads in.';
    throw new PlanchetteError({ code: 'bad-option', message: '--admin is empty.', hint });
  }
  // Loaded only here, since it brings the rules of `check` with it.
  const { AdminServer } = await import('../../admin/server');
  return AdminServer.open(folder, options, { env: process.env, now: Date.now, report, log });
}

function passwordLock({ password }: ServeFlags, url: string): PasswordLock | undefined {
  if (password === undefined) return undefined;
  if (password.trim()) return new PasswordLock(password, new SiteUrl(url));
  throw new PlanchetteError({
    code: 'bad-option',
    message: 'The password is empty.',
    hint: 'Give --password or PLANCHETTE_PASSWORD a value, or leave both out for a public site.',
  });
}

function tokenReader(
  { jwks, issuer, audience }: ServeFlags,
  report: Report,
): TokenReader | undefined {
  if (jwks === undefined && issuer === undefined && audience === undefined) return undefined;
  if (!jwks || !issuer || !audience) {
    throw new PlanchetteError({
      code: 'bad-option',
      message: '--jwks, --issuer and --audience go together.',
      hint: 'Without all three, a token meant for another site would be accepted.',
    });
  }
  return new TokenReader({ jwks, issuer, audience }, report);
}
