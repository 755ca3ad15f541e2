import fs from 'node:fs';
import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import { ReloadableSite } from '../site/reloadable-site';
import type { SiteLoadOptions } from '../site/options';
import { PART_NAMES, type PartName } from '../site/parts';
import type { SiteState } from '../site/site-state';
import { diagnosticOf } from './diagnostics';

/** A folder with no templates is the wrong one, and Node loads a plugin's file only once. */
const FATAL_CODES = /^not-a-theme$|plugin/;

/** A site that may be broken from the start, and the errors that keep it from being up to date. */
export class Loader {
  private reloadable: ReloadableSite | undefined;
  private failed = new Map<PartName, Diagnostic>();

  constructor(private readonly options: SiteLoadOptions) {}

  /** The last site that loaded, if any has. */
  get current(): SiteState | undefined {
    return this.reloadable?.current;
  }

  failures(): Diagnostic[] {
    return [...this.failed.values()];
  }

  /** Throws only for a mistake in the command line, which no edit would fix. */
  async start(): Promise<void> {
    await this.load(PART_NAMES);
    const [failure] = this.failures();
    if (!failure) return;
    const isInFile = failure.file !== undefined && fs.existsSync(failure.file);
    if (!isInFile || FATAL_CODES.test(failure.code)) throw new PlanchetteError(failure);
  }

  /** Also retries what failed before: one part can fail because of an error in another's file. */
  async load(names: readonly PartName[]): Promise<void> {
    const wanted = PART_NAMES.filter((name) => names.includes(name) || this.failed.has(name));
    try {
      if (this.reloadable) {
        this.failed = await this.reloadable.reload(wanted, { acceptBrokenTemplates: true });
      } else {
        this.reloadable = await ReloadableSite.open(this.options);
        this.failed = new Map();
      }
    } catch (error) {
      this.failed = new Map(wanted.map((name) => [name, diagnosticOf(error)]));
    }
  }

  async close(): Promise<void> {
    await this.reloadable?.close();
  }
}
