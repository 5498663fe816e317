import { epsilonText } from "../../properties/catalogue/declarations/claim.js";
import { isOver } from "../../properties/judge/grading/standing.js";
import type { Witness } from "../../properties/verify/grading.js";
import type { Growth } from "../../properties/verify/growth.js";
import { regressionText } from "../../properties/verify/regression.js";
import { isUnfinished, type Report } from "../../properties/verify/report.js";
import { epsilonColumn } from "../reports/error-columns.js";
import { type Column, table } from "../reports/table.js";
import { inputText } from "./input-text.js";
import { printable } from "./printable.js";

/** For each report, what tells it from another of its suite, family, problem and method: mostly nothing. */
export function distinctionsOf(reports: readonly Report[]): Map<Report, string[]> {
  const keyOf = ({ name, family, problem, method }: Report): string =>
    JSON.stringify([name, family, problem, method]);
  const keys = reports.map(keyOf);
  return new Map(
    reports.map((report, k) => {
      const { measure, precision, give = [] } = report;
      const hasTwin = keys.indexOf(keys[k]) !== keys.lastIndexOf(keys[k]);
      const words = [measure ?? [], precision ?? [], give.map((field) => `given ${field}`)].flat();
      return [report, hasTwin ? words : []];
    }),
  );
}

export function qualified(problem: string, words: readonly (string | undefined)[]): string {
  const said = words.filter(Boolean);
  return said.length > 0 ? `${problem} (${said.join(", ")})` : problem;
}

function verdictOf(report: Report): string {
  if (isUnfinished(report)) return "cut short";
  const verdict = report.passed ? "passed" : report.error ? "ERROR" : "FAILED";
  return report.cutShort ? `${verdict}, cut short` : verdict;
}

function baselineText({ lacksBaseline, regression }: Report): string | undefined {
  if (!regression) return lacksBaseline ? "none stored" : undefined;
  const { error, grade } = regression;
  return `regressed${grade ? ` from ${grade.before}` : ""}${error?.order ? ` at order ${error.order}` : ""}`;
}

/** A method is named where its problem has several in the run, or where it is the rival. */
export function reportColumns(reports: readonly Report[]): Column<Report>[] {
  const counts = new Map<string, number>();
  const keyOf = ({ name, family, problem }: Report): string => `${name} ${family} ${problem}`;
  for (const report of reports) counts.set(keyOf(report), (counts.get(keyOf(report)) ?? 0) + 1);
  const isNamed = (report: Report): boolean =>
    report.method === "conventional" || (counts.get(keyOf(report)) ?? 0) > 1;
  const distinctions = distinctionsOf(reports);
  // Where only `hra` passes and all have it, the verdicts say as much.
  const isGradeNews = reports.some(
    ({ grade = "hra", require: required, regression }) => grade !== "hra" || required || regression,
  );
  return [
    { title: "suite", cell: ({ name }) => name },
    { title: "family", cell: ({ family }) => family },
    {
      title: "problem",
      cell: (report) =>
        qualified(report.problem, [
          isNamed(report) ? report.method : undefined,
          ...(distinctions.get(report) ?? []),
        ]),
    },
    { title: "runs", cell: ({ runs }) => runs, isNumeric: true },
    { title: "discarded", cell: ({ discarded }) => discarded || undefined, isNumeric: true },
    { title: "unclaimed", cell: ({ unclaimed }) => unclaimed, isNumeric: true },
    epsilonColumn("worst", ({ worst }) => worst),
    { title: "claim", cell: ({ claim, basis }) => (basis ? `${claim}, ${basis}` : claim) },
    { title: "baseline", cell: baselineText },
    ...(["before", "after", "limit"] as const).map((side) =>
      epsilonColumn<Report>(side, ({ regression }) => regression?.error?.[side]),
    ),
    { title: "grade", cell: ({ grade }) => (isGradeNews ? grade : undefined) },
    { title: "verdict", cell: verdictOf },
  ];
}

