import type { Given } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { plain } from "../../properties/catalogue/declarations/plain.js";
import type { Program } from "../../properties/judge/program.js";
import { GIVABLE } from "../../properties/verify/options.js";
import { currentRun } from "../context.js";
import { DEFAULT_TIMEOUT } from "../options/table.js";
import { cutShort, unlessInterrupted } from "../workers/interruption.js";
import type { ProgramOptions, Source } from "./drivers.js";

export interface UnderTest {
  /** undefined for the built-in algorithms. */
  readonly program?: { readonly answer: Program; readonly source?: Source; close(): Promise<void> };
  readonly give: readonly Given[];
}

/** The caller's own function is asked one case at a time, and its answer must be able to reach a worker. */
function inTurn(program: Program): Program {
  let turn: Promise<unknown> = Promise.resolve();
  const { signal } = currentRun();
  return (record) => {
    const answered = turn.then(async () => {
      if (signal.aborted) cutShort();
      try {
        // JSON would drop an undefined result, and the next check would fill in the built-in one.
        return plain(await program(record)) ?? null;
      } catch (thrown) {
        throw new LastbitError("program-failed", `the program under test threw ${thrown}`);
      }
    });
    turn = answered.catch(() => undefined);
    return answered;
  };
}

/** Once the run is aborted, nothing waits for an answer. */
function impatient(program: Program): Program {
  const { signal } = currentRun();
  return (record) => unlessInterrupted(signal, async () => program(record), cutShort);
}

/** The program that the options name. It starts at its first case, and its owner closes it. */
export async function programFor(options: ProgramOptions): Promise<UnderTest> {
  const { module, command, call, give = [], timeout = DEFAULT_TIMEOUT } = options;
  if (options.program)
    return {
      program: { answer: impatient(inTurn(options.program)), close: async () => undefined },
      give: GIVABLE.filter((name) => give.includes(name)),
    };
  if (module === undefined && command === undefined && call === undefined) {
    if (options.interpreter === undefined && options.path === undefined) return { give };
    throw new LastbitError("invalid-input", "--interpreter and --path need --module or --call");
  }
  const [{ driverFor }, { OutsideProgram }] = await Promise.all([
    import("./drivers.js"),
    import("./outside-program.js"),
  ]);
  const driver = await driverFor(options);
  const outside = new OutsideProgram(driver, timeout);
  return {
    program: { answer: impatient(outside.answer), source: driver.source, close: () => outside.close() },
    give: GIVABLE.filter((name) => give.includes(name) || driver.names.includes(name)),
  };
}
