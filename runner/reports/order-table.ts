import { noteStatus, statusOf } from "../../cli/exit-status.js";
import { outcomeOf } from "../../cli/output/case-text.js";
import { printLine, wantsJson, withProgress } from "../../cli/output/console.js";
import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { parseRational } from "../../oracle/numbers/parse.js";
import { toDecimal } from "../../oracle/numbers/rounding.js";
import { EPSILON } from "../../properties/catalogue/declarations/claim.js";
import { loadFamily } from "../../properties/catalogue/index.js";
import type { CheckOptions } from "../../properties/judge/cases.js";
import { type Comparison, compare } from "../../properties/judge/comparison.js";
import { type Grid, gridCases } from "../input/grid.js";
import { checkSummary, testOf } from "./check-sheet.js";
import { discardOldReports, type ReportOptions, writeReports } from "./files.js";
import type { Point } from "./plot.js";
import { gridOf, type Sheet } from "./sheet.js";
import { type Column, printable, table } from "./table.js";

type Row = Comparison & { readonly order: number };

interface Options extends CheckOptions, ReportOptions {
  readonly least?: boolean;
  readonly json?: boolean;
  readonly overrides: Partial<Case>;
}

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
export async function checkOrders(grid: Grid, options: Options): Promise<void> {
  const { problems } = await loadFamily(grid.family);
  const spectra = Object.keys(problems).filter((name) => problems[name].spectrum);
  if (options.least && !spectra.includes(grid.problem))
    throw new LastbitError("invalid-input", `--least is for ${spectra.join(" and ") || "a spectrum"}`);
  const { cases, rounded } = await gridCases(grid);
  const note =
    rounded.length > 0
      ? `The values of ${rounded.join(" and ")} were rounded to doubles, and the truth is that of the rounded values.`
      : "";
  discardOldReports(options);
  const rows: Row[] = [];
  await withProgress("orders", cases.length, async (advance) => {
    for (const [k, record] of cases.entries()) {
      const row = { ...(await compare({ ...record, ...options.overrides }, options)), order: grid.orders[k] };
      noteStatus(statusOf(row));
      if (wantsJson(options)) await printLine(JSON.stringify({ ...row, note: note || undefined }));
      rows.push(row);
      advance(1);
    }
  });
  const errors = rows.flatMap(({ order, error }) =>
    error ? [printable(`ERROR at order ${order}: ${error.message}`)] : [],
  );
  if (!wantsJson(options))
    await printLine([table(COLUMNS, rows), ...errors, note].filter(Boolean).join("\n\n"));
  if (options.report) await writeReports(options.report, sheetOf(rows, grid, note));
}
