import { setImmediate } from "node:timers/promises";
import { ProgramHalted } from "../../properties/judge/program.js";
import { currentRun } from "../context.js";

/** A task calls it between its steps, with what it would yield if it went no further. */
export type Checkpoint<Output> = (soFar: Output) => Promise<void> | void;

/** How tasks end early: each yields the output of its last checkpoint. */
export interface Interruption<Output> {
  readonly signal: AbortSignal;
  /** The output of a task that has reached no checkpoint. */
  readonly nothing: Output;
  /** A signal is heard only between steps, so long ones are kept off the main thread. */
  readonly hasLongSteps: boolean;
}

/** What `work` gives or, as soon as the signal comes, what `instead` does. */
export function unlessInterrupted<T>(
  signal: AbortSignal,
  work: () => Promise<T>,
  instead: () => T,
): Promise<T> {
  const interrupted = (): Promise<T> => Promise.resolve().then(instead);
  if (signal.aborted) return interrupted();
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(interrupted());
    signal.addEventListener("abort", stop);
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", stop));
  });
}

/** What `work` gives, unless the present run is aborted first. */
function unlessAborted<T>(work: () => Promise<T>): Promise<T> {
  const { signal } = currentRun();
  return unlessInterrupted(signal, work, () => {
    throw signal.reason;
  });
}

/** In place of the answer of a program that is not waited for. */
export function cutShort(): never {
  throw new ProgramHalted("the run was cut short");
}

/** Lets the event loop turn, which a chain of promises never does, so that a signal can be heard. */
export async function isInterrupted(signal: AbortSignal): Promise<boolean> {
  await setImmediate();
  return signal.aborted;
}

export function interruptibleHere<Output>(
  { signal, nothing }: Interruption<Output>,
  task: (checkpoint: Checkpoint<Output>) => Promise<Output>,
): Promise<Output> {
  let latest = nothing;
  const checkpoint = async (soFar: Output): Promise<void> => {
    latest = soFar;
    // Nothing waits for the task any more, so it is left at this step.
    if (await isInterrupted(signal)) await new Promise(() => undefined);
  };
  return unlessInterrupted(
    signal,
    () => task(checkpoint),
    () => latest,
  );
}

/** Tasks that can be interrupted end by themselves. */
export function waitFor<T>(work: () => Promise<T>, interruption?: object): Promise<T> {
  return interruption ? work() : unlessAborted(work);
}
