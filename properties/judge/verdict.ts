/** A trial as plain data and in words, for records and reports. */
import type { Measure } from "../../core/case.js";
import { discrepancyText, type Naming } from "../catalogue/answers/measure.js";
import { epsilonOf, epsilonText } from "../catalogue/declarations/claim.js";
import { isStabilityMeasure } from "./stability.js";
import type { Judged } from "./trial.js";

export interface Verdict {
  readonly passed: boolean;
  /** The error and the most that is allowed, in units of ε. */
  readonly worst: number;
  readonly allowed: number;
  readonly measure: Measure;
  /** The limit allows nearly any answer, so nothing was tested. */
  readonly unclaimed?: true;
  /** On failure: which entry is wrong, and by how much. */
  readonly reason?: string;
  /** For an error that kept the claim but broke a tighter limit: that limit. */
  readonly limit?: number;
}

/** How many leading decimal digits an error leaves right. */
export function correctDigits(error: number): number {
  return Math.max(0, Math.min(16, Math.floor(-Math.log10(error))));
}

function reasonFor(trial: Judged, name?: Naming): string {
  const { question, discrepancy, violation, measure, worst, allowed, limit } = trial;
  if (typeof violation === "string") return violation;
  if (violation) return discrepancyText({ epsilons: worst, ...violation }, measure, name);
  const where = discrepancyText(discrepancy, measure, name);
  if (worst === Number.POSITIVE_INFINITY) return where;
  const error = worst * epsilonOf(question.record.precision);
  const digits = isStabilityMeasure(measure) ? "" : ` (${correctDigits(error)} correct digits)`;
  const rule =
    worst > allowed ? `${epsilonText(allowed)} is allowed` : `the baseline allows ${epsilonText(limit)}`;
  return `${where}: an error of ${epsilonText(worst)}${digits} where ${rule}`;
}

export function verdictOf(trial: Judged, name?: Naming): Verdict {
  const { worst, allowed, limit, measure } = trial;
  const figures = { worst: Math.min(worst, Number.MAX_VALUE), allowed, measure };
  if (trial.outcome !== "failed")
    return { passed: true, ...figures, ...(trial.outcome === "unclaimed" && { unclaimed: true }) };
  const reason = reasonFor(trial, name);
  return { passed: false, ...figures, reason, ...(worst > limit && worst <= allowed && { limit }) };
}
