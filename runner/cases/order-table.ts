import { LastbitError } from "../../core/error.js";
import { parseRational } from "../../oracle/numbers/parse.js";
import { toDecimal } from "../../oracle/numbers/rounding.js";
import { EPSILON } from "../../properties/catalogue/declarations/claim.js";
import { loadFamily } from "../../properties/catalogue/index.js";
import { type Comparison, compare } from "../../properties/judge/comparison.js";
import type { Program } from "../../properties/judge/program.js";
import { advance, currentRun, endProgress, note, show, startProgress } from "../context.js";
import type { Arguments } from "../input/flags.js";
import { type Grid, gridCases } from "../input/grid.js";
import { limitsOf, type Settings } from "../options/index.js";
import { checkSummary, testOf } from "../reports/check-sheet.js";
import { discardOldReports, writeReports } from "../reports/files.js";
import type { Point } from "../reports/plot.js";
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

function sheetOf(rows: readonly Row[], { family, problem }: Grid, note: string): Sheet {
  const series = (label: string, epsilons: (row: Row) => number | undefined) => ({
    label,
    points: rows.map(
      (row): Point => [row.order, Math.min(Math.max((epsilons(row) ?? Number.NaN) * EPSILON, 1e-18), 1e100)],
    ),
  });
  const chart = {
    title: `${family} ${problem}`,
    x: { label: "order" },
    y: { label: "relative error", scale: "log" as const },
    series: [
      series("this algorithm", ({ worst }) => worst),
      series("conventional method", ({ conventional }) => conventional),
    ],
  };
  return {
    title: chart.title,
    summary: `${checkSummary(rows)}. ${note}`.trim(),
    grid: gridOf(COLUMNS, rows),
    tests: rows.map(testOf),
    overview: () => [chart],
  };
}

/** The table in a paper: one row for each order. */
export async function* checkOrders(
  { operands, flags }: Arguments,
  options: Settings<"check">,
  batch: Omit<CaseBatch, "inputs">,
  program?: Program,
): AsyncGenerator<Row> {
  const { orders, problem, param: formulas = [], least } = options;
  if (orders === undefined || problem === undefined || operands.length !== 1)
    throw new LastbitError("invalid-input", "a table needs one family, --problem and --orders");
  const names = formulas.map((formula) => formula.split("=")[0].trim());
  for (const name of new Set(names.filter((each, i) => names.indexOf(each) !== i)))
    note(`--param ${name} is given more than once, and only the last counts`);
  const grid = { family: operands[0], problem, orders, formulas, flags, limits: limitsOf(options) };
  const { problems } = await loadFamily(grid.family);
  const spectra = Object.keys(problems).filter((name) => problems[name].spectrum);
  if (least && !spectra.includes(grid.problem))
    throw new LastbitError("invalid-input", `--least is for ${spectra.join(" and ") || "a spectrum"}`);
  const { cases, rounded } = await gridCases(grid);
  const remark =
    rounded.length > 0
      ? `The values of ${rounded.join(" and ")} were rounded to doubles, and the truth is that of the rounded values.`
      : "";
  discardOldReports(options);
  const rows: Row[] = [];
  startProgress("orders", cases.length);
  for (const [k, record] of cases.entries()) {
    if (await isInterrupted(currentRun().signal)) return;
    const compared = await compare({ ...record, ...batch.overrides }, { ...batch.options, least, program });
    rows.push({ ...compared, order: orders[k] });
    yield { ...rows[k], note: remark || undefined };
    advance(1);
  }
  endProgress();
  const errors = rows.flatMap(({ order, error }) =>
    error ? [printable(`ERROR at order ${order}: ${error.message}`)] : [],
  );
  await show(() => [table(COLUMNS, rows), ...errors, remark].filter(Boolean).join("\n\n"));
  if (options.report) await writeReports(options.report, sheetOf(rows, grid, remark));
}
