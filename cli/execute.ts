/** Calls the runner's function for a command, prints what it gives, and notes the exit status. */
import { expectSoleRun, shellWord } from "../runner/host/index.js";
import * as runner from "../runner/index.js";
import { endWithReader, print, printJson, printNote, showProgress } from "./console.js";
import { noteStatus, statusOf, UNANSWERED } from "./exit-status.js";
import { handleSignals, obeySignal, windUpOnSignals } from "./signals.js";
import type { CommandName } from "./usage.js";

export type Flags = runner.Options<CommandName> & { readonly json?: boolean };

/** A row's garbage dies young, and V8 would otherwise let each worker's heap grow past 100 MB before it looks. */
async function keepHeapsSmall(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--max-semi-space-size=4");
  setFlagsFromString("--heap-growing-percent=50");
}

/**
 * A few hundred small cases of each problem pass through much code, and none of it for long. V8 would spend a third of
 * the CPU time on optimizing it, again in each worker.
 */
async function optimizeLess(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  setFlagsFromString("--no-parallel-scavenge");
}

/** What only the owner of the process may settle. */
async function prepareProcess(name: CommandName, operands: readonly string[], flags: Flags): Promise<void> {
  const { module, call, command, config, recompute, report, out } = flags;
  expectSoleRun();
  if (name === "dataset" || name === "merge" || recompute) await keepHeapsSmall();
  if (name === "verify" && flags.runs === undefined) await optimizeLess();
  if (name === "explain" || name === "export" || (module ?? call ?? command ?? config) !== undefined)
    handleSignals();
  if (name === "compute" || name === "truth" || (name === "dataset" && out === undefined)) endWithReader();
  // Standard input may never end.
  if (name === "check" && operands.includes("-") && !report) endWithReader(UNANSWERED);
}

/** `truth` takes the arguments of `compute`. */
function truthCommand(): string {
  const words = process.argv.slice(3).map((word) => shellWord(word));
  return `for the certified answer, run: lastbit truth ${words.join(" ")}`;
}

export async function execute(
  name: CommandName,
  operands: string[],
  { json, ...flags }: Flags,
): Promise<void> {
  await prepareProcess(name, operands, flags);
  // The text of a dataset is its JSON Lines, and that of `init` and --emit is advice that has no other form.
  const isText =
    name === "dataset" || name === "init" || flags.emit !== undefined || (!json && process.stdout.isTTY);
  const onText = flags.emit === undefined ? print : (text: string): unknown => process.stderr.write(text);
  const interruption = new AbortController();
  const start = Reflect.get(runner, name) as (operands: unknown, options: Flags) => AsyncIterable<object>;
  const run = start(operands.length > 0 ? operands : undefined, {
    ...flags,
    signal: interruption.signal,
    onNote: printNote,
    onText: isText ? onText : undefined,
    onProgress(progress) {
      if (name === "verify" && progress.done === 0 && !progress.proof) windUpOnSignals(interruption);
      if (name === "merge" && progress.unit === "rows" && flags.out === undefined) endWithReader();
      showProgress(progress);
    },
  });
  let hasNoRoute = false;
  for await (const record of run) {
    hasNoRoute ||= Object(record).error?.code === "unsupported";
    for (const status of statusOf(name, record)) noteStatus(status);
    // A merged dataset's manifest is in its file.
    if (!isText && !(name === "merge" && flags.out !== undefined)) await printJson(record);
  }
  if (name === "compute" && hasNoRoute && flags.method === undefined) printNote(truthCommand());
  await obeySignal();
}
