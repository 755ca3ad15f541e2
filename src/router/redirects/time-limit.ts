import { createInterrupter } from '../../util/interrupter';

export const LIMIT_MS = 20;
const ATTEMPTS = 3;

/** Runs a job that can be repeated, and says whether it finished in time. */
export type TimeLimit = (job: () => void) => boolean;

export function createTimeLimit(): TimeLimit {
  const finishes = createInterrupter();
  return (job) => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const before = process.cpuUsage();
      if (finishes(job, LIMIT_MS)) return true;
      // On a busy machine the time may have passed while the job was not running at all.
      if (process.cpuUsage(before).user / 1000 > LIMIT_MS / 4) break;
    }
    return false;
  };
}
