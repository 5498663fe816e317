import { LastbitError } from "../../core/error.js";
import type { CheckedCase } from "../../properties/judge/cases.js";
import { splitArguments } from "../../runner/input/flags.js";
import { type Input, readInputs } from "../../runner/input/sources.js";
import { limitsOf, type Settings } from "../../runner/options/index.js";
import { programFor, type UnderTest } from "../../runner/programs/options.js";
import { discardOldReports, writeReports } from "../../runner/reports/files.js";
import { type CaseCommand, overridesOf } from "../../runner/workers/case-batch.js";
import { growingBatches, runInOrder } from "../../runner/workers/pool.js";
import { noteStatus, UNANSWERED } from "../exit-status.js";
import { answeredText, longResultText, outcomeOf, verdictsText } from "../output/case-text.js";
import { endWithReader, printLine, printPieces, wantsJson, withProgress } from "../output/console.js";
import { type JsonLine, jsonPieces } from "../output/json-pieces.js";
import { noteRepeats } from "../repeated-flags.js";

type Options = Settings<CaseCommand> & { readonly json?: boolean };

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

export async function runCases(name: CaseCommand, words: string[], options: Options): Promise<void> {
  const underTest = await programFor(options);
  await run(name, words, options, underTest).finally(() => underTest.program?.close());
}
