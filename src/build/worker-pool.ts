import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { PlanchetteError, type Problem } from '../diagnostics/diagnostic';
import type { Overrides, SiteLoadOptions } from '../site/options';
import type { Job, JobResult } from './job';
import type { PageWriter } from './page-writer';
import type { Progress } from './progress';
import { type Batch, closeQueue, type Queue, queueOf, processQueue } from './queue';
import type { StagingPaths } from './staging-folder';

export interface WorkerSetup {
  readonly options: SiteLoadOptions;
  readonly overrides: Overrides;
  readonly paths: StagingPaths;
  readonly queue: Queue;
  /** From 1, since the main thread works too. */
  readonly thread: number;
}

export type WorkerMessage = { readonly batch: Batch } | { readonly problem: Problem };

/** This thread and its workers, which open the site with the content that this one has loaded. */
export class WorkerPool {
  private readonly workers: Worker[] = [];
  private readonly batches: Batch[] = [];
  private readonly exits: Promise<unknown>[] = [];
  private readonly queue: Queue;
  private done = 0;
  private failure: unknown;
  private wake = (): void => undefined;
  private readonly hasPlugins: boolean;

  constructor(setup: Omit<WorkerSetup, 'queue' | 'thread'>, jobs: readonly Job[], threads: number) {
    this.queue = queueOf(jobs, threads);
    this.hasPlugins = !!setup.options.plugins?.length;
    for (let thread = 1; thread < threads; thread++)
      this.startWorker({ ...setup, queue: this.queue, thread });
  }

  /** In the order of the jobs, whichever thread did them. */
  async run(writer: PageWriter, progress: Progress, signal?: AbortSignal): Promise<JobResult[]> {
    const { queue } = this;
    const { jobs } = queue;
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
      await this.nextEvent(signal);
    }
    if (this.hasPlugins) await this.stop();
    checkProgress();
    return this.batches.sort((a, b) => a.start - b.start).flatMap(({ results }) => results);
  }

  /** Workers with plugins are left to deactivate them. Others may still be loading, and are terminated. */
  async stop(): Promise<void> {
    closeQueue(this.queue);
    if (!this.hasPlugins) for (const worker of this.workers) void worker.terminate();
    await Promise.all(this.exits);
  }

  private startWorker(workerData: WorkerSetup): void {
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

  /** A batch, a failure or the signal. Under --watch that outlives the pool, and must not keep it. */
  private async nextEvent(signal?: AbortSignal): Promise<void> {
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      signal?.addEventListener('abort', this.wake);
    });
    signal?.removeEventListener('abort', this.wake);
  }

  private receive(batch: Batch): void {
    this.batches.push(batch);
    this.done += batch.results.length;
    this.wake();
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    this.wake();
  }
}
