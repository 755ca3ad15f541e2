import { displayPath } from '../../diagnostics/format';
import { createApp } from '../../server/app';
import { FirstSight } from '../../server/first-sight';
import { listen } from '../../server/listen';
import { Responder } from '../../server/responder';
import { send } from '../../server/send';
import { LiveSite } from '../../site/live-site';
import { Survey } from '../../site/survey';
import type { CliCommand } from '../command';
import { print, printOnce, routesInUse } from '../output';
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

interface Flags extends SiteFlags, MemberFlag, AddressFlags {
  readonly maxAge?: number;
  readonly steady?: boolean;
}

const YEAR = 31_536_000;

export const command: CliCommand<Flags> = {
  define: (parser) =>
    withAddressFlags(withMemberFlag(withSiteFlags(parser)))
      .description('serve the site over HTTP')
      .argument('<theme>', "the theme's folder")
      .option('--max-age <seconds>', "how long a CDN may keep a visitor's page", wholeNumber(YEAR))
      .option('--steady', "leave out Ghost's quirk on the first page that shares a wide image"),

  async run([theme = ''], flags) {
    // The port comes first, because the default URL names it. Early requests wait for the site.
    const listening = await listen(flags.port, flags.host);
    try {
      const report = printOnce();
      const opening = LiveSite.open(siteOptions(theme, { url: listening.origin, ...flags }));
      const firstSight = flags.steady ? undefined : new FirstSight();
      const ready = opening.then(
        (live) => new Responder(live, { report, maxAge: flags.maxAge, firstSight }),
      );
      const app = createApp(async (request, response) => {
        await send(request, response, await (await ready).answer(request.method, request.url));
      }, report);
      listening.server.on('request', app);

      const [{ current: site }] = await Promise.all([opening, ready]);
      const stopped = stopSignal();
      const address = listening.origin + site.config.url.to('/');
      print(`Serving ${displayPath(theme)} with ${routesInUse(site)} at ${address}`);
      new Survey(site).diagnostics().forEach(report);
      await stopped;
      return 0;
    } finally {
      await listening.close();
    }
  },
};
