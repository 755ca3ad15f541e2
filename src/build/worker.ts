import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { ReloadableSite } from '../site/reloadable-site';
import type { WorkerMessage, WorkerSetup } from './worker-pool';
import { PageWriter } from './page-writer';
import { processQueue } from './queue';
import { recordDependencies } from './rebuild/dependency-digests';
import { StagingFolder } from './staging-folder';

async function work(port: MessagePort, setup: WorkerSetup): Promise<void> {
  const { options, overrides, paths, queue, thread } = setup;
  const send = (message: WorkerMessage): void => port.postMessage(message);
  try {
    const reloadable = await ReloadableSite.open(options, overrides);
    try {
      recordDependencies(reloadable.current);
      const writer = new PageWriter(reloadable.current, new StagingFolder(paths));
      for await (const batch of processQueue(queue, thread, writer)) send({ batch });
    } finally {
      await reloadable.close();
    }
  } catch (error) {
    // An error loses its class between threads.
    if (!(error instanceof PlanchetteError)) throw error;
    send({ problem: error.diagnostic });
  }
  // A plugin may have left a timer running. This ends the thread alone.
  process.exit();
}

if (parentPort) void work(parentPort, workerData as WorkerSetup);
