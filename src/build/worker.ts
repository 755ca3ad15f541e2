import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { LiveSite } from '../site/live-site';
import type { WorkerMessage, WorkerSetup } from './crew';
import { Printer } from './printer';
import { type Queue, workThrough } from './queue';

async function work(port: MessagePort, setup: WorkerSetup): Promise<void> {
  const { options, overrides, place, thread } = setup;
  const send = (message: WorkerMessage): void => port.postMessage(message);
  const queued = once(port, 'message');
  try {
    const live = await LiveSite.open(options, overrides);
    try {
      const [queue] = (await queued) as [Queue];
      const printer = new Printer(live.current, place);
      for await (const batch of workThrough(queue, thread, printer)) send({ batch });
    } finally {
      await live.close();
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
