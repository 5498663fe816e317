import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { LastbitError } from "../../core/error.js";
import { currentFamilies } from "../../properties/catalogue/family-files/cache.js";
import type { Program } from "../../properties/judge/program.js";
import { type Interruption, unlessInterrupted, waitFor } from "./interruption.js";
import { lend } from "./remote-calls.js";
import type { TaskName } from "./tasks.js";
import type { TaskReply } from "./worker.js";

/** Tasks in flight for each worker: enough to cover a slow one, and the bound on memory. */
const TASKS_PER_WORKER = 8;

/** The task posts its checkpoints to a port, which is read only if the signal comes. */
function interruptibleOnWorker<Output>(
  { signal, nothing }: Interruption<Output>,
  task: (checkpoints: MessagePort) => Promise<Output>,
): Promise<Output> {
  const { port1: here, port2: there } = new MessageChannel();
  const latest = (): Output => {
    let output = nothing;
    for (let next = receiveMessageOnPort(here); next; next = receiveMessageOnPort(here))
      output = next.message;
    return output;
  };
  return unlessInterrupted(signal, () => task(there), latest).finally(() => here.close());
}

function outputOf<Output>(reply: TaskReply): Output {
  if ("error" in reply) throw new LastbitError(reply.error.code, reply.error.message);
  return reply.output as Output;
}

export async function* onWorkers<Input, Output>(
  name: TaskName,
  first: Input,
  inputs: AsyncIterator<Input>,
  jobs: number,
  program?: Program,
  interruption?: Interruption<Output>,
): AsyncGenerator<Output> {
  let next: Promise<IteratorResult<Input>> | undefined = Promise.resolve({ value: first });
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
