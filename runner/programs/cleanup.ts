import { setMaxListeners } from "node:events";
import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `timeout` and npm pass on a signal that has reached us already, and that is no second request. */
const ECHO_MILLISECONDS = 1000;

const duties = new Set<() => void>();

function runAll(): void {
  for (const duty of duties) duty();
  duties.clear();
}

function stopBy(signal: NodeJS.Signals): never {
  runAll();
  // Without a handler, this ends the process as the signal would have. A container's first process ignores it.
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}

let onSignal: (signal: NodeJS.Signals) => void = stopBy;
let isListening = false;

/** Call it before starting a child: a signal that came before its duty is known would leave the child running. */
export function listenForExit(): void {
  if (isListening) return;
  isListening = true;
  process.once("exit", runAll);
  for (const signal of SIGNALS) process.on(signal, () => onSignal(signal));
}

/** Runs `duty` when the process ends, also by a signal. The returned function runs it now instead. */
export function atExit(duty: () => void): () => void {
  listenForExit();
  duties.add(duty);
  return () => {
    if (duties.delete(duty)) duty();
  };
}

/** A signal asks `work` to wind up, and ends the process once it has. A second signal does not wait. */
export async function interruptibly(work: (interruption: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  // Each task in flight listens.
  setMaxListeners(0, controller.signal);
  let first: { signal: NodeJS.Signals; time: number } | undefined;
  onSignal = (signal) => {
    first ??= { signal, time: performance.now() };
    if (performance.now() - first.time > ECHO_MILLISECONDS) stopBy(signal);
    controller.abort();
  };
  listenForExit();
  try {
    await work(controller.signal);
  } finally {
    onSignal = stopBy;
  }
  if (first === undefined) return;
  await new Promise((flushed) => process.stdout.write("", flushed));
  stopBy(first.signal);
}
