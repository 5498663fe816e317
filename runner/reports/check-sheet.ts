import type { CheckedCase } from "../../properties/judge/check.js";
import { label, outcomeOf, VERDICT_COLUMNS } from "../text/case-text.js";
import { ERROR_AXIS, plotted } from "./error-charts.js";
import type { Point } from "./plot.js";
import { gridOf, type Sheet, type Test } from "./sheet.js";

const STATUSES = {
  passed: "passed",
  unclaimed: "skipped",
  FAILED: "failed",
  ERROR: "error",
  skipped: "skipped",
} as const;
const MOST_POINTS = 1000;

export function testOf(record: CheckedCase, place: number): Test {
  const { id, family, problem, error, reason, skipped } = record;
  const finding = error?.message ?? reason ?? skipped;
  return {
    group: label(family) ?? "input",
    name: `${label(problem) ?? "line"} ${label(id) ?? place + 1}`,
    status: STATUSES[outcomeOf(record)],
    findings: finding === undefined ? [] : [finding],
    listings: [],
  };
}

export function checkSummary(records: readonly CheckedCase[]): string {
  const count = (outcome: string): number => records.filter((record) => outcomeOf(record) === outcome).length;
  return `${count("passed")} passed, ${count("FAILED")} failed${count("ERROR") ? `, ${count("ERROR")} not answered` : ""}`;
}

/** The largest error in each stretch of cases, so that the plot stays small and hides no peak. */
function peaks(records: readonly CheckedCase[]): Point[] {
  const stretch = Math.ceil(records.length / MOST_POINTS);
  return Array.from({ length: Math.ceil(records.length / stretch) }, (_, k) => [
    k * stretch + 1,
    plotted(
      records.slice(k * stretch, (k + 1) * stretch).reduce((most, { worst = 0 }) => Math.max(most, worst), 0),
    ),
  ]);
}

export function checkSheet(records: readonly CheckedCase[]): Sheet {
  return {
    title: "lastbit check",
    summary: checkSummary(records),
    grid: gridOf(VERDICT_COLUMNS, records),
    tests: records.map(testOf),
    overview: () => [
      {
        title: "Error of each case",
        x: { label: "case" },
        y: ERROR_AXIS,
        series: [{ label: "error", points: peaks(records) }],
      },
    ],
  };
}
