import { messageOf, PlanchetteError, type Report } from '../../diagnostics/diagnostic';
import { Refusal, themeFindings } from '../admin-client/refusal';
import type { PushStep } from './steps';

export interface PushObserver {
  /** Called before the step runs. */
  onStep(step: PushStep): void;
  readonly report: Report;
  /** Asked between steps. */
  isInterrupted(): boolean;
}

export interface PushFailure {
  /** Ghost declined something, as against a fault or an interruption. */
  readonly isRefusal: boolean;
  /** A sentence for each step, on how the site is now. */
  readonly state: readonly string[];
}

/** Runs the steps in order. If one fails, those before it are undone. */
export async function runSteps(
  steps: readonly PushStep[],
  observer: PushObserver,
): Promise<PushFailure | undefined> {
  for (const [at, step] of steps.entries()) {
    if (observer.isInterrupted()) {
      const message = 'The push was interrupted.';
      observer.report({ code: 'push-failed', severity: 'error', message });
      return { isRefusal: false, state: await undo(steps, at, undefined, observer) };
    }
    observer.onStep(step);
    try {
      (await step.run())?.forEach(observer.report);
    } catch (error) {
      const isRefusal = error instanceof Refusal;
      if (isRefusal) themeFindings(error.findings, step.file).forEach(observer.report);
      observer.report(diagnosticOf(error, isRefusal ? step.file : undefined));
      // Without a refusal, the change may have been made and only its response lost.
      const state = await undo(steps, at, isRefusal ? undefined : step, observer);
      return { isRefusal, state };
    }
  }
  return undefined;
}

/** Undoes the uncertain step and the first `done`, last first. */
async function undo(
  steps: readonly PushStep[],
  done: number,
  uncertain: PushStep | undefined,
  { report }: PushObserver,
): Promise<string[]> {
  const stateOf = async (step: PushStep, at: number): Promise<string> => {
    const { before, after } = step;
    if (at >= done && step !== uncertain) return before;
    const unknown = `either ${before} or ${after}`;
    if (!step.undo) return step === uncertain ? unknown : after;
    try {
      await step.undo();
      return `${before} (put back)`;
    } catch (error) {
      const diagnostic = diagnosticOf(error);
      report({
        ...diagnostic,
        message: `${step.subject} could not be put back. ${diagnostic.message}`,
      });
      return error instanceof Refusal && step !== uncertain ? after : unknown;
    }
  };
  const state: string[] = [];
  for (const [at, step] of [...steps.entries()].reverse()) {
    state.unshift(`${step.subject} ${await stateOf(step, at)}.`);
  }
  return state;
}

function diagnosticOf(error: unknown, file?: string): PlanchetteError['diagnostic'] {
  if (error instanceof PlanchetteError) return { file, ...error.diagnostic };
  return { code: 'push-failed', severity: 'error', message: `${messageOf(error)}.` };
}
