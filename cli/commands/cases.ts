import { type Command, Option } from "commander";
import type { Measure } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import type { CheckedCase } from "../../properties/judge/cases.js";
import { splitArguments } from "../../runner/input/flags.js";
import { addFileOptions } from "../../runner/input/options.js";
import { type Input, readInputs, type SourceOptions } from "../../runner/input/sources.js";
import {
  addProgramOptions,
  type ProgramOptions,
  programFor,
  type UnderTest,
} from "../../runner/programs/options.js";
import {
  addReportOption,
  discardOldReports,
  type ReportOptions,
  writeReports,
} from "../../runner/reports/files.js";
import { type CaseCommand, overridesOf } from "../../runner/workers/case-batch.js";
import { growingBatches, runInOrder } from "../../runner/workers/pool.js";
import { noteStatus, UNANSWERED } from "../exit-status.js";
import {
  addJudgingOptions,
  addLimitOptions,
  addRunOptions,
  collect,
  type LimitOptions,
  limitsOf,
  orderList,
  type RunOptions,
} from "../options.js";
import { answeredText, longResultText, outcomeOf, verdictsText } from "../output/case-text.js";
import { endWithReader, printLine, printPieces, wantsJson, withProgress } from "../output/console.js";
import { type JsonLine, jsonPieces } from "../output/json-pieces.js";
import { noteRepeats } from "../repeated-flags.js";
import { digitsOption, exactOption } from "../truth-options.js";

interface Options extends SourceOptions, ProgramOptions, ReportOptions, RunOptions, Partial<LimitOptions> {
  readonly method?: string;
  readonly tolerance?: number | string;
  readonly orders?: readonly number[];
  readonly param?: readonly string[];
  readonly least?: boolean;
  readonly recompute?: boolean;
  readonly measure?: Measure;
  readonly digits?: number;
  readonly exact?: boolean;
  readonly symbolic?: boolean;
  readonly latex?: boolean;
}

const ROWS_PER_TABLE = 1000;

/** Where finished cases go. */
interface Sink {
  add(line: JsonLine): Promise<void>;
  end?(): Promise<void>;
}

/** A checked case without its bulk. */
function verdictRow({ json }: JsonLine): CheckedCase {
  const { id, family, problem, passed, worst, allowed, reason, error, skipped } = JSON.parse(
    json,
  ) as CheckedCase;
  return { id, family, problem, passed, worst, allowed, reason, error, skipped };
}

function verdictTable(): Sink {
  const counts = { passed: 0, FAILED: 0, ERROR: 0, skipped: 0 };
  const rows: CheckedCase[] = [];
  const flush = (): Promise<void> => printLine(`${verdictsText(rows.splice(0))}\n`);
  return {
    async add(line) {
      const row = verdictRow(line);
      counts[outcomeOf(row)]++;
      if (rows.push(row) === ROWS_PER_TABLE) await flush();
    },
    async end() {
      if (rows.length > 0) await flush();
      const others = `${counts.ERROR ? `, ${counts.ERROR} not answered` : ""}${counts.skipped ? `, ${counts.skipped} skipped` : ""}`;
      await printLine(`${counts.passed} passed, ${counts.FAILED} failed${others}`);
    },
  };
}

/** For an answer that is given with --result: how many digits of each value are right. */
async function digitsSink(options: Options): Promise<Sink> {
  const { digitsTable, valuesOf } = await import("../output/right-digits.js");
  const verdicts = verdictTable();
  return {
    async add(line) {
      const record = { ...JSON.parse(line.json), ...(line.longResult && { result: line.longResult }) };
      const values = await valuesOf(record);
      const correctDigits = values?.map(({ digits }) => digits);
      if (wantsJson(options)) return printLine(JSON.stringify({ ...record, correctDigits }));
      if (values) await printLine(`${digitsTable(values)}\n`);
      await verdicts.add(line);
    },
    end: wantsJson(options) ? undefined : verdicts.end,
  };
}

function sinkFor(command: CaseCommand, options: Options): Sink {
  if (wantsJson(options)) return { add: (line) => printPieces(jsonPieces(line)) };
  if (command === "check") return verdictTable();
  return {
    add: ({ json, longResult }) =>
      longResult && command === "compute"
        ? printPieces(longResultText(JSON.parse(json), longResult))
        : printLine(answeredText(JSON.parse(json), command === "truth" ? "expect" : "result")),
  };
}

