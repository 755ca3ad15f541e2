import { messageOf, type Report } from '../diagnostics/diagnostic';
import type { ReloadableSite } from '../site/reloadable-site';

/** Loads the content again. However many ask during one load, just one more follows it. */
export class ContentRefresh {
  private isRunning = false;
  private isWanted = false;

  constructor(
    private readonly site: Pick<ReloadableSite, 'reload' | 'current'>,
    private readonly report: Report,
    private readonly log: (line: string) => void,
  ) {}

  request(): void {
    this.isWanted = true;
    if (!this.isRunning) void this.run();
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.isWanted) {
      this.isWanted = false;
      const isFresh = await this.load().catch((error: unknown) => {
        const message = `Loading the content failed: ${messageOf(error)}`;
        this.report({ code: 'internal-error', severity: 'error', message });
        return false;
      });
      // A diagnostic is printed only once, and so cannot tell of a second failure.
      this.log(`Webhook: the content ${isFresh ? 'was' : 'could not be'} loaded again.`);
    }
    this.isRunning = false;
  }

  private async load(): Promise<boolean> {
    const failure = (await this.site.reload(['content'])).get('content');
    const found = failure ? [failure] : this.site.current.parts.content.diagnostics;
    for (const each of found) this.report(each);
    return !failure && !found.some(({ code }) => code === 'offline-copy');
  }
}
