/** What a build keeps for the next one, and its form as text. */
import type { DependencyReading } from '../../cache/dependencies';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { LinkTarget } from '../../links/collector';
import type { Job, JobResult } from '../job';
import type { SiteDigests } from './site-digests';

export interface RecordedFile {
  readonly bytes: number;
  readonly checksum: string;
  /** Of the file in the output, when the build ended. */
  readonly stamp: string;
}

/** The result of a job that need not run again while its readings hold. */
export type RecordedJob = Required<
  Pick<JobResult, 'readings' | 'links' | 'diagnostics' | 'hasSourceUrl'>
>;

export interface BuildRecord {
  readonly site: SiteDigests;
  /** By `keyOf` the job. */
  readonly jobs: ReadonlyMap<string, RecordedJob>;
  readonly files: ReadonlyMap<string, RecordedFile>;
}

/** Pages share most of their readings, links and diagnostics, so a job gives each by its index. */
interface RecordJson {
  readonly version: number;
  readonly site: SiteDigests;
  readonly jobs: [
    key: string,
    readings: number[],
    links: number[],
    diagnostics: number[],
    hasSourceUrl: boolean,
  ][];
  readonly files: [string, RecordedFile][];
  readonly readings: DependencyReading[];
  readonly links: LinkTarget[];
  readonly diagnostics: Diagnostic[];
}

const VERSION = 1;

export function keyOf({ kind, address, file, htmlCopy = '' }: Job): string {
  return `${kind} ${address}\n${file}\n${htmlCopy}`;
}

export function recordText({ site, jobs, files }: BuildRecord): string {
  const readings = new ItemList<DependencyReading>(
    ({ dependency, digest }) => `${dependency} ${digest}`,
  );
  const links = new ItemList<LinkTarget>(({ pathname, isGuess }) => `${isGuess} ${pathname}`);
  const diagnostics = new ItemList<Diagnostic>((each) => JSON.stringify(each));
  const json: RecordJson = {
    version: VERSION,
    site,
    jobs: [...jobs].map(([key, job]) => [
      key,
      job.readings.map(readings.indexOf),
      job.links.map(links.indexOf),
      job.diagnostics.map(diagnostics.indexOf),
      job.hasSourceUrl,
    ]),
    files: [...files],
    readings: readings.items,
    links: links.items,
    diagnostics: diagnostics.items,
  };
  return JSON.stringify(json);
}

/** `text` is as `recordText` of some release gave it. Undefined for another version. */
export function parseRecord(text: string): BuildRecord | undefined {
  const json = JSON.parse(text) as RecordJson;
  if (json.version !== VERSION) return undefined;
  const pick = <Item>(items: readonly Item[], indexes: readonly number[]): Item[] =>
    indexes.map((index) => items[index] as Item);
  const jobs = json.jobs.map(
    ([key, readings, links, diagnostics, hasSourceUrl]): [string, RecordedJob] => [
      key,
      {
        readings: pick(json.readings, readings),
        links: pick(json.links, links),
        diagnostics: pick(json.diagnostics, diagnostics),
        hasSourceUrl,
      },
    ],
  );
  return { site: json.site, jobs: new Map(jobs), files: new Map(json.files) };
}

/** Holds each item once. Equal items are mostly one object, but not those from different threads. */
class ItemList<Item> {
  readonly items: Item[] = [];
  private readonly byObject = new Map<Item, number>();
  private readonly byKey = new Map<string, number>();

  constructor(private readonly keyOf: (item: Item) => string) {}

  readonly indexOf = (item: Item): number => {
    let index = this.byObject.get(item);
    if (index === undefined) {
      const key = this.keyOf(item);
      index = this.byKey.get(key) ?? this.items.push(item) - 1;
      this.byKey.set(key, index);
      this.byObject.set(item, index);
    }
    return index;
  };
}
