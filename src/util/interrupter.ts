import vm from 'node:vm';

/** Runs a job, and says whether it finished in time. A job that runs too long is stopped. */
export type Interrupter = (job: () => void, milliseconds: number) => boolean;

/** A script's timeout is the one thing that interrupts a loop or a regular expression. */
export function createInterrupter(): Interrupter {
  let sandbox: { context: vm.Context; script: vm.Script } | undefined;
  return (job, timeout) => {
    sandbox ??= { context: vm.createContext(), script: new vm.Script('job()') };
    sandbox.context.job = job;
    try {
      sandbox.script.runInContext(sandbox.context, { timeout, displayErrors: false });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        throw error;
      return false;
    }
  };
}
