import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { parseRational } from "../../oracle/numbers/parse.js";
import { toDecimal } from "../../oracle/numbers/rounding.js";
import { EPSILON } from "../../properties/catalogue/declarations/claim.js";
import { loadFamily } from "../../properties/catalogue/index.js";
import { type Comparison, compare } from "../../properties/judge/comparison.js";
import type { Program } from "../../properties/judge/program.js";
import { advance, currentRun, endProgress, note, show, startProgress } from "../context.js";
import { type Arguments, isForOthers, problemsIn } from "../input/flags.js";
import { gridCases } from "../input/grid.js";
import { limitsOf, type Settings } from "../options/index.js";
import { checkSummary, testOf } from "../reports/check-sheet.js";
import { discardOldReports, writeReports } from "../reports/files.js";
import type { Point, Series } from "../reports/plot.js";
import { gridOf, type Sheet } from "../reports/sheet.js";
import { type Column, table } from "../reports/table.js";
import { outcomeOf } from "../text/case-text.js";
import { printable } from "../text/printable.js";
import type { CaseBatch } from "../workers/case-batch.js";
import { isInterrupted } from "../workers/interruption.js";

type Row = Comparison & { readonly order: number };

/** Papers print the relative error itself, not its multiple of ε. */
function errorColumn(title: string, epsilons: (row: Row) => number | undefined): Column<Row> {
  const value = (row: Row): number | undefined => {
    const error = epsilons(row);
    return error === undefined || error === Number.MAX_VALUE ? error : error * EPSILON;
  };
  const cell = (row: Row): string | undefined =>
    value(row) === Number.MAX_VALUE ? "∞" : value(row)?.toExponential(1).replace("0.0e+0", "0");
  return { title, cell, isNumeric: true, figure: { value } };
}

const COLUMNS: readonly Column<Row>[] = [
  { title: "n", cell: ({ order }) => order, isNumeric: true },
  { title: "condition", cell: ({ condition }) => condition, isNumeric: true },
  {
    title: "least value",
    cell: ({ least }) => (typeof least === "string" ? toDecimal(parseRational(least), 5) : undefined),
    isNumeric: true,
  },
  errorColumn("error", ({ worst }) => worst),
  errorColumn("conventional", ({ conventional }) => conventional),
  errorColumn("rounding alone", ({ roundingAlone }) => roundingAlone),
  { title: "verdict", cell: outcomeOf },
];

function columnsFor(problems: readonly string[]): readonly Column<Row>[] {
  return problems.length > 1 ? [{ title: "problem", cell: ({ problem }) => problem }, ...COLUMNS] : COLUMNS;
}

function sheetOf(rows: readonly Row[], family: string, problems: readonly string[], note: string): Sheet {
  const seriesOf = (problem: string, colour: number): Series[] => {
    const series = (label: string, epsilons: (row: Row) => number | undefined): Series => ({
      ...(problems.length > 1 ? { label: `${problem}: ${label}`, colour } : { label }),
      points: rows
        .filter((row) => row.problem === problem)
        .map(
          (row): Point => [
            row.order,
            Math.min(Math.max((epsilons(row) ?? Number.NaN) * EPSILON, 1e-18), 1e100),
          ],
        ),
    });
    return [
      series("this algorithm", ({ worst }) => worst),
      series("conventional method", ({ conventional }) => conventional),
    ];
  };
  const chart = {
    title: `${family} ${problems.join(", ")}`,
    x: { label: "order" },
    y: { label: "relative error", scale: "log" as const },
    series: problems.flatMap(seriesOf),
  };
  return {
    title: chart.title,
    summary: `${checkSummary(rows)}. ${note}`.trim(),
    grid: gridOf(columnsFor(problems), rows),
    tests: rows.map(testOf),
    overview: () => [chart],
  };
}

/** The table in a paper: one row for each problem and order. */
export async function* checkOrders(
  { operands, flags }: Arguments,
  options: Settings<"check">,
  batch: Omit<CaseBatch, "inputs">,
  program?: Program,
): AsyncGenerator<Row> {
  const { orders, problem: listed, param: formulas = [], least } = options;
  if (orders === undefined || listed === undefined || operands.length !== 1)
    throw new LastbitError("invalid-input", "a table needs one family, --problem and --orders");
  const names = formulas.map((formula) => formula.split("=")[0].trim());
  for (const name of new Set(names.filter((each, i) => names.indexOf(each) !== i)))
    note(`--param ${name} is given more than once, and only the last counts`);
  const [family, problems] = [await loadFamily(operands[0]), problemsIn(listed)];
  const spectra = Object.keys(family.problems).filter((name) => family.problems[name].spectrum);
  if (least && !problems.some((problem) => spectra.includes(problem)))
    throw new LastbitError("invalid-input", `--least is for ${spectra.join(" and ") || "a spectrum"}`);
  const planned: { record: Case; order: number }[] = [];
  const rounded = new Set<string>();
  for (const problem of problems) {
    const isOwn = (name: string): boolean => !isForOthers(name, family, problem, problems);
    const grid = await gridCases({
      family: operands[0],
      problem,
      orders,
      formulas: formulas.filter((_, k) => isOwn(names[k])),
      flags: new Map([...flags].filter(([flag]) => isOwn(flag))),
      limits: limitsOf(options),
    });
    planned.push(
      ...grid.cases.map((record, k) => ({
        record: { ...record, ...batch.overrides, problem },
        order: orders[k],
      })),
    );
    for (const name of grid.rounded) rounded.add(name);
  }
  const remark =
    rounded.size > 0
      ? `The values of ${[...rounded].join(" and ")} were rounded to doubles, and the truth is that of the rounded values.`
      : "";
  discardOldReports(options);
  const rows: Row[] = [];
  startProgress("orders", planned.length);
  for (const { record, order } of planned) {
    if (await isInterrupted(currentRun().signal)) return;
    const terms = { ...batch.options, least: least && spectra.includes(record.problem), program };
    const row = { ...(await compare(record, terms)), order };
    rows.push(row);
    yield { ...row, note: remark || undefined };
    advance(1);
  }
  endProgress();
  const errors = rows.flatMap(({ problem, order, error }) =>
    error
      ? [printable(`ERROR ${problems.length > 1 ? `in ${problem} ` : ""}at order ${order}: ${error.message}`)]
      : [],
  );
  await show(() => [table(columnsFor(problems), rows), ...errors, remark].filter(Boolean).join("\n\n"));
  if (options.report) await writeReports(options.report, sheetOf(rows, operands[0], problems, remark));
}
