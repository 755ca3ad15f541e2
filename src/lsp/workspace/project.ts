import path from 'node:path';
import type { RuleContext } from '../../check/rule';
import { ruleContextOf } from '../../check/rule-context';
import { type Diagnostic, PlanchetteError } from '../../diagnostics/diagnostic';
import { isInside } from '../../files/folder';
import type { TextOverlay } from '../../files/overlay';
import { SiteIndex, type PageOutline } from '../../inventory/site-index';
import { routingProblems } from '../../inventory/routing-problems';
import { findUrls } from '../../inventory/urls';
import { loadPart, type SiteParts } from '../../site/parts';
import { SiteState } from '../../site/site-state';
import { once } from '../../util/once';
import type { Documents } from './documents';
import { type FixedParts, loadFixedParts } from './fixed-parts';
import type { ProjectSettings } from './settings';

/** Questions about every URL, which take long on a large site and which few keystrokes change. */
export interface RoutingFacts {
  readonly problems: () => readonly Diagnostic[];
  readonly outline: () => readonly PageOutline[];
}

/** A theme with its unsaved text, at one moment. */
export interface ProjectState {
  /** Undefined if the theme cannot be loaded at all. */
  readonly loaded?: RuleContext & { readonly routing: RoutingFacts };
  /** Why a file cannot be loaded. Its last good text, or an empty one, stands in for it. */
  readonly failures: readonly Diagnostic[];
  /** An empty text stands in for some file, so the rules would report what is not so. */
  readonly isIncomplete: boolean;
  readonly notes: readonly Diagnostic[];
}

export type LoadedProject = NonNullable<ProjectState['loaded']>;

const EMPTY = '{}';

/** One theme of the workspace. */
export class ThemeProject {
  private readonly fixed = once(() => loadFixedParts(this.folder, this.settings));
  private readonly lastGoodTexts = new Map<string, string>();
  private readonly changed = new Set<string>();
  private state?: Promise<ProjectState>;
  private parts?: SiteParts;
  private routing?: RoutingFacts & { readonly key: string };

  constructor(
    readonly folder: string,
    readonly configFile: string | undefined,
    readonly settings: ProjectSettings,
    private readonly documents: Documents,
  ) {}

  holds(file: string): boolean {
    return (
      isInside(this.folder, file) || [this.configFile, this.settings.site.routes].includes(file)
    );
  }

  isContent(file: string): boolean {
    const { content, redirects } = this.settings.site;
    const isRedirects =
      file === redirects || (this.holds(file) && /^redirects\./.test(path.basename(file)));
    return isRedirects || (!!content && isInside(content, file) && !file.endsWith('.hbs'));
  }

  invalidate(file: string): void {
    this.changed.add(file);
  }

  current(): Promise<ProjectState> {
    if (!this.state || this.changed.size > 0) {
      this.changed.clear();
      this.state = this.fixed().then((fixed) => this.load(fixed));
    }
    return this.state;
  }

  /** For a caller that reads this one file's text itself, and so need not wait for a new analysis. */
  async currentApartFrom(file: string): Promise<ProjectState> {
    const state = [...this.changed].every((each) => each === file) ? await this.state : undefined;
    const isUsable =
      state?.loaded && (!file.endsWith('.hbs') || state.loaded.map.theme.templateInFile(file));
    return isUsable ? state : this.current();
  }

  private async load(fixed: FixedParts): Promise<ProjectState> {
    const failures: Diagnostic[] = [];
    const { notes } = fixed;
    let overlay = this.documents.overlay();
    let isIncomplete = false;
    for (;;) {
      try {
        const site = await this.siteWith(fixed, overlay);
        if (!isIncomplete) this.keepGoodTexts(site, overlay);
        const loaded = { ...ruleContextOf(site), routing: this.routingOf(site, overlay) };
        return { loaded, failures, isIncomplete, notes };
      } catch (error) {
        if (!(error instanceof PlanchetteError)) throw error;
        const { file } = error.diagnostic;
        const isRepeated = failures.some((each) => each.file === file);
        if (!isRepeated) failures.push(error.diagnostic);
        if (!file || isRepeated) return { failures, isIncomplete: true, notes };
        isIncomplete ||= !this.lastGoodTexts.has(file);
        overlay = overlay.with(file, this.lastGoodTexts.get(file) ?? EMPTY);
      }
    }
  }

  private async siteWith(fixed: FixedParts, overlay: TextOverlay): Promise<SiteState> {
    const { content, redirects, renderer } = fixed;
    const config = { ...fixed.config, overlay };
    const previous = { ...this.parts, content, redirects } as SiteParts;
    const { theme } = await loadPart('theme', config, previous);
    const { routes } = await loadPart('routes', config, previous);
    this.parts = { theme, routes, content, redirects };
    return new SiteState(config, this.parts, renderer);
  }

  /** Only an open file is typed in, and so passes through states that cannot be read. */
  private keepGoodTexts({ parts, services }: SiteState, overlay: TextOverlay): void {
    const files = [
      path.join(this.folder, 'package.json'),
      parts.routes.file,
      services.translator.file,
    ];
    for (const file of files) {
      if (file && overlay.has(file)) this.lastGoodTexts.set(file, overlay.readText(file, 'file'));
    }
  }

  private routingOf(site: SiteState, overlay: TextOverlay): RoutingFacts {
    const { theme, routes } = site.parts;
    const text = routes.file && overlay.readText(routes.file, 'routes file');
    const key = JSON.stringify([text, theme.templateNames(), theme.config.postsPerPage]);
    if (this.routing?.key === key) return this.routing;
    this.routing = {
      key,
      problems: once(() => (routes.file ? routingProblems(site, findUrls(site)) : [])),
      outline: once(() => new SiteIndex(site).outline()),
    };
    return this.routing;
  }
}
