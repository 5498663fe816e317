import type { MessagePort } from "node:worker_threads";
import { type ErrorRecord, errorRecord } from "../../core/error.js";
import { FamilyCache } from "../../properties/catalogue/family-files/cache.js";
import { borrow } from "./remote-calls.js";
import { TASKS, type TaskName } from "./tasks.js";

/** A thrown error would lose its class on the way back, so it travels as a record. */
export type TaskReply = { readonly output: unknown } | { readonly error: ErrorRecord };

interface TaskRequest {
  readonly name: TaskName;
  readonly input: never;
  /** The family files as the run first read them. */
  readonly familyTexts: ReadonlyMap<string, string>;
  readonly port: MessagePort;
  readonly hasProgram: boolean;
  readonly checkpoints?: MessagePort;
}

// A worker serves one run.
const texts = new Map<string, string>();

export default async function runTask({
  name,
  input,
  familyTexts,
  port,
  hasProgram,
  checkpoints,
}: TaskRequest): Promise<TaskReply> {
  for (const [file, text] of familyTexts) texts.set(file, text);
  const families = new FamilyCache(borrow(port, "admit"), texts);
  const program = hasProgram ? borrow(port, "program") : undefined;
  const checkpoint = checkpoints && ((soFar: unknown): void => checkpoints.postMessage(soFar));
  try {
    const work = (): Promise<unknown> => TASKS[name](input, program, checkpoint);
    // Only with a program do tasks share a worker.
    return { output: await (hasProgram ? families.run(work) : families.runAlone(work)) };
  } catch (thrown) {
    return { error: errorRecord(thrown) };
  } finally {
    port.close();
  }
}
