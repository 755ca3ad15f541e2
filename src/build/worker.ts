import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { ReloadableSite } from '../site/reloadable-site';
import type { WorkerMessage, WorkerSetup } from './worker-pool';
import { PageWriter } from './page-writer';
import { type Queue, processQueue } from './queue';

async function work(port: MessagePort, setup: WorkerSetup): Promise<void> {
  const { options, overrides, paths, thread } = setup;
  const send = (message: WorkerMessage): void => port.postMessage(message);
  const queued = once(port, 'message');
  try {
    const reloadable = await ReloadableSite.open(options, overrides);
    try {
      const [queue] = (await queued) as [Queue];
      const writer = new PageWriter(reloadable.current, paths);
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
