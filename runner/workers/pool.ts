import { setImmediate } from "node:timers/promises";
import type { MessagePort } from "node:worker_threads";
import { LastbitError } from "../../core/error.js";
import { currentFamilies } from "../../properties/catalogue/family-files/cache.js";
import type { Program } from "../../properties/judge/program.js";
import {
  type Checkpoint,
  type Interruption,
  interruptibleHere,
  interruptibleOnWorker,
  unlessAborted,
} from "./interruption.js";
import { lend } from "./remote-calls.js";
import { TASKS, type TaskName } from "./tasks.js";
import type { TaskReply } from "./worker.js";

type InputOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
type OutputOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** Starting workers takes about this long, so shorter work is done here. */
const MILLISECONDS_BEFORE_WORKERS = 250;

/** Tasks in flight for each worker: enough to cover a slow one, and the bound on memory. */
const TASKS_PER_WORKER = 8;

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

function outputOf<Output>(reply: TaskReply): Output {
  if ("error" in reply) throw new LastbitError(reply.error.code, reply.error.message);
  return reply.output as Output;
}

/** Tasks that can be interrupted end by themselves. */
function waitFor<T>(work: () => Promise<T>, interruption?: object): Promise<T> {
  return interruption ? work() : unlessAborted(work);
}

async function* onWorkers<Input, Output>(
  name: TaskName,
  inputs: AsyncIterator<Input>,
  jobs: number,
  program?: Program,
  interruption?: Interruption<Output>,
): AsyncGenerator<Output> {
  const first = await waitFor(() => inputs.next(), interruption);
  if (first.done) return;
  let next: Promise<IteratorResult<Input>> | undefined = Promise.resolve(first);
  const { admit, texts } = currentFamilies();
  const { Tinypool } = await import("tinypool");
  const pool = new Tinypool({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: Math.min(jobs, 2),
    maxThreads: jobs,
    idleTimeout: 60_000,
    // The host's own flags, such as --input-type, may not suit a worker.
    execArgv: [],
    // While one task waits for the program, another has the worker.
    concurrentTasksPerWorker: program ? 2 : 1,
  });
  const send = (input: Input, checkpoints?: MessagePort): Promise<Output> => {
    const port = lend({ program, admit });
    const transferList = [port, checkpoints].filter(Boolean) as never[];
    return pool
      .run(
        { name, input, familyTexts: texts, port, hasProgram: program !== undefined, checkpoints },
        { transferList },
      )
      .then(outputOf<Output>);
  };
  const running: Promise<Output>[] = [];
  try {
    while (next || running.length > 0) {
      // An answer goes out as soon as it is due, even while the input is silent.
      const waits: Promise<IteratorResult<Input> | undefined>[] = running
        .slice(0, 1)
        .map((task) => task.then(() => undefined));
      if (next && running.length < jobs * TASKS_PER_WORKER) waits.push(next);
      const arrived = await waitFor(() => Promise.race(waits), interruption);
      if (arrived === undefined) {
        yield running.shift() as Promise<Output>;
      } else if (arrived.done) {
        next = undefined;
      } else {
        const task = interruption
          ? interruptibleOnWorker(interruption, (checkpoints) => send(arrived.value, checkpoints))
          : send(arrived.value);
        // A failure is reported when its turn comes, not as an unhandled rejection before that.
        task.catch(() => undefined);
        running.push(task);
        next = inputs.next();
        next.catch(() => undefined);
      }
    }
  } finally {
    await pool.destroy();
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
      !interruption?.hasLongSteps && (jobs === 1 || spent < MILLISECONDS_BEFORE_WORKERS);
    ) {
      const { done, value } = await waitFor(() => remaining.next(), interruption);
      if (done) return;
      const start = performance.now();
      const output = await (interruption
        ? interruptibleHere(interruption, (checkpoint) => run(value, program, checkpoint))
        : unlessAborted(() => run(value, program)));
      spent += performance.now() - start;
      yield output;
      // A chain of promises alone would never hear of a signal, a closed output or a lost lock.
      await setImmediate();
    }
    yield* onWorkers(name, remaining, jobs, program, interruption);
  } finally {
    // This closes the files that are being read. It is not waited for, since standard input may stay silent.
    remaining.return().catch(() => undefined);
  }
}
