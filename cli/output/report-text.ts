import { epsilonText } from "../../properties/judging/verdict.js";
import type { Growth } from "../../properties/verify/growth.js";
import type { Report } from "../../properties/verify/report.js";
import { epsilonColumn } from "./error-columns.js";
import { type Column, printable, table } from "./table.js";

/** A method is named where its problem has several in the run, or where it is the rival. */
export function reportColumns(reports: readonly Report[]): Column<Report>[] {
  const counts = new Map<string, number>();
  const keyOf = ({ name, family, problem }: Report): string => `${name} ${family} ${problem}`;
  for (const report of reports) counts.set(keyOf(report), (counts.get(keyOf(report)) ?? 0) + 1);
  const isNamed = (report: Report): boolean =>
    report.method === "conventional" || (counts.get(keyOf(report)) ?? 0) > 1;
  return [
    { title: "suite", cell: ({ name }) => name },
    { title: "family", cell: ({ family }) => family },
    {
      title: "problem",
      cell: (report) => (isNamed(report) ? `${report.problem} (${report.method})` : report.problem),
    },
    { title: "runs", cell: ({ runs }) => runs, isNumeric: true },
    { title: "discarded", cell: ({ discarded }) => discarded || undefined, isNumeric: true },
    epsilonColumn("worst", ({ worst }) => worst),
    { title: "claim", cell: ({ claim, basis }) => (basis ? `${claim}, ${basis}` : claim) },
    { title: "baseline", cell: ({ lacksBaseline }) => (lacksBaseline ? "none stored" : undefined) },
    { title: "verdict", cell: ({ passed, error }) => (passed ? "passed" : error ? "ERROR" : "FAILED") },
  ];
}

export function reportTitle({ name, family, problem, method }: Report, withMethod = false): string {
  return `${name === undefined ? "" : `${name}: `}${family} ${problem}${withMethod && method ? ` (${method})` : ""}`;
}

function conditionVerdict(
  { growsWithCondition, conditionExponent }: Growth,
  { passed, claim }: Report,
): string | undefined {
  if (growsWithCondition === undefined) return undefined;
  const fit = conditionExponent === undefined ? "" : ` (fit: cond^${conditionExponent})`;
  if (growsWithCondition)
    return `The error grows with the condition number${fit}, so the algorithm is not HRA.`;
  if (passed || /backward|residual|orthogonality/.test(claim))
    return `The error does not grow with the condition number${fit}.`;
  return `The error does not follow the condition number${fit}, so the fault is of another kind.`;
}

/** What a report says beyond its row, in sentences. */
export function findingsOf(report: Report): string[] {
  const { roundingAlone, failuresByShape = {}, failures, reason } = report;
  const growth = report.error ? undefined : report.growth;
  const shapes = Object.entries(failuresByShape).sort((a, b) => b[1] - a[1]);
  const lines = [
    reason,
    shapes.length > 0 &&
      `${failures} of the cases failed; by shape: ${shapes.map(([shape, count]) => `${shape} ${count}`).join(", ")}.`,
    report.refused !== undefined && `The program refused ${report.refused} of the cases.`,
    growth && conditionVerdict(growth, report),
    growth?.orderExponent !== undefined &&
      !growth.growsWithCondition &&
      `Against the order, the largest error fits n^${growth.orderExponent}.`,
    roundingAlone !== undefined &&
      `The verdict is against the truth of the rounded input. That rounding alone moves the answer by up to ${epsilonText(roundingAlone)}.`,
  ];
  return lines.filter((line) => typeof line === "string");
}

function growthTables({ byOrder, byCondition }: Growth): string[] {
  const worst = epsilonColumn<{ worst: number }>("worst", (row) => row.worst);
  const orders = table(
    [{ title: "order", cell: ({ order }) => order, isNumeric: true }, worst],
    byOrder,
  ).split("\n");
  const from = {
    title: "condition from",
    cell: ({ log10Condition }: Growth["byCondition"][number]) => `1e${log10Condition}`,
    isNumeric: true,
  };
  const conditions = byCondition.length > 0 ? table([from, worst], byCondition).split("\n") : [];
  const height = Math.max(orders.length, conditions.length);
  return [
    Array.from({ length: height }, (_, i) =>
      `${(orders[i] ?? "").padEnd(orders[0].length)}    ${conditions[i] ?? ""}`.trimEnd(),
    ).join("\n"),
  ];
}

/** With many suites, the tables of those that passed would bury the rest. */
const MOST_SUITES_IN_FULL = 2;

function detailText(report: Report, isInFull: boolean): string[] {
  const { passed, growth, counterexample, replay, explain } = report;
  const findings = passed && !isInFull ? [] : findingsOf(report);
  if (findings.length === 0) return [];
  return [
    printable(`${reportTitle(report, !passed)}: ${findings.join("\n")}`),
    ...(growth && isInFull ? growthTables(growth) : []),
    ...(counterexample ? [printable(`Counterexample:\n${JSON.stringify(counterexample)}`)] : []),
    ...(replay ? [printable(`Replay it:\n${replay}`)] : []),
    ...(explain ? [printable(`See where the digits went:\n${explain}`)] : []),
  ];
}

export function reportsSummary(reports: readonly Report[]): string {
  const failed = reports.filter(({ passed }) => !passed).length;
  const cases = reports.reduce((sum, { runs }) => sum + runs, 0);
  const seeds = [...new Set(reports.map(({ seed }) => seed))].join(", ");
  const units = new Set(
    reports.map(({ precision }) => (precision === "single" ? "2⁻²³ in single precision" : "2⁻⁵²")),
  );
  return `${reports.length - failed} passed, ${failed} failed (${cases} cases, seed ${seeds}, ε = ${[...units].join(" or ")})`;
}

/** The reports of `verify`, one for each method, for a terminal. */
export function reportsText(reports: readonly Report[]): string {
  const details = reports.flatMap((report) => detailText(report, reports.length <= MOST_SUITES_IN_FULL));
  return [table(reportColumns(reports), reports), ...details, reportsSummary(reports)].join("\n\n");
}
