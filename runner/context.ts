/** The run that the present work belongs to: who listens to it, whether it is aborted, and what it must undo. */
import { listenByDefault, type ProofProgress } from "../oracle/progress.js";
import { currentFamilies, FamilyCache } from "../properties/catalogue/family-files/cache.js";
import type { Settings } from "./options/index.js";
import type { Progress } from "./options/kinds.js";
import { printable } from "./text/printable.js";

export interface Context extends Pick<Settings<"verify">, "onNote" | "onProgress" | "onText"> {
  /** It is aborted at the caller's request, and also when the run is over. */
  readonly signal: AbortSignal;
  progress?: Progress;
  /** When the progress was last told, in milliseconds. */
  toldAt?: number;
  noted?: Set<string>;
}

/** Each run has its own family files, and those already follow its work through every `await`. */
const contexts = new WeakMap<FamilyCache, Context>();
const NO_RUN: Context = { signal: new AbortController().signal };

export function currentRun(): Context {
  return contexts.get(currentFamilies()) ?? NO_RUN;
}

let isSoleRun = false;

/** For a process that serves one run and ends. */
export function expectSoleRun(): void {
  isSoleRun = true;
}

/** The function that does a piece of work as part of a new run. */
export function newRun(context: Context, admitModule: FamilyCache["admit"]): FamilyCache["run"] {
  const families = new FamilyCache(admitModule);
  contexts.set(families, context);
  listenByDefault(tellOfProof);
  return (work) => (isSoleRun ? families.runAlone(work) : families.run(work));
}

/** For the user, beside the records. A file may be read several times, and its notes are given once. */
export function note(text: string): void {
  const run = currentRun();
  if (run.onNote === undefined || run.noted?.has(text)) return;
  run.noted = (run.noted ?? new Set()).add(text);
  run.onNote(printable(text));
}

/** Lines for a person to read. They are worded only if someone listens. */
export async function show(lines: () => string | Promise<string>): Promise<void> {
  const { onText } = currentRun();
  if (onText) await onText(`${await lines()}\n`);
}

function tell(progress: Progress): void {
  const run = currentRun();
  run.progress = progress.isFinished ? undefined : progress;
  run.toldAt = Date.now();
  run.onProgress?.(progress);
}

/** A count that moves more often than this shows by itself that the work goes on. */
const QUIET_MILLISECONDS = 500;

function tellOfProof(proof: ProofProgress): void {
  const run = currentRun();
  if (!run.progress || Date.now() - (run.toldAt ?? 0) < QUIET_MILLISECONDS) return;
  run.toldAt = Date.now();
  run.onProgress?.({ ...run.progress, proof });
}

export function startProgress(unit: Progress["unit"], total?: number): void {
  tell({ unit, done: 0, total, isFinished: false });
}

export function advance(count: number): void {
  const { progress } = currentRun();
  if (progress) tell({ ...progress, done: progress.done + count });
}

export function endProgress(): void {
  const { progress } = currentRun();
  if (progress) tell({ ...progress, isFinished: true });
}

const duties = new Set<() => void>();

function doDuties(): void {
  for (const duty of duties) duty();
}

/** Runs `duty` when the run is over or aborted, or the process ends. The returned function runs it now instead. */
export function atExit(duty: () => void): () => void {
  const { signal } = currentRun();
  const once = (): void => {
    if (!duties.delete(once)) return;
    if (duties.size === 0) process.off("exit", doDuties);
    signal.removeEventListener("abort", once);
    duty();
  };
  if (duties.size === 0) process.on("exit", doDuties);
  duties.add(once);
  if (signal.aborted) setImmediate(once);
  else signal.addEventListener("abort", once);
  return once;
}
