import type { MessagePort } from "node:worker_threads";
import { type ErrorRecord, errorRecord } from "../../core/error.js";
import { type ModulePolicy, setModulePolicy } from "../family-modules.js";
import { borrowProgram } from "./remote-program.js";
import { TASKS, type TaskName } from "./tasks.js";

/** A thrown error would lose its class on the way back, so it travels as a record. */
export type TaskReply = { readonly output: unknown } | { readonly error: ErrorRecord };

interface TaskRequest {
  readonly name: TaskName;
  readonly input: never;
  readonly modules: ModulePolicy;
  /** To the program under test. */
  readonly port?: MessagePort;
  readonly checkpoints?: MessagePort;
}

export default async function runTask({
  name,
  input,
  modules,
  port,
  checkpoints,
}: TaskRequest): Promise<TaskReply> {
  setModulePolicy(modules);
  const checkpoint = checkpoints && ((soFar: unknown): void => checkpoints.postMessage(soFar));
  try {
    return { output: await TASKS[name](input, port && borrowProgram(port), checkpoint) };
  } catch (thrown) {
    return { error: errorRecord(thrown) };
  } finally {
    port?.close();
  }
}
