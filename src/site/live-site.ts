import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import { type Overrides, settleOptions, type SiteOptions } from './options';
import { Painter } from './painter';
import { loadPart, loadParts, PART_NAMES, type PartName } from './parts';
import { Publication } from './publication';

/** The publication now in force, and the way to a newer one. */
export class LiveSite {
  private reloading: Promise<unknown> = Promise.resolve();

  private constructor(private publication: Publication) {}

  /** Throws a PlanchetteError if any part cannot be loaded. */
  static async open(options: SiteOptions, overrides?: Overrides): Promise<LiveSite> {
    const config = settleOptions(options);
    const parts = await loadParts(config);
    const painter = await Painter.start(config);
    try {
      return new LiveSite(new Publication(config, parts, painter, overrides));
    } catch (error) {
      await painter.plugins?.stop();
      throw error;
    }
  }

  get current(): Publication {
    return this.publication;
  }

  /** Deactivates the plugins. */
  async close(): Promise<void> {
    await this.reloading;
    await this.publication.painter.plugins?.stop();
  }

  /** Reads these parts again. One that fails stays as it was, and its error is returned. */
  reload(names: readonly PartName[] = PART_NAMES): Promise<Map<PartName, Diagnostic>> {
    // One at a time, so that a slow reload cannot overwrite a later one.
    const done = this.reloading.then(() => this.swap(names));
    this.reloading = done.catch(() => undefined);
    return done;
  }

  private async swap(names: readonly PartName[]): Promise<Map<PartName, Diagnostic>> {
    const failures = new Map<PartName, Diagnostic>();
    let next = this.publication;
    for (const name of names) {
      try {
        const { config, parts, painter, overrides } = next;
        const fresh = await loadPart(name, config, parts);
        next = new Publication(config, { ...parts, ...fresh }, painter, overrides);
      } catch (error) {
        if (!(error instanceof PlanchetteError)) throw error;
        failures.set(name, error.diagnostic);
      }
    }
    this.publication = next;
    return failures;
  }
}
