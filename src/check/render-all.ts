import { MB } from '../cache/bounded-cache';
import { Trace } from '../helpers/runtime/trace';
import { type SiteIndex, UNKNOWN_PATH } from '../inventory/site-index';
import { sampleUrlFor } from '../inventory/unreached-templates';
import { respond } from '../render/respond';
import type { SiteResponse } from '../render/response';
import { READERS } from '../site/members';
import { BlockCounts } from '../themes/compiler/block-counts';
import type { Template } from '../themes/template';
import { type Findings, type Occurrence, placeKey } from './findings';
import { PageLinks } from './page-links';
import type { RenderedSite } from './rendered-site';
import type { RuleContext } from './rule';
import { coveringSample, dataTraits } from './sample';
import { pathsOf } from './tags';
import { type Variant, variantsOf } from './variants';

interface PageRequest {
  readonly url: string;
  readonly member: (typeof READERS)[number];
  /** To render the page with, in place of its own. */
  readonly template?: Template;
}

interface CompletedRequest extends PageRequest {
  readonly files: readonly Template[];
  /** Absent if an earlier page has just the same. */
  readonly traits?: readonly string[];
  readonly cost: number;
}

interface TracedResponse {
  readonly response: SiteResponse;
  readonly trace: Trace;
  readonly files: readonly Template[];
}

// Work is counted in characters rendered, so that every machine checks the same pages.
const BASE_PAGE_COST = 8000;
const MAX_VARIANTS_COST = 12 * MB;

/** Renders each page for each reader and setting. The engine's diagnostics go to `findings`. */
export async function renderAll(
  context: RuleContext,
  siteIndex: SiteIndex,
  findings: Findings,
  { isExhaustive, blockCounts }: { isExhaustive: boolean; blockCounts?: BlockCounts },
): Promise<RenderedSite> {
  const urls = siteIndex.urls();
  const rendered: RenderedSite = {
    urls,
    usedFiles: new Set(),
    fileSets: new Map(),
    missingTranslations: new Map(),
    workingQueries: new Set(),
    pluginChanges: [],
    links: new PageLinks(context.site, new Set([...urls, ...siteIndex.feedUrls()])),
    renderCount: 0,
    hasFailedPages: false,
    isSampled: false,
  };
  const run = new RenderRun(context, findings, rendered, blockCounts);
  for (const url of [...urls, context.site.config.url.to(UNKNOWN_PATH)])
    await run.renderForEachReader(url);
  await run.renderUnreachedTemplates();
  await run.renderVariants(isExhaustive);
  return rendered;
}

class RenderRun {
  private readonly completed: CompletedRequest[] = [];
  private readonly sampleUrls = new Map<string, string>();
  private readonly seenTraits = new Set<string>();
  private readonly namedFields: ReadonlySet<string>;

  constructor(
    private readonly context: RuleContext,
    private readonly findings: Findings,
    private readonly rendered: RenderedSite,
    private readonly blockCounts: BlockCounts | undefined,
  ) {
    const paths = context.map.all().flatMap(([, tag]) => [...pathsOf(tag), ...tag.hash.keys()]);
    this.namedFields = new Set(paths.flatMap((path) => path.split(/[./]/)));
  }

  async renderForEachReader(url: string, template?: Template): Promise<void> {
    for (const member of READERS) {
      const request = { url, member, template };
      const { response, trace, files } = await this.render(request);
      const kind = trace.route?.kind === 'error' ? 'error' : response.contexts.join();
      if (response.status < 500 && !this.sampleUrls.has(kind)) this.sampleUrls.set(kind, url);

      const all = [kind, ...files.map(({ name }) => name), ...dataTraits(trace, this.namedFields)];
      const key = [member, ...all].join();
      const traits = this.seenTraits.has(key)
        ? undefined
        : all.map((trait) => `${files[0]?.name} ${trait}`);
      this.seenTraits.add(key);
      this.completed.push({
        ...request,
        files,
        traits,
        cost: BASE_PAGE_COST + response.body.length,
      });
    }
  }

  async renderUnreachedTemplates(): Promise<void> {
    const requests = [...this.context.map.tags.keys()]
      .filter((template) => !this.rendered.usedFiles.has(template))
      .map((template) => ({ template, url: sampleUrlFor(template.name, this.sampleUrls) }));
    for (const { url, template } of requests)
      if (url) await this.renderForEachReader(url, template);
  }

  /** Renders again each page that a custom setting can change. */
  async renderVariants(isExhaustive: boolean): Promise<void> {
    const plans = variantsOf(this.context.site).map((variant) => ({
      variant,
      requests: this.completed.filter(({ files }) =>
        files.some((file) => variant.affectedFiles.has(file)),
      ),
    }));
    const total = plans
      .flatMap(({ requests }) => requests)
      .reduce((sum, { cost }) => sum + cost, 0);
    this.rendered.isSampled = !isExhaustive && total > MAX_VARIANTS_COST;
    for (const { variant, requests } of plans) {
      const chosen = this.rendered.isSampled ? sampleOf(requests, variant) : requests;
      for (const request of chosen) await this.render(request, variant);
    }
  }

  private async render(
    { url, member, template }: PageRequest,
    variant?: Variant,
  ): Promise<TracedResponse> {
    const { site } = variant ?? this.context;
    const { fileSets, usedFiles } = this.rendered;
    const trace = new Trace(this.blockCounts && new BlockCounts());
    const response = await respond(site, url, { member, trace, template });
    this.rendered.renderCount++;
    if (response.status >= 500) this.rendered.hasFailedPages = true;
    if (trace.blockCounts) this.blockCounts?.add(trace.blockCounts);

    const names = [...trace.templates, ...trace.layouts, ...trace.partials];
    const files =
      fileSets.get(names.join()) ?? names.flatMap((name) => site.parts.theme.files.get(name) ?? []);
    for (const file of files) if (file !== template) usedFiles.add(file);
    if (response.status < 500) fileSets.set(names.join(), files);
    const when = [
      template && `rendered with ${template.name}.hbs`,
      member !== 'visitor' && `as a ${member} member`,
      variant && `with ${variant.label}`,
    ];
    const result = { response, trace, files };
    this.record(result, { url, when: when.filter(Boolean).join(', ') || undefined });
    return result;
  }

  private record({ response, trace, files }: TracedResponse, seenOn: Occurrence): void {
    const { missingTranslations, workingQueries, pluginChanges, links } = this.rendered;
    for (const diagnostic of response.diagnostics) this.findings.addSeen(diagnostic, seenOn);
    for (const [key, place] of trace.missingTranslations) missingTranslations.set(key, place);
    for (const { place, error } of trace.queries) if (!error) workingQueries.add(placeKey(place));
    for (const { plugin, hook } of trace.pluginChanges)
      pluginChanges.push({ plugin, hook, seenOn });
    if (response.template !== null && /html/.test(response.headers['content-type'] ?? '')) {
      links.collect(response.body.toString(), files, seenOn);
    }
  }
}

/** Every trait of every template, and each file that reads the setting, for every reader. */
function sampleOf(
  requests: readonly CompletedRequest[],
  { affectedFiles }: Variant,
): CompletedRequest[] {
  return coveringSample(
    requests.filter(({ traits }) => traits),
    ({ traits = [], files, member }) => [
      ...traits,
      ...files.filter((file) => affectedFiles.has(file)).map(({ name }) => `${name} for ${member}`),
    ],
  );
}
