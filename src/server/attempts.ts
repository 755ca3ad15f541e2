import { BoundedCache, MB } from '../cache/bounded-cache';

const MAX_FAILURES = 10;
const WINDOW_MS = 15 * 60_000;

interface Failures {
  readonly since: number;
  readonly count: number;
}

/** Counts each client's wrong passwords, so that guessing takes too long. */
export class Attempts {
  private readonly failures = new BoundedCache<Failures>(4 * MB);

  constructor(private readonly now: () => number) {}

  /** The seconds until this client may try again; 0 if it may now. */
  secondsToWait(client: string): number {
    const { since, count } = this.current(client);
    return count < MAX_FAILURES ? 0 : Math.ceil((since + WINDOW_MS - this.now()) / 1000);
  }

  addFailure(client: string): void {
    const { since, count } = this.current(client);
    this.failures.set(client, { since, count: count + 1 });
  }

  private current(client: string): Failures {
    const known = this.failures.get(client);
    return known && this.now() < known.since + WINDOW_MS ? known : { since: this.now(), count: 0 };
  }
}