export function reportTitle(
  { name, family, problem, method }: Report,
  withMethod = false,
  distinctions: readonly string[] = [],
): string {
  return `${name === undefined ? "" : `${name}: `}${family} ${qualified(problem, [withMethod ? method : undefined, ...distinctions])}`;
}

function conditionVerdict(
  { growsWithCondition, conditionExponent, worstInRange }: Growth,
  { passed, claim, grade, class: matrixClass }: Report,
): string | undefined {
  if (worstInRange !== undefined)
    return `Every failure is a NaN, an infinity or a zero, as from a fault of range: the other errors are at most ${epsilonText(worstInRange)}.`;
  if (growsWithCondition === undefined || (matrixClass && (grade !== "unstable" || !growsWithCondition)))
    return undefined;
  const fit = conditionExponent === undefined ? "" : ` (fit: cond^${conditionExponent})`;
  if (growsWithCondition)
    return `The error grows with the condition number${fit}, so the algorithm is not ${matrixClass ? "backward stable" : "HRA"}.`;
  if (passed || /backward|residual|orthogonality/.test(claim))
    return `The error does not grow with the condition number${fit}.`;
  return `The error does not follow the condition number${fit}, so the fault is of another kind.`;
}

function coverageText({ allSquare, covered = {}, discarded, family, class: drawn }: Report): string[] {
  const hint = family === "dense" && !drawn ? "; --class general draws tall and wide ones too" : "";
  const rest =
    discarded > 0 ? `, and ${discarded} cases were discarded as out of range or without an answer` : "";
  const extents = Object.entries(covered).map(
    ([name, ends]) => `${name} from ${ends.map((x) => Number(x.toPrecision(4))).join(" to ")}`,
  );
  return [
    ...(allSquare && (drawn ?? "general") === "general" ? [`Every matrix was square${hint}.`] : []),
    ...(extents.length > 0 ? [`The cases that were judged had ${extents.join(", ")}${rest}.`] : []),
  ];
}

function witnessText({ lost, rows, columns, shape, condition, reason, ratios }: Witness): string {
  const figures = [
    shape && `shape ${shape}`,
    condition && `κ = ${Number(condition.toPrecision(3)).toExponential()}`,
  ];
  const others = ratios
    .filter((ratio) => !isOver(ratio))
    .map(({ name, error }) => `${name} ${epsilonText(error)}`);
  const kept = others.length > 0 ? ` Within their limits: ${others.join(", ")}.` : "";
  return `It loses ${lost} on a ${qualified(
    `${rows}×${columns} case`,
    figures.map((figure) => figure || undefined),
  )}: ${reason}.${kept}`;
}

