import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { Scenarios } from '../scenarios/scenarios';
import type { SiteLoadOptions } from '../site/options';
import {
  diagnosticOf,
  uniqueDiagnostics,
  FailingPages,
  fileDiagnostics,
  isError,
  notYetReported,
} from './diagnostics';
import { unreachedTemplateErrors } from '../inventory/unreached-templates';
import { Inputs } from './inputs';
import { Loader } from './loader';
import type { Logger } from './logger';
import type { SiteVersions, Switches } from './protocol';
import { chooseReload, type ReloadKind } from './reload-kind';
import { type SiteView, applySwitches } from './switches';
import { unbuiltNotice } from './unbuilt-notice';
import { UrlIndexCache } from './url-index';
import { Watcher } from './watcher';

/** Lets the open page render before the rest of the site is checked. */
const SITE_CHECK_DELAY_MS = 150;

/** The site as it is being edited. Emits `update` when its versions or diagnostics may differ. */
export class Session extends EventEmitter<{ update: [] }> {
  versions: SiteVersions = { page: randomUUID(), styles: randomUUID() };
  /** Undefined while the site has never loaded. */
  view: SiteView | undefined;
  routerBuilds = 0;
  readonly inputs: Inputs;
  readonly loader: Loader;
  readonly urlIndexCache = new UrlIndexCache();
  private readonly watcher: Watcher;
  private readonly failingPages = new FailingPages();
  private readonly changedFiles = new Set<string>();
  private fileProblems: readonly Diagnostic[] = [];
  private siteProblems: readonly Diagnostic[] = [];
  private findings: readonly Diagnostic[] = [];
  private commandFailure: Diagnostic | undefined;
  private queue: Promise<void> = Promise.resolve();
  private siteCheckTimer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    options: SiteLoadOptions,
    readonly logger: Logger,
    private readonly scenarios = new Scenarios(),
  ) {
    super();
    this.setMaxListeners(0);
    this.inputs = new Inputs(options);
    this.loader = new Loader(options);
    this.watcher = new Watcher((files) => this.onFilesChanged(files), logger.warn);
  }

  /** `watching` resolves later, when the folders are scanned. No edit is lost meanwhile. */
  async start(): Promise<{ watching: Promise<void> }> {
    const since = Date.now();
    await this.loader.start();
    await this.refresh({});
    return { watching: yieldToEventLoop().then(() => this.watch(since)) };
  }

  /** All that is wrong with the site, whichever page is open. */
  diagnostics(): Diagnostic[] {
    const problems = this.problems();
    return [...problems, ...notYetReported(this.findings, problems)];
  }

  /** Why every page may look wrong, though it renders. */
  notices(): Diagnostic[] {
    const unbuilt = this.view && unbuiltNotice(this.view.site.parts.theme);
    return [this.commandFailure, unbuilt].filter((each) => each !== undefined);
  }

  recordCommandFailure(failure: Diagnostic): void {
    this.commandFailure = failure;
    this.logger.warn(failure);
    this.emit('update');
  }

  /** What loading and rendering report. Only these are logged: the inspector has room for the rest. */
  private problems(): Diagnostic[] {
    const { loader, fileProblems, siteProblems, failingPages } = this;
    return uniqueDiagnostics([
      ...loader.failures(),
      ...fileProblems,
      ...siteProblems,
      ...failingPages.errors(),
    ]);
  }

  recordRender(view: SiteView, url: string, diagnostics: readonly Diagnostic[]): void {
    if (view !== this.view) return;
    const failedBefore = this.failingPages.errors().length > 0;
    this.logger.warnings(diagnostics);
    this.failingPages.record(url, diagnostics);
    if (failedBefore || diagnostics.some(isError)) this.reportUpdate();
  }

  /** Rejects, and changes nothing, if `change` throws. */
  setSwitches(change: (view: SiteView) => Switches): Promise<void> {
    return this.enqueue(async () => {
      if (!this.view) return;
      await this.refresh(change(this.view));
      this.bumpVersion('page');
      this.reportUpdate();
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.queue;
    clearTimeout(this.siteCheckTimer);
    this.urlIndexCache.close();
    await Promise.all([this.watcher.close(), this.loader.close()]);
  }

  private async watch(since: number): Promise<void> {
    this.inputs.addContent(this.loader.current?.parts.content.watchPaths ?? []);
    if (!this.isClosed) await this.watcher.watch(this.inputs.roots(), since);
  }

  private enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(() => (this.isClosed ? undefined : work()));
    this.queue = done.catch(() => undefined);
    return done;
  }

  private onFilesChanged(files: readonly string[]): void {
    for (const file of files) {
      if (this.inputs.needsRestart(file)) this.logger.restartNeeded(this.inputs.displayName(file));
      if (this.inputs.partsOf(file).length > 0) this.changedFiles.add(file);
    }
    this.enqueue(() => this.reload()).catch((error) => this.logger.warn(diagnosticOf(error)));
  }

  private async reload(): Promise<void> {
    const files = [...this.changedFiles];
    if (files.length === 0) return;
    this.changedFiles.clear();
    const [started, since] = [performance.now(), Date.now()];
    const [routerBuilds, wasStale] = [this.routerBuilds, this.loader.failures().length > 0];
    const parts = new Set(files.flatMap((file) => this.inputs.partsOf(file)));
    await this.loader.load([...parts]);
    await this.refresh(this.view?.switches ?? {});

    const { kind, summary } = chooseReload({
      files,
      parts,
      wasStale,
      errors: [...this.loader.failures(), ...(this.view?.site.parts.theme.diagnostics() ?? [])],
      isRouterNew: this.routerBuilds > routerBuilds,
    });
    if (kind) this.bumpVersion(kind);
    const names = files.map((file) => this.inputs.displayName(file));
    this.logger.change(names, summary, performance.now() - started);
    this.reportUpdate();
    void this.watch(since);
  }

  private bumpVersion(kind: ReloadKind): void {
    this.versions = { ...this.versions, [kind]: randomUUID() };
  }

  private async refresh(switches: Switches): Promise<void> {
    const loaded = this.loader.current;
    const previous = this.view?.site;
    if (loaded) {
      const view = applySwitches(loaded, switches, this.scenarios);
      if (view.site.parts.routes.router !== previous?.parts.routes.router) this.routerBuilds++;
      this.fileProblems = fileDiagnostics(view.site);
      await this.failingPages.check(view.site, view.member);
      // An error must clear with the save that fixes it; a warning can wait for the site check.
      if (this.siteProblems.some(isError)) this.siteProblems = await this.findSiteProblems(view);
      this.view = view;
    }
    clearTimeout(this.siteCheckTimer);
    this.siteCheckTimer = setTimeout(() => void this.checkSite(this.view), SITE_CHECK_DELAY_MS);
  }

  /** Renders one page of each template, to find the errors that parsing cannot. */
  private async checkSite(view: SiteView | undefined): Promise<void> {
    const isCurrent = (): boolean => view === this.view && !this.isClosed;
    try {
      const urlIndex = view && (await this.urlIndexCache.get(view.site));
      for (const { urls } of urlIndex?.groups ?? []) {
        await yieldToEventLoop();
        await this.enqueue(async () => {
          if (view && isCurrent())
            await this.failingPages.check(view.site, view.member, urls.slice(0, 1));
        });
      }
      const problems = view && isCurrent() ? await this.findSiteProblems(view) : [];
      if (!isCurrent()) return;
      // Loaded only now, so that the first page does not wait for every rule.
      const { checkFindings } = await import('./check-findings');
      if (!isCurrent()) return;
      this.siteProblems = problems;
      this.findings = view ? checkFindings(view.site) : [];
      this.reportUpdate();
    } catch (error) {
      if (isCurrent()) this.logger.warn(diagnosticOf(error));
    }
  }

  private async findSiteProblems({ site }: SiteView): Promise<Diagnostic[]> {
    const urlIndex = await this.urlIndexCache.get(site);
    return [...urlIndex.diagnostics, ...(await unreachedTemplateErrors(site, urlIndex.groups))];
  }

  private reportUpdate(): void {
    const diagnostics = this.problems();
    this.logger.warnings(diagnostics);
    this.logger.errors(diagnostics.filter(isError));
    this.emit('update');
  }
}
