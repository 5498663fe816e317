const duties = new Set<() => void>();

function runAll(): void {
  for (const duty of duties) duty();
  duties.clear();
}

function stopBy(signal: NodeJS.Signals): void {
  runAll();
  // The handler is gone by now, so this ends the process as the signal would have.
  process.kill(process.pid, signal);
}

let isListening = false;

/** Call it before starting a child: a signal that came before its duty is known would leave the child running. */
export function listenForExit(): void {
  if (isListening) return;
  isListening = true;
  process.once("exit", runAll);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.once(signal, stopBy);
}

/** Runs `duty` when the process ends, also by a signal. The returned function runs it now instead. */
export function atExit(duty: () => void): () => void {
  listenForExit();
  duties.add(duty);
  return () => {
    if (duties.delete(duty)) duty();
  };
}
