import type { Result } from "../../core/answer.js";
import type { Measure } from "../../core/case.js";
import { type Discrepancy, measureError } from "../catalogue/answers/measure.js";
import { JUDGING_DIGITS, type Truth } from "../catalogue/answers/truth.js";
import {
  type Allowance,
  EPSILON,
  type Evidence,
  epsilonOf,
  epsilonText,
  HRA,
} from "../catalogue/declarations/claim.js";
import type { Question } from "./question.js";
import { isStabilityMeasure, stabilityError } from "./stability.js";

export interface Verdict {
  readonly passed: boolean;
  /** The error and the most that is allowed, in units of ε. */
  readonly worst: number;
  readonly allowed: number;
  readonly measure: Measure;
  /** On failure: which entry is wrong, and by how much. */
  readonly reason?: string;
  /** For an error that kept the claim but broke a tighter limit: that limit. */
  readonly limit?: number;
}

/** Whose answer it is. Another program need not match a sharp claim, only be HRA. */
export type Author = "built-in" | "outside";

function allowanceFor(question: Question, evidence: Evidence, author: Author): Allowance {
  const { measure, precision } = question.record;
  const tolerance = question.tolerance();
  if (tolerance !== undefined)
    return { measure: measure ?? "relative", epsilons: tolerance / epsilonOf(precision) };
  const usual = HRA.allowance(evidence);
  if (isStabilityMeasure(measure)) return { ...usual, measure };
  const claim = question.method?.claim;
  const claimed = claim?.allowance?.(evidence) ?? (claim ? { ...usual, epsilons: Number.MAX_VALUE } : usual);
  const epsilons = author === "outside" ? Math.max(claimed.epsilons, usual.epsilons) : claimed.epsilons;
  return { ...claimed, measure: measure ?? claimed.measure, epsilons };
}

/** How many leading decimal digits an error leaves right. */
export function correctDigits(error: number): number {
  return Math.max(0, Math.min(16, Math.floor(-Math.log10(error))));
}

/**
 * Holds `result` to the case's tolerance or, without one, to the catalogue's claim. `tighten` can lower
 * that allowance, as a baseline does.
 */
export function judge(
  question: Question,
  result: unknown,
  known: Truth,
  author: Author,
  tighten?: (allowed: number) => number,
): Verdict {
  const { record } = question;
  const choices = question.problem.choicesOf?.(result, known);
  const truth = choices === undefined ? known : question.truth(JUDGING_DIGITS, choices);
  const evidence = question.evidence(truth, JUDGING_DIGITS);
  const { measure, epsilons: claimed, norm } = allowanceFor(question, evidence, author);
  const aligned = question.problem.align?.(result, truth, record) ?? result;
  const error: Discrepancy = isStabilityMeasure(measure, record.problem)
    ? stabilityError(question, result, measure)
    : measureError(aligned, truth, measure === "relative" ? measure : "normwise", norm);

  const unit = epsilonOf(record.precision);
  const worst = error.epsilons * (EPSILON / unit);
  // JSON has no infinity, so the largest double stands for it.
  const allowed = Math.min(claimed, Number.MAX_VALUE);
  const limit = Math.min(allowed, tighten?.(allowed) ?? allowed);
  let reason: string | undefined;
  if (worst === Number.POSITIVE_INFINITY) {
    reason = error.describe();
  } else if (worst > limit) {
    const digits = isStabilityMeasure(measure) ? "" : ` (${correctDigits(worst * unit)} correct digits)`;
    const rule =
      worst > allowed ? `${epsilonText(allowed)} is allowed` : `the baseline allows ${epsilonText(limit)}`;
    reason = `${error.describe()}: an error of ${epsilonText(worst)}${digits} where ${rule}`;
  } else if (record.tolerance === undefined && !isStabilityMeasure(measure)) {
    const claim = question.method?.claim;
    reason = claim?.violation?.(aligned as Result, evidence);
    if (author === "built-in") reason ??= claim?.invariant?.(aligned as Result, evidence);
  }
  const figures = { worst: Math.min(worst, Number.MAX_VALUE), allowed, measure };
  return reason === undefined
    ? { passed: true, ...figures }
    : { passed: false, ...figures, reason, ...(worst > limit && worst <= allowed && { limit }) };
}
