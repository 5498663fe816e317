import type { Given } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { GIVABLE } from "../../properties/verify/options.js";
import { DEFAULT_TIMEOUT } from "../options/table.js";
import type { ProgramOptions } from "./drivers.js";
import type { OutsideProgram } from "./outside-program.js";

export interface UnderTest {
  /** undefined for the built-in algorithms. */
  readonly program?: OutsideProgram;
  readonly give: readonly Given[];
}

/** The program that the options name. It starts at its first case, and its owner closes it. */
export async function programFor(options: ProgramOptions): Promise<UnderTest> {
  const { module, command, call, give = [], timeout = DEFAULT_TIMEOUT } = options;
  if (module === undefined && command === undefined && call === undefined) {
    if (options.interpreter === undefined && options.path === undefined) return { give };
    throw new LastbitError("invalid-input", "--interpreter and --path need --module or --call");
  }
  const [{ driverFor }, { OutsideProgram }] = await Promise.all([
    import("./drivers.js"),
    import("./outside-program.js"),
  ]);
  const driver = await driverFor(options);
  return {
    program: new OutsideProgram(driver, timeout),
    give: GIVABLE.filter((name) => give.includes(name) || driver.names.includes(name)),
  };
}

export type { ProgramOptions };
