import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { plain } from "../catalogue/declarations/plain.js";
import { without } from "./fields.js";
import type { Question } from "./question.js";

/** An algorithm under test, in place of the built-in one: it maps a case to its result. */
export type Program = (question: Case) => unknown;

/** The program did not merely refuse a case: it crashed, hung or broke the protocol. */
export class ProgramHalted extends LastbitError {
  /** The seconds that were spent waiting for it, if it hung. */
  readonly seconds: number;

  constructor(message: string, seconds = 0) {
    super("program-failed", message);
    this.seconds = seconds;
  }
}

/** The program gets a copy of the case, without anything that gives the answer away. */
export async function askProgram(program: Program, { record }: Question): Promise<unknown> {
  try {
    return plain(await program(structuredClone(without(record, "answer", "truth"))));
  } catch (thrown) {
    if (thrown instanceof LastbitError && thrown.code === "program-failed") throw thrown;
    throw new LastbitError("program-failed", `the program under test threw ${thrown}`);
  }
}
