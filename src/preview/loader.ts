import fs from 'node:fs';
import { type Diagnostic, PlanchetteError } from '../diagnostics/diagnostic';
import { LiveSite } from '../site/live-site';
import type { SiteOptions } from '../site/options';
import { PART_NAMES, type PartName } from '../site/parts';
import type { Publication } from '../site/publication';
import { diagnosticOf } from './diagnostics';

/** A folder with no templates is the wrong one, and Node loads a plugin's file only once. */
const FATAL_CODES = /^not-a-theme$|plugin/;

/** A site that may be broken from the start, and the errors that keep it from being up to date. */
export class Loader {
  private live: LiveSite | undefined;
  private failed = new Map<PartName, Diagnostic>();

  constructor(private readonly options: SiteOptions) {}

  /** The last site that loaded, if any has. */
  get current(): Publication | undefined {
    return this.live?.current;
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
      if (this.live) {
        this.failed = await this.live.reload(wanted);
      } else {
        this.live = await LiveSite.open(this.options);
        this.failed = new Map();
      }
    } catch (error) {
      this.failed = new Map(wanted.map((name) => [name, diagnosticOf(error)]));
    }
  }

  async close(): Promise<void> {
    await this.live?.close();
  }
}
