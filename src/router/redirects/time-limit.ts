import vm from 'node:vm';

const LIMIT_MS = 20;
const ATTEMPTS = 3;

/** Runs a job that can be repeated, and says whether it finished in time. */
export type TimeLimit = (job: () => void) => boolean;

/** A script's timeout is the one thing that interrupts a regular expression on its own thread. */
export function createTimeLimit(): TimeLimit {
  let sandbox: { context: vm.Context; script: vm.Script } | undefined;
  return (job) => {
    sandbox ??= { context: vm.createContext(), script: new vm.Script('job()') };
    sandbox.context.job = job;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const before = process.cpuUsage();
      try {
        sandbox.script.runInContext(sandbox.context, { timeout: LIMIT_MS });
        return true;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      }
      // On a busy machine the time may have passed while the job was not running at all.
      if (process.cpuUsage(before).user / 1000 > LIMIT_MS / 4) break;
    }
    return false;
  };
}
