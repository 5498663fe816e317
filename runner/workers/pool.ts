import { setImmediate } from "node:timers/promises";
import { currentFamilies } from "../../properties/catalogue/family-files/cache.js";
import type { Program } from "../../properties/judge/program.js";
import { type Checkpoint, type Interruption, interruptibleHere, waitFor } from "./interruption.js";
import { TASKS, type TaskName } from "./tasks.js";

type InputOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
type OutputOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** Starting workers takes about this long, so shorter work is done here. */
const MILLISECONDS_BEFORE_WORKERS = 250;

const MAX_BATCH = 64;

/** Batches start at one case and grow, so that a few slow cases spread over the workers and many fast ones share a message. */
export async function* growingBatches<Input, Settings>(
  groups: AsyncIterable<Input[]>,
  settings: Settings,
): AsyncGenerator<Settings & { inputs: Input[] }> {
  let count = 0;
  for await (const group of groups) {
    for (let start = 0; start < group.length; ) {
      const inputs = group.slice(start, start + Math.min(MAX_BATCH, 1 + Math.floor(count / 16)));
      start += inputs.length;
      count += inputs.length;
      yield { ...settings, inputs };
    }
  }
}

/** Runs a task on each input, on up to `jobs` threads, and yields the outputs in the order of the inputs. */
export async function* runInOrder<Name extends TaskName>(
  name: Name,
  inputs: Iterable<InputOf<Name>> | AsyncIterable<InputOf<Name>>,
  jobs = 1,
  program?: Program,
  interruption?: Interruption<OutputOf<Name>>,
): AsyncGenerator<OutputOf<Name>> {
  const run = TASKS[name] as (
    input: InputOf<Name>,
    program?: Program,
    checkpoint?: Checkpoint<OutputOf<Name>>,
  ) => Promise<OutputOf<Name>>;
  const remaining = (async function* () {
    yield* inputs;
  })();
  try {
    for (
      let spent = 0;
      currentFamilies().hasOlderImports ||
      (!interruption?.hasLongSteps && (jobs === 1 || spent < MILLISECONDS_BEFORE_WORKERS));
    ) {
      const { done, value } = await waitFor(() => remaining.next(), interruption);
      if (done) return;
      const start = performance.now();
      const output = await (interruption
        ? interruptibleHere(interruption, (checkpoint) => run(value, program, checkpoint))
        : waitFor(() => run(value, program)));
      spent += performance.now() - start;
      yield output;
      // A chain of promises alone would never hear of a signal, a closed output or a lost lock.
      await setImmediate();
    }
    const first = await waitFor(() => remaining.next(), interruption);
    if (first.done) return;
    yield* (await import("./threads.js")).onWorkers(
      name,
      first.value,
      remaining,
      jobs,
      program,
      interruption,
    );
  } finally {
    // This closes the files that are being read. It is not waited for, since standard input may stay silent.
    remaining.return().catch(() => undefined);
  }
}