/** What a report says beyond its row, in sentences. */
export function findingsOf(report: Report): string[] {
  const { roundingAlone, failuresByShape = {}, failures, reason } = report;
  const growth = report.error || isUnfinished(report) ? undefined : report.growth;
  const shapes = Object.entries(failuresByShape).sort((a, b) => b[1] - a[1]);
  const lines = [
    report.regression && regressionText(report.regression),
    reason,
    report.witness && witnessText(report.witness),
    report.cause,
    report.hint?.text,
    report.cutShort &&
      !isUnfinished(report) &&
      "The run was cut short, so a smaller counterexample may exist.",
    shapes.length > 0 &&
      `${failures} of the cases failed; by shape: ${shapes.map(([shape, count]) => `${shape} ${count}`).join(", ")}.`,
    report.refused !== undefined && `The program refused ${report.refused} of the cases.`,
    report.halted !== undefined && `The program crashed or hung on ${report.halted} of the cases.`,
    report.keptNoise !== undefined &&
      `On ${report.keptNoise} rank deficient cases it took noise for a singular value.`,
    ...coverageText(report),
    growth && conditionVerdict(growth, report),
    growth?.orderExponent !== undefined &&
      !growth.growsWithCondition &&
      !report.class &&
      growth.worstInRange === undefined &&
      `Against the order, the largest error fits n^${growth.orderExponent}.`,
    roundingAlone !== undefined &&
      `The verdict is against the truth of the rounded input. That rounding alone moves the answer ${report.counterexample ? "of the counterexample by" : "by up to"} ${epsilonText(roundingAlone)}.`,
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

/** In characters. A longer script would bury the report. */
const LONGEST_SCRIPT = 6000;

function reproducerText(script: string): string {
  return script.length > LONGEST_SCRIPT
    ? 'A script that reproduces it without lastbit is the field "reproducer" of the record, which --json prints.'
    : `Reproduce it without lastbit:\n${script.trimEnd()}`;
}

function detailText(report: Report, isInFull: boolean, distinctions?: readonly string[]): string[] {
  const { passed, growth, counterexample, replay, explain, reproducer } = report;
  const laidOut = counterexample && inputText(counterexample);
  const findings = (passed || isUnfinished(report)) && !isInFull ? [] : findingsOf(report);
  if (findings.length === 0) return [];
  return [
    printable(`${reportTitle(report, !passed, distinctions)}: ${findings.join("\n")}`),
    ...(growth && isInFull && !report.class ? growthTables(growth) : []),
    ...(counterexample ? [printable(`Counterexample:\n${JSON.stringify(counterexample)}`)] : []),
    ...(laidOut ? [printable(laidOut)] : []),
    ...(reproducer ? [printable(reproducerText(reproducer))] : []),
    ...(replay ? [printable(`Replay it:\n${replay}`)] : []),
    ...(explain ? [printable(`See where the digits went:\n${explain}`)] : []),
  ];
}

export function reportsSummary(reports: readonly Report[]): string {
  const passed = reports.filter((report) => report.passed).length;
  const unfinished = reports.filter(isUnfinished).length;
  const failed = reports.length - passed - unfinished;
  const cut =
    unfinished > 0
      ? `, ${unfinished} cut short`
      : reports.some(({ cutShort }) => cutShort)
        ? ", cut short"
        : "";
  const regressed = reports.filter(({ regression }) => regression).length;
  const losses = regressed > 0 ? `, ${regressed} of them against the baseline` : "";
  const cases = reports.reduce((sum, { runs }) => sum + runs, 0);
  const seeds = [...new Set(reports.map(({ seed }) => seed))].join(", ");
  const units = new Set(
    reports.map(({ precision }) => (precision === "single" ? "2⁻²³ in single precision" : "2⁻⁵²")),
  );
  return `${passed} passed, ${failed} failed${losses}${cut} (${cases} cases, seed ${seeds}, ε = ${[...units].join(" or ")})`;
}

/** The grade in a sentence, and what was lost. */
export function sentenceOf({ summary, regression }: Report): string | undefined {
  return [summary, regression && regressionText(regression)].filter(Boolean).join(". ") || undefined;
}

/** What stands above the table. Among many suites, one that is `hra` and has lost nothing needs no words. */
export function sentencesOf(reports: readonly Report[]): string[] {
  const distinctions = distinctionsOf(reports);
  return reports.flatMap((report) => {
    const sentence = sentenceOf(report);
    const isNews = report.grade !== "hra" || report.regression || reports.length <= MOST_SUITES_IN_FULL;
    return sentence && isNews ? [`${reportTitle(report, false, distinctions.get(report))}: ${sentence}`] : [];
  });
}

/** The reports of `verify`, one for each method, for a terminal. */
export function reportsText(reports: readonly Report[]): string {
  const distinctions = distinctionsOf(reports);
  const details = reports.flatMap((report) =>
    detailText(report, reports.length <= MOST_SUITES_IN_FULL, distinctions.get(report)),
  );
  const sentences = sentencesOf(reports).map(printable);
  return [
    ...(sentences.length > 0 ? [sentences.join("\n")] : []),
    table(reportColumns(reports), reports),
    ...details,
    reportsSummary(reports),
  ].join("\n\n");
}
