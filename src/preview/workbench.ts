import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { setImmediate as letRequestsIn } from 'node:timers/promises';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SiteOptions } from '../site/options';
import { AtlasKeeper } from './atlas';
import { dormantErrors } from './dormant';
import { diagnosticOf, distinct, FailingPages, fileDiagnostics, isError } from './health';
import { Inputs } from './inputs';
import type { Journal } from './journal';
import { Loader } from './loader';
import { outcomeOf } from './outcome';
import { type Switches, type View, viewOf } from './switches';
import { Watcher } from './watcher';

/** The open page is drawn first, and then the rest of the site is looked over. */
const SURVEY_DELAY_MS = 150;

/** The site as it is being edited. Emits `update` when its versions or diagnostics may differ. */
export class Workbench extends EventEmitter<{ update: [] }> {
  /** A page that was drawn under another version is out of date; or else only its CSS is. */
  versions = { page: randomUUID(), styles: randomUUID() };
  /** Undefined while the site has never loaded. */
  view: View | undefined;
  routerBuilds = 0;
  readonly inputs: Inputs;
  readonly loader: Loader;
  readonly atlases = new AtlasKeeper();
  private readonly watcher: Watcher;
  private readonly failing = new FailingPages();
  private readonly unread = new Set<string>();
  private ofFiles: readonly Diagnostic[] = [];
  private ofSurvey: readonly Diagnostic[] = [];
  private queue: Promise<void> = Promise.resolve();
  private surveyTimer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    options: SiteOptions,
    readonly journal: Journal,
  ) {
    super();
    this.setMaxListeners(0);
    this.inputs = new Inputs(options);
    this.loader = new Loader(options);
    this.watcher = new Watcher((files) => this.changed(files), journal.warn);
  }

  /** `watching` resolves later, when the folders are scanned. No edit is lost meanwhile. */
  async start(): Promise<{ watching: Promise<void> }> {
    const since = Date.now();
    await this.loader.start();
    await this.refresh({});
    return { watching: letRequestsIn().then(() => this.watch(since)) };
  }

  /** All that is wrong with the site, whichever page is open. */
  diagnostics(): Diagnostic[] {
    const { loader, ofFiles, ofSurvey, failing } = this;
    return distinct([...loader.failures(), ...ofFiles, ...ofSurvey, ...failing.errors()]);
  }

  /** Takes in what was found in drawing a page. */
  drawn(view: View, url: string, diagnostics: readonly Diagnostic[]): void {
    if (view !== this.view) return;
    const failedBefore = this.failing.errors().length > 0;
    this.journal.warnings(diagnostics);
    this.failing.note(url, diagnostics);
    if (failedBefore || diagnostics.some(isError)) this.announce();
  }

  /** Rejects, and changes nothing, if `change` throws. */
  setSwitches(change: (view: View) => Switches): Promise<void> {
    return this.inTurn(async () => {
      if (!this.view) return;
      await this.refresh(change(this.view));
      this.renew('page');
      this.announce();
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.queue;
    clearTimeout(this.surveyTimer);
    this.atlases.close();
    await Promise.all([this.watcher.close(), this.loader.close()]);
  }

  private async watch(since: number): Promise<void> {
    this.inputs.addContent(this.loader.current?.parts.content.watchPaths ?? []);
    if (!this.isClosed) await this.watcher.watch(this.inputs.roots(), since);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(() => (this.isClosed ? undefined : work()));
    this.queue = done.catch(() => undefined);
    return done;
  }

  private changed(files: readonly string[]): void {
    for (const file of files) {
      if (this.inputs.needsRestart(file)) this.journal.askForRestart(this.inputs.nameOf(file));
      if (this.inputs.partsOf(file).length > 0) this.unread.add(file);
    }
    this.inTurn(() => this.reload()).catch((error) => this.journal.warn(diagnosticOf(error)));
  }

  private async reload(): Promise<void> {
    const files = [...this.unread];
    if (files.length === 0) return;
    this.unread.clear();
    const [started, since] = [performance.now(), Date.now()];
    const [routerBuilds, wasStale] = [this.routerBuilds, this.loader.failures().length > 0];
    const parts = new Set(files.flatMap((file) => this.inputs.partsOf(file)));
    await this.loader.load([...parts]);
    await this.refresh(this.view?.switches ?? {});

    const { renews, summary } = outcomeOf({
      ...{ files, parts, wasStale },
      errors: [...this.loader.failures(), ...(this.view?.site.parts.theme.diagnostics() ?? [])],
      isRouterNew: this.routerBuilds > routerBuilds,
    });
    if (renews) this.renew(renews);
    const names = files.map((file) => this.inputs.nameOf(file));
    this.journal.change(names, summary, performance.now() - started);
    this.announce();
    void this.watch(since);
  }

  private renew(what: 'page' | 'styles'): void {
    this.versions = { ...this.versions, [what]: randomUUID() };
  }

  private async refresh(switches: Switches): Promise<void> {
    const loaded = this.loader.current;
    const previous = this.view?.site;
    if (loaded) {
      const view = viewOf(loaded, switches);
      if (loaded.parts.routes.router !== previous?.parts.routes.router) this.routerBuilds++;
      this.ofFiles = fileDiagnostics(view.site);
      await this.failing.probe(view.site, view.member);
      // An error must clear with the save that mends it; a warning can wait for the survey.
      if (this.ofSurvey.some(isError)) this.ofSurvey = await this.audit(view);
      this.view = view;
    }
    clearTimeout(this.surveyTimer);
    this.surveyTimer = setTimeout(() => void this.survey(this.view), SURVEY_DELAY_MS);
  }

  /** Draws one page of each template, to find the errors that parsing cannot. */
  private async survey(view: View | undefined): Promise<void> {
    const isCurrent = (): boolean => view === this.view && !this.isClosed;
    try {
      const atlas = view && (await this.atlases.of(view.site));
      for (const { urls } of atlas?.groups ?? []) {
        await letRequestsIn();
        await this.inTurn(async () => {
          if (view && isCurrent())
            await this.failing.probe(view.site, view.member, urls.slice(0, 1));
        });
      }
      const found = view && isCurrent() ? await this.audit(view) : [];
      if (!isCurrent()) return;
      this.ofSurvey = found;
      this.announce();
    } catch (error) {
      if (isCurrent()) this.journal.warn(diagnosticOf(error));
    }
  }

  private async audit({ site }: View): Promise<Diagnostic[]> {
    const atlas = await this.atlases.of(site);
    return [...atlas.diagnostics, ...(await dormantErrors(site, atlas))];
  }

  private announce(): void {
    const diagnostics = this.diagnostics();
    this.journal.warnings(diagnostics);
    this.journal.errors(diagnostics.filter(isError));
    this.emit('update');
  }
}
