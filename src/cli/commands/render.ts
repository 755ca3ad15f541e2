import type { PageRoute } from '../../context/contexts';
import { Trace } from '../../helpers/runtime/trace';
import type { RenderResult } from '../../render/response';
import { ReloadableSite } from '../../site/reloadable-site';
import { respond } from '../../render/respond';
import { toResult } from '../../render/result';
import { describeRoute } from '../../context/describe-route';
import type { CliCommand } from '../command';
import { print, printOnce, log, routesInUse, write } from '../output';
import {
  type MemberFlag,
  type SiteFlags,
  siteOptions,
  withMemberFlag,
  withSiteFlags,
} from '../site-flags';

interface RenderFlags extends SiteFlags, MemberFlag {
  readonly explain?: boolean;
  readonly json?: boolean;
}

export const command: CliCommand<RenderFlags> = {
  define: (parser) =>
    withMemberFlag(withSiteFlags(parser))
      .description('print one page; exit 1 if its status is 4xx or 5xx')
      .argument('<theme>', "the theme's folder or zip")
      .argument('[path]', 'such as /about/ (default: the home page)')
      .option('--explain', 'print the route, contexts, templates and classes, not the page')
      .option('--json', 'explain as JSON'),

  async run([theme = '', path], flags) {
    const reloadable = await ReloadableSite.open(siteOptions(theme, flags));
    const site = reloadable.current;
    const trace = flags.explain ? new Trace() : undefined;
    const result = await toResult(await respond(site, path ?? site.config.url.to('/'), { trace }));
    const { status, contexts, template, candidates, bodyClasses, headers } = result;

    const { content, routes, redirects, theme: loaded } = site.parts;
    const ofInputs = [content, routes, redirects, loaded.config].flatMap(
      (each) => each.diagnostics,
    );
    [...ofInputs, ...site.diagnostics, ...result.diagnostics].forEach(printOnce());

    if (flags.json) {
      print(JSON.stringify({ status, contexts, template, candidates, bodyClasses }, null, 2));
    } else if (flags.explain) {
      print(explanation(result, trace?.route, routesInUse(site)));
    } else {
      write(result.body);
      if (status >= 300)
        log(`status ${status}${headers.location ? `: see ${headers.location}` : ''}`);
    }
    await reloadable.close();
    return status >= 400 ? 1 : 0;
  },
};

function explanation(result: RenderResult, route: PageRoute | undefined, routes: string): string {
  const { status, headers, contexts, template, candidates, bodyClasses } = result;
  const other = headers.location ? `a redirect to ${headers.location}` : headers['content-type'];
  const builtIn = route?.kind === 'error' ? 'the built-in error page' : 'none';
  const rows = {
    status,
    routes,
    route: route ? describeRoute(route) : other,
    contexts: contexts.join(', ') || 'none',
    candidates: candidates.map((name) => `${name}.hbs`).join(', ') || 'none',
    template: template ? `${template}.hbs` : builtIn,
    'body classes': bodyClasses.join(' ') || 'none',
  };
  return Object.entries(rows)
    .map(([name, value]) => `${name.padEnd(14)}${value}`)
    .join('\n');
}
