import { MB } from '../cache/bounded-cache';
import type { Place } from '../diagnostics/diagnostic';
import { Trace } from '../helpers/runtime/trace';
import type { SiteResponse } from '../render/response';
import { READERS } from '../site/members';
import { respond } from '../render/respond';
import type { Template } from '../themes/template';
import { type Findings, type Sighting, spotOf } from './findings';
import type { LinkList } from './links';
import { rehearse, rehearsalsOf } from './rehearsal';
import { type Subject, warning } from './rules/rule';
import { covering, dataTraits } from './sample';
import { pathsOf } from './tags';
import { type Variant, variantsOf } from './variants';

interface Stop {
  readonly url: string;
  readonly member: (typeof READERS)[number];
  /** To render the page with, in place of its own. */
  readonly template?: Template;
}

interface Visited extends Stop {
  readonly files: readonly Template[];
  /** Absent if an earlier stop has just the same. */
  readonly traits?: readonly string[];
  readonly cost: number;
}

// Work is counted in characters rendered, so that every machine checks the same pages.
const COST_OF_ANY_PAGE = 8000;
const AFFORDABLE = 12 * MB;

/** Renders pages in every view and under every setting, and keeps what they show. */
export class Tour {
  /** The files that rendered any part of any page. */
  readonly ran = new Set<Template>();
  /** Each set of files that rendered a whole page together. */
  readonly companies = new Map<string, readonly Template[]>();
  readonly missingTranslations = new Map<string, Place>();
  /** The spots of the `{{#get}}` tags that worked on some page. */
  readonly soundQueries = new Set<string>();
  renders = 0;
  private readonly visited: Visited[] = [];
  private readonly samples = new Map<string, string>();
  private readonly kindsMet = new Set<string>();
  private readonly namedFields: ReadonlySet<string>;

  constructor(
    private readonly subject: Subject,
    private readonly findings: Findings,
    private readonly links: LinkList,
  ) {
    const paths = subject.map.all().flatMap(([, tag]) => [...pathsOf(tag), ...tag.hash.keys()]);
    this.namedFields = new Set(paths.flatMap((path) => path.split(/[./]/)));
  }

  /** In each view, under the site's own settings. */
  async visit(url: string, template?: Template): Promise<void> {
    for (const member of READERS) {
      const stop = { url, member, template };
      const { page, trace, files } = await this.render(stop);
      const kind = trace.route?.kind === 'error' ? 'error' : page.contexts.join();
      if (page.status < 500 && !this.samples.has(kind)) this.samples.set(kind, url);

      const all = [kind, ...files.map(({ name }) => name), ...dataTraits(trace, this.namedFields)];
      const key = [member, ...all].join();
      const traits = this.kindsMet.has(key) ? undefined : all.map((t) => `${files[0]?.name} ${t}`);
      this.kindsMet.add(key);
      this.visited.push({ ...stop, files, traits, cost: COST_OF_ANY_PAGE + page.body.length });
    }
  }

  /** Tries the templates that this content never chooses, on a page of the right kind. */
  async rehearseTheRest(): Promise<void> {
    const unused = [...this.subject.map.tags.keys()].filter((each) => !this.ran.has(each));
    for (const { url, template } of rehearsalsOf(unused, this.samples)) {
      await this.visit(url, template);
    }
  }

  /** Renders again each page that a setting can change. Tells whether it took only a sample. */
  async varySettings(isExhaustive: boolean): Promise<boolean> {
    const plans = variantsOf(this.subject.site).map((variant) => ({
      variant,
      stops: this.visited.filter(({ files }) => files.some((file) => variant.readers.has(file))),
    }));
    const cost = plans.flatMap(({ stops }) => stops).reduce((sum, stop) => sum + stop.cost, 0);
    const isSampled = !isExhaustive && cost > AFFORDABLE;
    for (const { variant, stops } of plans) {
      for (const stop of isSampled ? sampleOf(stops, variant) : stops)
        await this.render(stop, variant);
    }
    return isSampled;
  }

  private async render(
    { url, member, template }: Stop,
    variant?: Variant,
  ): Promise<{ page: SiteResponse; trace: Trace; files: readonly Template[] }> {
    const { site } = variant ?? this.subject;
    const trace = new Trace();
    const page = template
      ? await rehearse(site, { url, template }, member, trace)
      : await respond(site, url, { member, trace });
    this.renders++;

    const names = [...trace.templates, ...trace.layouts, ...trace.partials];
    const files =
      this.companies.get(names.join()) ??
      names.flatMap((name) => site.parts.theme.files.get(name) ?? []);
    for (const file of files) if (file !== template) this.ran.add(file);
    if (page.status < 500) this.companies.set(names.join(), files);
    const when = [
      template && `rendered with ${template.name}.hbs`,
      member !== 'visitor' && `as a ${member} member`,
      variant && `with ${variant.label}`,
    ];
    this.keep(page, trace, files, { url, when: when.filter(Boolean).join(', ') || undefined });
    return { page, trace, files };
  }

  private keep(page: SiteResponse, trace: Trace, files: readonly Template[], seen: Sighting): void {
    for (const diagnostic of page.diagnostics) this.findings.addSeen(diagnostic, seen);
    for (const [key, place] of trace.missingTranslations) this.missingTranslations.set(key, place);
    for (const { place, error } of trace.queries) if (!error) this.soundQueries.add(spotOf(place));
    for (const { plugin, hook } of trace.pluginChanges) {
      const message = `The plugin "${plugin}" changes pages through "${hook}", and Ghost has no plugins.`;
      const hint = 'Look at the theme without the plugin.';
      this.findings.addSeen(warning('plugin-change', message, hint), seen);
    }
    if (page.template !== null && /html/.test(page.headers['content-type'] ?? '')) {
      this.links.collect(page.body.toString(), files, seen);
    }
  }
}

/** Every trait of every template, and each file that reads the setting in every view. */
function sampleOf(stops: readonly Visited[], { readers }: Variant): Visited[] {
  return covering(
    stops.filter(({ traits }) => traits),
    ({ traits = [], files, member }) => [
      ...traits,
      ...files.filter((file) => readers.has(file)).map(({ name }) => `${name} for ${member}`),
    ],
  );
}
