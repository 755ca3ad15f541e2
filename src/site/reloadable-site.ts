import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import type { Theme } from '../themes/theme';
import { type Overrides, resolveOptions, type SiteConfig, type SiteLoadOptions } from './options';
import { Renderer } from './renderer';
import { loadPart, loadParts, PART_NAMES, type PartName } from './parts';
import { SiteState } from './site-state';

interface ReloadOptions {
  /** For the preview, which shows a template's error on the pages that use it. */
  readonly acceptBrokenTemplates?: boolean;
}

const FILE_PARTS = ['theme', 'routes', 'redirects'] as const;

/** Other files to read some of the parts from. */
type PartFiles = Partial<Pick<SiteConfig, (typeof FILE_PARTS)[number]>>;

/** Holds the current site state, and replaces it on a reload. */
export class ReloadableSite {
  private reloading: Promise<unknown> = Promise.resolve();

  private constructor(private state: SiteState) {}

  /** Throws a PlanchetteError if any part cannot be loaded. */
  static async open(options: SiteLoadOptions, overrides?: Overrides): Promise<ReloadableSite> {
    const config = resolveOptions(options);
    const parts = await loadParts(config);
    const renderer = await Renderer.start(config);
    try {
      return new ReloadableSite(new SiteState(config, parts, renderer, overrides));
    } catch (error) {
      await renderer.plugins?.stop();
      throw error;
    }
  }

  get current(): SiteState {
    return this.state;
  }

  /** Deactivates the plugins. */
  async close(): Promise<void> {
    await this.reloading;
    await this.state.renderer.plugins?.stop();
  }

  /** Reads these parts again. One that fails stays as it was, and its error is returned. */
  reload(
    names: readonly PartName[] = PART_NAMES,
    options: ReloadOptions = {},
  ): Promise<Map<PartName, Diagnostic>> {
    return this.inTurn(() => this.swap(names, options));
  }

  /** The site as it would be with these files. Throws a PlanchetteError if one cannot be loaded. */
  async trial(files: PartFiles): Promise<SiteState> {
    const { renderer, overrides } = this.state;
    const config = { ...this.state.config, ...files };
    let { parts } = this.state;
    for (const name of FILE_PARTS.filter((each) => each in files)) {
      // A theme in another folder has no templates in common with this one.
      const previous = name === 'theme' ? undefined : parts;
      parts = { ...parts, ...(await loadPart(name, config, previous)) };
    }
    return new SiteState(config, parts, renderer, overrides);
  }

  /** Uses these files from now on. If one cannot be loaded, or `accept` throws, nothing changes. */
  replace<T>(files: PartFiles, accept: (next: SiteState) => T): Promise<T> {
    return this.inTurn(async () => {
      const next = await this.trial(files);
      const result = accept(next);
      this.state = next;
      return result;
    });
  }

  /** One at a time, so that a slow reload cannot overwrite a later one. */
  private inTurn<T>(change: () => Promise<T>): Promise<T> {
    const done = this.reloading.then(change);
    this.reloading = done.catch(() => undefined);
    return done;
  }

  private async swap(
    names: readonly PartName[],
    { acceptBrokenTemplates }: ReloadOptions,
  ): Promise<Map<PartName, Diagnostic>> {
    const failures = new Map<PartName, Diagnostic>();
    let next = this.state;
    for (const name of names) {
      try {
        const { config, parts, renderer, overrides } = next;
        const fresh = { ...parts, ...(await loadPart(name, config, parts)) };
        if (name === 'theme' && !acceptBrokenTemplates) refuseNewlyBroken(fresh.theme, parts.theme);
        next = new SiteState(config, fresh, renderer, overrides);
      } catch (error) {
        if (!(error instanceof PlanchetteError)) throw error;
        failures.set(name, error.diagnostic);
      }
    }
    this.state = next;
    return failures;
  }
}

/** A template that was broken already is no reason to hold back the fix of another. */
function refuseNewlyBroken(theme: Theme, previous: Theme): void {
  for (const [name, template] of theme.files) {
    const error = template.loadError();
    if (error && !previous.files.get(name)?.loadError()) throw error;
  }
}