async function run(
  command: CaseCommand,
  words: readonly string[],
  options: Options,
  { program, give }: UnderTest,
): Promise<void> {
  const given = splitArguments(words);
  if (given.operands.length === 0)
    throw new LastbitError("invalid-input", `${command} needs a file, "-" or a family`);
  if (options.recompute)
    return (await import("../../runner/dataset/certify.js")).certifyDatasets(given.operands, options);
  if (command !== "check") endWithReader();
  // Standard input may never end.
  else if (given.operands.includes("-") && !options.report) endWithReader(UNANSWERED);
  const { problem, digits, exact } = options;
  const symbolic = options.latex ? ("latex" as const) : options.symbolic ? ("text" as const) : undefined;
  const settings = {
    command,
    overrides: overridesOf(options),
    options: { digits, exact, symbolic, give, limits: limitsOf(options) },
  };

  const { orders, param: formulas = [], least } = options;
  if (orders !== undefined || formulas.length > 0 || least) {
    const [family, ...others] = given.operands;
    if (orders === undefined || problem === undefined || others.length > 0) {
      throw new LastbitError("invalid-input", "a table needs one family, --problem and --orders");
    }
    noteRepeats(formulas.map((formula) => `--param ${formula.split("=")[0].trim()}`));
    const { checkOrders } = await import("../../runner/reports/order-table.js");
    const grid = { family, problem, orders, formulas, flags: given.flags };
    return checkOrders(grid, {
      ...options,
      ...settings.options,
      overrides: settings.overrides,
      program: program?.answer,
    });
  }

  const sink = options.result === undefined ? sinkFor(command, options) : await digitsSink(options);
  const reported: CheckedCase[] = [];
  let count = 0;
  async function* inputs(): AsyncGenerator<Input[]> {
    let isFirst = true;
    for await (const group of readInputs(given, options)) {
      if (isFirst) discardOldReports(options);
      isFirst = false;
      yield group;
    }
  }
  await withProgress("cases", undefined, async (advance) => {
    for await (const lines of runInOrder(
      "cases",
      growingBatches(inputs(), settings),
      options.jobs,
      program?.answer,
    )) {
      for (const line of lines) {
        noteStatus(line.status);
        await sink.add(line);
        if (options.report) reported.push(verdictRow(line));
      }
      count += lines.length;
      advance(lines.length);
    }
  });
  // A check that read nothing must not pass.
  if (count === 0)
    throw new LastbitError("invalid-input", `there are no cases in ${given.operands.join(", ")}`);
  await sink.end?.();
  if (options.report)
    await writeReports(
      options.report,
      (await import("../../runner/reports/check-sheet.js")).checkSheet(reported),
    );
}

function addCaseCommand(lastbit: Command, name: CaseCommand, description: string, examples: string): Command {
  return lastbit
    .command(name)
    .description(description)
    .argument(
      "<cases...>",
      'JSON Lines files, "-" for standard input, matrix files, or a family followed by its parameters as flags',
    )
    .optionsGroup("Cases:")
    .option("--problem <name>", 'what to answer; "lastbit list FAMILY" shows the choices')
    .option("--method <name>", "which algorithm, where a problem has several")
    .allowUnknownOption()
    .addHelpText("after", `\nExamples:${examples}`)
    .action(async (words: string[], options: Options) => {
      const underTest = await programFor(options);
      await run(name, words, options, underTest).finally(() => underTest.program?.close());
    });
}

export function addCaseCommands(lastbit: Command): void {
  const compute = addCaseCommand(
    lastbit,
    "compute",
    'add "result" to each case: the answer in doubles',
    `
  lastbit compute hilbert --n 20 --problem eigenvalues
  lastbit compute vandermonde --nodes 1,2,4 --problem solve --rhs 1,-1,1
  lastbit compute cases.jsonl > results.jsonl`,
  );
  addRunOptions(addFileOptions(compute));

  const truth = addCaseCommand(
    lastbit,
    "truth",
    'add "expect" to each case: the certified answer',
    `
  lastbit truth hilbert --n 20 --problem eigenvalues --digits 50
  lastbit truth dense --entries "1,1/2;1/2,1/3" --problem inverse --exact
  lastbit truth system.npz --variable A --problem solve --rhs system.npz:b
  lastbit truth T_bug414.dat --problem eigenvalues --indices 3,4
  lastbit truth my-family.yaml --n 3 --problem inverse --symbolic`,
  )
    .addOption(digitsOption())
    .addOption(exactOption())
    .option("--symbolic", "for a family file: answer in the parameters that are not given, factored")
    .option("--latex", "the same, as LaTeX");
  addRunOptions(addLimitOptions(addFileOptions(truth)));

  const check = addCaseCommand(
    lastbit,
    "check",
    'judge "result" against "expect", filling in whichever is missing',
    `
  lastbit check results.jsonl
  lastbit check cases.jsonl --module my_solver.py
  lastbit check cauchy --x 1,2,3 --y 0,1,5 --problem singular-values
  lastbit check A.mat --problem eigenvalues --result mine.csv
  lastbit check B_16.dat --problem singular-values --tolerance 1e-15
  lastbit check vandermonde --problem eigenvalues --orders 5:5:25 --param 'nodes=(i+1)/(n+1)'`,
  )
    .addOption(
      new Option("--result <file>", "the answer to judge: a file, FILE:VARIABLE or a list").conflicts([
        "module",
        "call",
        "command",
        "orders",
      ]),
    )
    .addOption(
      new Option("--recompute", "hold a dataset to its manifest's checksum and to the oracle").conflicts([
        "module",
        "call",
        "command",
        "problem",
        "result",
        "report",
        "orders",
      ]),
    )
    .addOption(
      new Option("--precision <format>", "the format that the answer was computed in, whose ε is the unit")
        .choices(["double", "single"])
        .conflicts(["recompute", "orders"]),
    )
    .optionsGroup("The table for a paper:")
    .option(
      "--orders <list>",
      "one row for each order, such as 5:5:25, beside the conventional method",
      orderList,
    )
    .option("--param <name=formula>", "a parameter or rhs, in n and the index i from 0; repeatable", collect)
    .option("--least", "judge only the least eigenvalue or singular value");
  addRunOptions(
    addLimitOptions(addReportOption(addProgramOptions(addJudgingOptions(addFileOptions(check))))),
  );
}
