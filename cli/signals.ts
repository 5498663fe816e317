/** A process that a signal ends by itself would leave the runner's children and temporary files behind. */
import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `timeout` and npm pass on a signal that has reached us already, and that is no second request. */
const ECHO_MILLISECONDS = 1000;

/** The runner tidies up on "exit". After that the signal ends the process, unless it is a container's first. */
function stopBy(signal: NodeJS.Signals): never {
  process.removeAllListeners(signal);
  process.once("exit", () => process.kill(process.pid, signal));
  process.exit(128 + constants.signals[signal]);
}

let onSignal: ((signal: NodeJS.Signals) => void) | undefined;
let first: { signal: NodeJS.Signals; time: number } | undefined;

/** A handler is heard only between steps of the work, so a run that has nothing to tidy goes without. */
export function handleSignals(handler: (signal: NodeJS.Signals) => void = stopBy): void {
  if (onSignal === undefined) for (const signal of SIGNALS) process.on(signal, () => onSignal?.(signal));
  onSignal = handler;
}

/** From now on a signal asks the run to wind up. A second one does not wait. */
export function windUpOnSignals(run: AbortController): void {
  handleSignals((signal) => {
    first ??= { signal, time: performance.now() };
    if (performance.now() - first.time > ECHO_MILLISECONDS) stopBy(signal);
    run.abort();
  });
}

/** Once a run has wound up, the process ends as its signal asked. */
export async function obeySignal(): Promise<void> {
  if (first === undefined) return;
  await new Promise((flushed) => process.stdout.write("", flushed));
  stopBy(first.signal);
}
