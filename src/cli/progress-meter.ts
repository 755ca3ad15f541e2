import type { Progress } from '../build/progress';

type Stream = Pick<NodeJS.WriteStream, 'write' | 'isTTY' | 'columns'>;

const BAR_WIDTH = 24;
const PLAIN_STEPS = 4;
/** A smaller job is over at once, so only its last line is printed. */
const MIN_TOTAL_FOR_STEPS = 500;
const CLEAR_LINE = '\r\x1b[K';

/** A bar that redraws itself on a terminal, and a few plain lines in a log. */
export class ProgressMeter {
  private readonly isLive: boolean;
  private shown = '';

  constructor(
    private readonly stream: Stream,
    env: NodeJS.ProcessEnv,
  ) {
    this.isLive = stream.isTTY && !env.CI && env.TERM !== 'dumb';
  }

  readonly show: Progress = (step, done, total) => {
    const steps = this.isLive ? 100 : total < MIN_TOTAL_FOR_STEPS ? 1 : PLAIN_STEPS;
    const reached = Math.floor((done / total) * steps);
    const state = `${step} ${reached}`;
    if (state === this.shown || total === 0) return;
    this.shown = state;
    if (this.isLive) {
      const bar = '#'.repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
      const line = `${step} [${bar}] ${done}/${total}`;
      this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    } else if (reached > 0) {
      this.stream.write(`${step}: ${done} of ${total}\n`);
    }
  };

  /** Call before anything else is printed. */
  clear(): void {
    if (!this.isLive || !this.shown) return;
    this.stream.write(CLEAR_LINE);
    this.shown = '';
  }
}
