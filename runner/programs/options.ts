import { type Command, InvalidArgumentError, Option } from "commander";
import { collect, duration } from "../../cli/options.js";
import type { Given } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import type { ProgramOptions } from "./drivers.js";
import type { OutsideProgram } from "./outside-program.js";

export const DEFAULT_TIMEOUT = 10;
const GIVABLE: readonly Given[] = ["matrix", "bd"];

function givenList(text: string, earlier: readonly Given[] = []): Given[] {
  const names = text.split(",").map((name) => name.trim() as Given);
  if (names.every((name) => GIVABLE.includes(name))) return [...earlier, ...names];
  throw new InvalidArgumentError("It must be matrix, bd or both.");
}

export function addProgramOptions(command: Command): Command {
  return command
    .optionsGroup("Program under test (default: the built-in algorithm):")
    .option("--module <file>", "a .ts, .js, .py or .m file")
    .option("--call <expression>", "what to run, with the case's fields by name, such as 'eig(matrix)'")
    .addOption(
      new Option(
        "--command <command>",
        'any other program: a case per line in, a line with "result" out',
      ).conflicts(["module", "call", "interpreter"]),
    )
    .option("--give <fields>", "add matrix or bd to each case, correctly rounded", givenList)
    .option("--path <folder>", "where the module's own helpers are; repeatable", collect)
    .option("--interpreter <executable>", "which Octave, Python or Node")
    .option("--timeout <time>", `for one case (default: ${DEFAULT_TIMEOUT}s)`, duration);
}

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
