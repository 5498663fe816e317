import type { MessagePort } from "node:worker_threads";
import { type ErrorRecord, errorRecord } from "../../core/error.js";
import { currentFamilies } from "../../properties/catalogue/family-files/cache.js";
import { type ModulePolicy, setModulePolicy } from "../family-modules.js";
import { borrowProgram } from "./remote-program.js";
import { TASKS, type TaskName } from "./tasks.js";

/** A thrown error would lose its class on the way back, so it travels as a record. */
export type TaskReply = { readonly output: unknown } | { readonly error: ErrorRecord };

interface TaskRequest {
  readonly name: TaskName;
  readonly input: never;
  readonly modules: ModulePolicy;
  /** The family files as the run first read them. */
  readonly familyTexts: ReadonlyMap<string, string>;
  /** To the program under test. */
  readonly port?: MessagePort;
  readonly checkpoints?: MessagePort;
}

export default async function runTask({
  name,
  input,
  modules,
  familyTexts,
  port,
  checkpoints,
}: TaskRequest): Promise<TaskReply> {
  setModulePolicy(modules);
  for (const [file, text] of familyTexts) currentFamilies().texts.set(file, text);
  const checkpoint = checkpoints && ((soFar: unknown): void => checkpoints.postMessage(soFar));
  try {
    return { output: await TASKS[name](input, port && borrowProgram(port), checkpoint) };
  } catch (thrown) {
    return { error: errorRecord(thrown) };
  } finally {
    port?.close();
  }
}
