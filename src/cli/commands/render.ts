import type { PageRoute } from '../../context/contexts';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { Trace } from '../../helpers/runtime/trace';
import { respondWithTemplate, templateNamed } from '../../inventory/chosen-template';
import { TemplateSamples } from '../../inventory/template-samples';
import { readerOf } from '../../preview/sample-subscriber';
import type { RenderResult, SiteResponse } from '../../render/response';
import { ReloadableSite } from '../../site/reloadable-site';
import type { SiteState } from '../../site/site-state';
import { respond, type RespondOptions } from '../../render/respond';
import { toResult } from '../../render/result';
import { describeRoute } from '../../context/describe-route';
import type { CliCommand } from '../command';
import { print, printOnce, log, routesInUse, write } from '../output';
import { inScenario, type ScenarioFlag, withScenarioFlag } from '../scenario-flag';
import {
  type MemberFlag,
  type SiteFlags,
  siteOptions,
  withMemberFlag,
  withSiteFlags,
} from '../site-flags';

interface RenderFlags extends SiteFlags, MemberFlag, ScenarioFlag {
  readonly template?: string;
  readonly explain?: boolean;
  readonly json?: boolean;
}

export const command: CliCommand<RenderFlags> = {
  define: (parser) =>
    withScenarioFlag(withMemberFlag(withSiteFlags(parser)))
      .description('print one page; exit 1 if its status is 4xx or 5xx')
      .argument('<theme>', "the theme's folder or zip")
      .argument('[path]', 'such as /about/ (default: the home page)')
      .option('--template <name>', 'render with this template; with no path, a page that suits it')
      .option('--explain', 'print the route, contexts, templates and classes, not the page')
      .option('--json', 'explain as JSON'),

  async run([theme = '', path], flags) {
    const reloadable = await ReloadableSite.open(siteOptions(theme, flags));
    const { site, scenario } = await inScenario(reloadable.current, flags);
    const trace = flags.explain ? new Trace() : undefined;
    const options = { trace, member: scenario.member && readerOf(scenario, site) };
    const result = await toResult(
      flags.template === undefined
        ? await respond(site, path ?? site.config.url.to('/'), options)
        : await respondAs(flags.template, site, path, options),
    );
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

async function respondAs(
  name: string,
  site: SiteState,
  path: string | undefined,
  options: RespondOptions,
): Promise<SiteResponse> {
  const { theme } = site.parts;
  const template = templateNamed(theme, name);
  const refuse = (message: string, hint: string): never => {
    throw new PlanchetteError({ code: 'bad-option', message, hint });
  };
  const sample =
    path === undefined
      ? (new TemplateSamples(site).of(template) ??
        refuse(
          `No page of this site has the data that ${template.name}.hbs needs.`,
          'Name a path, or pass --scenario default-routes if the routes leave posts with no address.',
        ))
      : { url: path, template: template.name };
  if (path === undefined) log(`${template.name}.hbs is shown with ${sample.url}`);
  const chosen = templateNamed(theme, sample.template);
  const response = await respondWithTemplate(site, sample.url, chosen, options);
  if (response.status !== 200 || response.template) return response;
  return refuse(`No template renders ${sample.url}.`, 'Name a page, or leave out --template.');
}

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
