import { requireTime } from "./limits.js";

/** How far one step of a long proof has come. The counts of different steps have nothing to do with each other. */
export interface ProofProgress {
  /** For people to read. */
  readonly step: string;
  readonly done: number;
  readonly total: number;
}

export type ProgressListener = (progress: ProofProgress) => void;

// Ambient, as the limits are.
let listener: ProgressListener | undefined;
let defaultListener: ProgressListener | undefined;

/** For a host that follows all its proofs, wherever no listener is given. */
export function listenByDefault(onProgress: ProgressListener): void {
  defaultListener = onProgress;
}

export function withProgress<T>(onProgress: ProgressListener | undefined, work: () => T): T {
  const outer = listener;
  listener = onProgress ?? outer;
  try {
    return work();
  } finally {
    listener = outer;
  }
}

/** For lazy values, which do their work after the call that made them has returned. */
export function currentListener(): ProgressListener | undefined {
  return listener;
}

/** Also watches the clock. */
export function reportProgress(step: string, done: number, total: number): void {
  requireTime();
  (listener ?? defaultListener)?.({ step, done, total });
}
