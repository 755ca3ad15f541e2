/** A query of a table, as JSON. */
export interface RecordedQuery {
  readonly filter?: unknown;
  readonly order?: string;
}

/** What `{{date}}` was asked for. Without an instant, it is about the present. */
export interface DateRequest {
  readonly instant?: number;
  /** Without one, the text says how long ago it was. */
  readonly format?: string;
  readonly locale: string;
  readonly zone: string;
}

/** All that a response can read, besides the settings, routes and options that every one reads. */
export type Dependency =
  | readonly [kind: 'row', table: string, values: Readonly<Record<string, string>>]
  | readonly [kind: 'rows', table: string, query: RecordedQuery, start: number, end: number | null]
  | readonly [kind: 'count', table: string, query: RecordedQuery]
  | readonly [kind: 'template' | 'asset' | 'image' | 'sitemap', name: string]
  | readonly [kind: 'date', request: DateRequest]
  | readonly [kind: 'tags and authors' | 'whole theme' | 'clock'];

/** A dependency as JSON, and a digest of what it gave. */
export interface DependencyReading {
  readonly dependency: string;
  readonly digest: string;
}

/** A value that pages share, and what it was made from. Each page that uses it reads that too. */
export interface Recorded<Value> {
  readonly value: Value;
  readonly readings: readonly DependencyReading[];
}

const NO_READINGS: readonly DependencyReading[] = [];

/** Records what each response of a build reads. Until it is started, it does nothing. */
export class DependencyRecorder {
  private readonly known = new Map<string, DependencyReading>();
  private digestOf: (dependency: string) => string = () => '';
  private current: Set<DependencyReading> | undefined;

  /** Before the first response, since what is cached earlier would have no record. */
  start(digestOf: (dependency: string) => string): void {
    this.digestOf = digestOf;
    this.current = new Set();
  }

  /** Call it before reading, so that a file that changes meanwhile is read again by the next build. */
  note(...dependency: Dependency): void {
    this.current?.add(this.readingOf(JSON.stringify(dependency)));
  }

  /** What a dependency gives in this build. */
  readingOf(dependency: string): DependencyReading {
    let reading = this.known.get(dependency);
    if (!reading) {
      reading = { dependency, digest: this.unrecorded(() => this.digestOf(dependency)) };
      this.known.set(dependency, reading);
    }
    return reading;
  }

  /** For work whose result a noted dependency stands for, whatever it reads on the way. */
  unrecorded<Value>(work: () => Value): Value {
    return this.within(undefined, work);
  }

  record<Value>(work: () => Value): Recorded<Value> {
    if (!this.current) return { value: work(), readings: NO_READINGS };
    const readings = new Set<DependencyReading>();
    try {
      return { value: this.within(readings, work), readings: [...readings] };
    } finally {
      this.repeat(readings);
    }
  }

  repeat(readings: Iterable<DependencyReading>): void {
    if (this.current) for (const reading of readings) this.current.add(reading);
  }

  /** What has been read since the last call. */
  take(): DependencyReading[] {
    const readings = [...(this.current ?? [])];
    this.current?.clear();
    return readings;
  }

  private within<Value>(readings: Set<DependencyReading> | undefined, work: () => Value): Value {
    const outer = this.current;
    this.current = readings;
    try {
      return work();
    } finally {
      this.current = outer;
    }
  }
}
