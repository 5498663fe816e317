/** How a run compares with its baseline. */
import type { Grade } from "../../core/case.js";
import { epsilonText } from "../catalogue/declarations/claim.js";
import { isAtLeast } from "../judge/grading/rungs.js";
import { type Exhibit, gradeIn } from "./marks.js";
import type { Suite } from "./suite.js";
import type { Tally } from "./tally.js";
import { baselineLimit } from "./trial.js";

/** In ε: the largest error that the baseline has, this run's, and the most that was allowed. */
export interface ErrorLoss {
  readonly before: number;
  readonly after: number;
  readonly limit: number;
  /** The figures are those of a case of this order, whose limit is not that of the whole suite. */
  readonly order?: number;
}

/** What was lost since the baseline was written. */
export interface Regression {
  readonly error?: ErrorLoss;
  readonly grade?: { readonly before: Grade; readonly after: Grade };
}

/** The grade of the cases that are held to the baseline, if it is under the stored one, and the case that shows it. */
export function fallIn(
  { baseline }: Suite,
  { heldMarks }: Tally,
): { before: Grade; after: Grade; exhibit: Exhibit } | undefined {
  if (!baseline?.grade || !heldMarks) return undefined;
  const { grade, exhibit } = gradeIn(heldMarks);
  return exhibit && !isAtLeast(grade, baseline.grade)
    ? { before: baseline.grade, after: grade, exhibit }
    : undefined;
}

function errorLossIn({ baseline, runs }: Suite, { closest, worstByOrder }: Tally): ErrorLoss | undefined {
  if (baseline?.worst === undefined || closest === undefined || closest.verdict.passed) return undefined;
  const { draw, run, verdict, order = draw?.order } = closest;
  if (draw && !(baseline.isSameDraw && run < runs)) return undefined;
  const limit = Math.min(verdict.allowed, baselineLimit(baseline)(verdict.allowed));
  if (verdict.worst <= limit) return undefined;
  const whole = {
    before: baseline.worst,
    after: baseline.isSameDraw ? Math.max(...Object.values(worstByOrder)) : verdict.worst,
    limit: baselineLimit(baseline)(Number.MAX_VALUE),
  };
  if (whole.after > whole.limit && whole.limit <= verdict.allowed) return whole;
  const before =
    (order !== undefined && baseline.isSameDraw ? baseline.worstByOrder?.[order] : undefined) ??
    baseline.worst;
  return { before, after: verdict.worst, limit, order };
}

export function regressionIn(suite: Suite, tally: Tally): Regression | undefined {
  const [error, fall] = [errorLossIn(suite, tally), fallIn(suite, tally)];
  const grade = fall && { before: fall.before, after: fall.after };
  return (error ?? grade) && { ...(error && { error }), ...(grade && { grade }) };
}

export function regressionText({ error, grade }: Regression): string {
  const where = error?.order === undefined ? "the largest error" : `at order ${error.order} the error`;
  const losses = [
    grade && `the grade fell from ${grade.before} to ${grade.after}`,
    error &&
      `${where} rose from ${epsilonText(error.before)} to ${epsilonText(error.after)}, and the limit is ${epsilonText(error.limit)}`,
  ];
  return `A regression against the baseline: ${losses.filter(Boolean).join("; ")}.`;
}
