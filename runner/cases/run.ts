/** `compute`, `truth` and `check`. */

import { LastbitError } from "../../core/error.js";
import { DATASET_OPTIONS } from "../../properties/dataset/options.js";
import type { CheckedCase } from "../../properties/judge/check.js";
import type { Program } from "../../properties/judge/program.js";
import { VERIFY_OPTIONS } from "../../properties/verify/options.js";
import { advance, currentRun, endProgress, show, startProgress } from "../context.js";
import { type Arguments, problemsIn } from "../input/flags.js";
import { type Input, noCasesIn, posed, readInputs } from "../input/sources.js";
import { limitsOf, optionsWhere, picked, type Settings } from "../options/index.js";
import { programFor } from "../programs/options.js";
import { discardOldReports, writeReports } from "../reports/files.js";
import type { Work } from "../run.js";
import { recordIn } from "../text/json-pieces.js";
import { type CaseBatch, type CaseCommand, overridesOf } from "../workers/case-batch.js";
import { growingBatches, runInOrder } from "../workers/pool.js";

type Options = Settings<CaseCommand>;

/** The options of properties/ go on to its functions, unless they are fields of the case. */
const OF_THE_LIBRARY = optionsWhere(({ isField }, name) => !isField && name !== "program", {
  ...VERIFY_OPTIONS,
  ...DATASET_OPTIONS,
});

/** A checked case without its bulk. */
function verdictRow(record: CheckedCase): CheckedCase {
  const { id, family, problem, passed, grade, unclaimed, worst, allowed, reason, error, skipped } = record;
  return { id, family, problem, passed, grade, unclaimed, worst, allowed, reason, error, skipped };
}

async function* answers(
  given: Arguments,
  options: Options,
  batch: Omit<CaseBatch, "inputs">,
  program?: Program,
): AsyncGenerator<CheckedCase> {
  const display = currentRun().onText && (await import("./display.js")).displayFor(batch.command);
  // An answer that is given apart is also told how many digits of each value are right.
  const digits = options.result === undefined ? undefined : await import("./right-digits.js");
  const reported: CheckedCase[] = [];
  const problems = problemsIn(options.problem);
  if (options.result !== undefined && problems.length > 1)
    throw new LastbitError(
      "invalid-input",
      "--result is the answer to one problem, but --problem names several",
    );
  let count = 0;
  async function* inputs(): AsyncGenerator<Input[]> {
    let isFirst = true;
    for await (const group of readInputs(given, options)) {
      if (isFirst) discardOldReports(options);
      isFirst = false;
      yield group.flatMap((input) => posed(input, problems));
    }
  }
  startProgress("cases");
  for await (const lines of runInOrder("cases", growingBatches(inputs(), batch), options.jobs, program)) {
    for (const line of lines) {
      const record = recordIn<CheckedCase>(line);
      const values = await digits?.valuesOf(record);
      const verdict = verdictRow(record);
      yield values ? { ...record, correctDigits: values.map((value) => value.digits) } : record;
      if (values) await show(() => `${digits?.digitsTable(values)}\n`);
      await display?.add(record, verdict);
      if (options.report) reported.push(verdict);
    }
    count += lines.length;
    advance(lines.length);
  }
  endProgress();
  // A check that read nothing must not pass.
  if (count === 0) throw noCasesIn(given);
  await display?.end?.();
  if (options.report)
    await writeReports(options.report, (await import("../reports/check-sheet.js")).checkSheet(reported));
}

export function runCases(command: CaseCommand): Work<CaseCommand, CheckedCase> {
  return async function* (given, options) {
    const { program, give } = await programFor(options);
    try {
      if (given.operands.length === 0 && (given.cases === undefined || options.recompute))
        throw new LastbitError("invalid-input", `${command} needs a file, "-" or a family`);
      const symbolic = options.latex ? ("latex" as const) : options.symbolic ? ("text" as const) : undefined;
      const batch = {
        command,
        overrides: overridesOf(options),
        options: {
          ...picked(options, OF_THE_LIBRARY),
          symbolic,
          doubles: options.doubles,
          give,
          strict: options.strict,
          limits: limitsOf(options),
        },
      };
      if (options.recompute) {
        const { certify } = await import("../dataset/certify.js");
        for (const dataset of given.operands) yield* certify(dataset, options) as AsyncGenerator<CheckedCase>;
      } else if (options.orders ?? options.param ?? options.least) {
        const { checkOrders } = await import("./order-table.js");
        yield* checkOrders(given, options, batch, program?.answer);
      } else if (options.out !== undefined) {
        const { truthToFile } = await import("./truth-to-file.js");
        yield await truthToFile(given, options, batch, options.out);
      } else {
        yield* answers(given, options, batch, program?.answer);
      }
    } finally {
      await program?.close();
    }
  };
}
