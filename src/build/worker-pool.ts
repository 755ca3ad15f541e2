import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { PlanchetteError, type Problem } from '../diagnostics/diagnostic';
import type { Overrides, SiteLoadOptions } from '../site/options';
import type { Job } from './job';
import type { WriteResult, PageWriter } from './page-writer';
import type { Progress } from './progress';
import { type Batch, closeQueue, type Queue, queueOf, processQueue } from './queue';
import type { StagingPaths } from './staging-folder';

export interface WorkerSetup {
  readonly options: SiteLoadOptions;
  readonly overrides: Overrides;
  readonly paths: StagingPaths;
  /** From 1, since the main thread works too. */
  readonly thread: number;
}

export type WorkerMessage = { readonly batch: Batch } | { readonly problem: Problem };

/** This thread and its workers, each of which opens the site for itself. */
export class WorkerPool {
  private readonly workers: Worker[] = [];
  private readonly batches: Batch[] = [];
  private readonly exits: Promise<unknown>[] = [];
  private queue: Queue | undefined;
  private done = 0;
  private failure: unknown;
  private wake = (): void => undefined;

  constructor(private readonly setup: Omit<WorkerSetup, 'thread'>) {}

  get size(): number {
    return this.workers.length + 1;
  }

  growTo(threads: number): void {
    while (this.size < threads) {
      const workerData: WorkerSetup = { ...this.setup, thread: this.size };
      const worker = new Worker(path.join(__dirname, 'worker.js'), { workerData });
      worker.on('error', (error) => this.fail(error));
      worker.on('exit', (code) => code && this.fail(new Error(`A thread ended with code ${code}`)));
      worker.on('message', (message: WorkerMessage) => {
        if ('batch' in message) this.receive(message.batch);
        else this.fail(new PlanchetteError(message.problem));
      });
      this.workers.push(worker);
      this.exits.push(new Promise((resolve) => worker.on('exit', resolve)));
    }
  }

  /** In the order of the jobs, whichever thread did them. */
  async run(
    jobs: readonly Job[],
    writer: PageWriter,
    progress: Progress,
    signal?: AbortSignal,
  ): Promise<WriteResult[]> {
    const queue = (this.queue = queueOf(jobs, this.size));
    for (const worker of this.workers) worker.postMessage(queue);
    signal?.addEventListener('abort', () => this.wake());
    const checkProgress = (): void => {
      signal?.throwIfAborted();
      if (this.failure) throw this.failure;
      progress('Pages and assets', this.done, jobs.length);
    };
    for await (const batch of processQueue(queue, 0, writer)) {
      this.receive(batch);
      // Rendering never waits, so messages and signals need their turn.
      await setImmediate();
      checkProgress();
    }
    for (checkProgress(); this.done < jobs.length; checkProgress()) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    if (this.hasPlugins) await this.stop();
    checkProgress();
    return this.batches.sort((a, b) => a.start - b.start).map(({ result }) => result);
  }

  /** Workers with plugins are left to deactivate them. Others may still be loading, and are terminated. */
  async stop(): Promise<void> {
    const { queue } = this;
    if (queue) closeQueue(queue);
    for (const worker of this.workers) {
      if (!this.hasPlugins) void worker.terminate();
      else if (!queue) worker.postMessage(queueOf([]));
    }
    await Promise.all(this.exits);
  }

  private get hasPlugins(): boolean {
    return !!this.setup.options.plugins?.length;
  }

  private receive(batch: Batch): void {
    this.batches.push(batch);
    this.done += batch.count;
    this.wake();
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    this.wake();
  }
}
