/** The one way in which an answer meets the truth: ask, shape, align, measure, and hold to a limit. */

import type { Result } from "../../core/answer.js";
import type { Case, Grade, Measure } from "../../core/case.js";
import { type Limits, withLimits } from "../../oracle/limits.js";
import { DEFAULT_DIGITS } from "../../oracle/numbers/rounding.js";
import { type Discrepancy, errorsByVector, measureError } from "../catalogue/answers/measure.js";
import { JUDGING_DIGITS, type Truth } from "../catalogue/answers/truth.js";
import {
  type Allowance,
  type Claim,
  EPSILON,
  type Evidence,
  epsilonOf,
  HRA,
  type Violation,
} from "../catalogue/declarations/claim.js";
import type { Ladder } from "../catalogue/matrix/ladders/ladder.js";
import { FIRST_DRAWS } from "../generators/draws.js";
import { shapedLike } from "./arrays.js";
import { isByLadder, requiredOf } from "./grading/rule.js";
import { higherOf, isAtLeast } from "./grading/rungs.js";
import {
  decidingFigure,
  figureText,
  NO_DIGIT,
  type Standing,
  specimenOf,
  standingOf,
} from "./grading/standing.js";
import { askProgram, type Program, ProgramHalted } from "./program.js";
import type { Question } from "./question.js";
import { isStabilityMeasure, needsTruth, stabilityError } from "./stability.js";

/** Whose answer it is. Another program need not match a sharp claim, only be HRA. */
export type Author = "built-in" | "outside";

export interface Terms {
  /** An answer that is at hand. Without one `program` is asked, and without that the case's method. */
  readonly answer?: { readonly result: unknown; readonly author?: Author };
  readonly program?: Program;
  /** By default the oracle is asked, once there is an answer. */
  readonly truth?: Truth;
  /** Replaces the case's tolerance and the catalogue's claim. `truth` is then taken as it stands. */
  readonly allowance?: Allowance;
  /** Lowers the limit, as a baseline does. */
  readonly tighten?: (allowed: number) => number;
  /** Whether a failure or a refusal is the case's fault, and not the algorithm's. */
  readonly isExcused?: (trial: Judged | Unanswered) => boolean;
  /** The highest rung of a ladder that is worth measuring. Default: the one required. */
  readonly ceiling?: Grade;
  readonly limits?: Partial<Limits>;
}

export interface Judged {
  /** "unclaimed": the answer is within a limit that nearly any answer would keep. */
  readonly outcome: "passed" | "failed" | "unclaimed";
  readonly question: Question;
  /** undefined where the measure needs none. */
  readonly truth: Truth | undefined;
  readonly author: Author;
  /** The answer in the shape of the truth, and the same in its order and with its signs. */
  readonly result: unknown;
  readonly aligned: unknown;
  readonly measure: Measure;
  readonly discrepancy: Discrepancy;
  /** In the ε of the case's precision: the error, what the claim allows, and the limit that applied. */
  readonly worst: number;
  readonly allowed: number;
  readonly limit: number;
  /** The claim's predicate that an answer within its limit breaks. */
  readonly violation?: Violation;
  readonly standing?: Standing;
}

export interface Unanswered {
  readonly outcome: "unanswered";
  readonly record: Case;
  readonly by: "algorithm" | "oracle";
  readonly thrown: unknown;
  /** Where the case has been graded. */
  readonly question?: Question;
  /** The next case would fare no better. */
  readonly isFatal: boolean;
  readonly standing?: Standing;
}

export const DISCARDED = { outcome: "discarded" } as const;

export type Trial = Judged | Unanswered | typeof DISCARDED;

export function isJudged(trial: Trial | undefined): trial is Judged {
  return trial !== undefined && "discrepancy" in trial;
}

export function unanswered(record: Case, by: Unanswered["by"], thrown: unknown): Unanswered {
  return {
    outcome: "unanswered",
    record,
    by,
    thrown,
    isFatal: by === "oracle" || thrown instanceof ProgramHalted,
  };
}

/** A later default has no say on another program's answer, as stored results are judged by the first. */
function claimOn(question: Question, author: Author): Claim | undefined {
  const isOthers = author === "outside" && question.record.chosenMethod === undefined;
  return (isOthers ? question.methodIn(FIRST_DRAWS) : question.method)?.claim;
}

function allowanceFor(question: Question, evidence: Evidence, author: Author): Allowance {
  const { measure, precision } = question.record;
  const tolerance = question.tolerance();
  if (tolerance !== undefined)
    return { measure: measure ?? "relative", epsilons: tolerance / epsilonOf(precision) };
  const usual = HRA.allowance(evidence);
  if (isStabilityMeasure(measure)) return { ...usual, measure };
  const claim = claimOn(question, author);
  const claimed = claim?.allowance?.(evidence) ?? (claim ? { ...usual, epsilons: Number.MAX_VALUE } : usual);
  const epsilons = author === "outside" ? Math.max(claimed.epsilons, usual.epsilons) : claimed.epsilons;
  return { ...claimed, measure: measure ?? claimed.measure, epsilons };
}

/** Where each vector has an allowance: one that fails, or else the closest to its limit of those that have a claim. */
function closestVector(
  whole: Discrepancy,
  { measure, epsilons, byVector = [] }: Allowance,
  aligned: unknown,
  truth: Truth,
  unit: number,
): { discrepancy: Discrepancy; epsilons: number } {
  if (byVector.length < 2 || whole.flaw !== undefined) return { discrepancy: whole, epsilons };
  const errors = errorsByVector(aligned, truth, measure === "relative" ? measure : "normwise");
  const weight = (k: number): number => {
    const share = (errors[k].epsilons * EPSILON) / (Math.min(byVector[k], Number.MAX_VALUE) * unit);
    return share > 1 || byVector[k] * unit < NO_DIGIT ? share : -1;
  };
  const closest = [...errors.keys()].reduce((best, k) => (weight(k) > weight(best) ? k : best));
  return { discrepancy: errors[closest], epsilons: byVector[closest] };
}

function limitUnder(allowed: number, { record }: Question, { tighten }: Terms): number {
  return Math.min(allowed, tighten?.(allowed) ?? record.baselineLimit ?? allowed);
}

type Held = Omit<Judged, "question" | "truth" | "author" | "result">;

const rungRequired = (question: Question): Grade => higherOf(requiredOf(question) ?? "stable", "stable");

function heldToLadder(question: Question, result: unknown, known: Truth | undefined, terms: Terms): Held {
  const { record, problem } = question;
  const specimen = specimenOf(question, record.expect === undefined ? known : undefined);
  const ceiling = higherOf(terms.ceiling ?? "stable", rungRequired(question));
  return heldAt(standingOf(result, problem.ladder as Ladder, specimen, ceiling), question, result, terms);
}

/** The error is the figure that comes closest to its limit, among those of the rung required. */
export function heldAt(standing: Standing, question: Question, result: unknown, terms: Terms): Held {
  const [required, specimen] = [rungRequired(question), specimenOf(question)];
  const tolerance = question.tolerance();
  const figure = decidingFigure(standing, required, specimen);
  const isVoid = standing.isVoid && isAtLeast("stable", required) && tolerance === undefined;
  const worst = isVoid ? 0 : figure.error;
  const allowed =
    tolerance === undefined ? figure.limit : Math.min(tolerance / specimen.epsilon, Number.MAX_VALUE);
  const limit = limitUnder(allowed, question, terms);
  const isUntested = isVoid || standing.flaw !== undefined || limit * specimen.epsilon >= NO_DIGIT;
  const outcome = worst > limit ? "failed" : isUntested ? "unclaimed" : "passed";
  const discrepancy = { epsilons: (worst * specimen.epsilon) / EPSILON, at: [] };
  const violation = worst > allowed ? figureText({ ...figure, limit: allowed }, standing) : undefined;
  return {
    outcome,
    aligned: result,
    measure: "backward",
    discrepancy,
    worst,
    allowed,
    limit,
    violation,
    standing,
  };
}

function judge(question: Question, answered: unknown, author: Author, terms: Terms): Judged {
  const { record, problem } = question;
  const known = terms.truth ?? (needsTruth(question) ? question.truth(DEFAULT_DIGITS) : undefined);
  const result =
    author === "outside" ? shapedLike(problem.ladder?.answerIn?.(answered) ?? answered, known) : answered;
  if (isByLadder(question))
    return { question, truth: known, author, result, ...heldToLadder(question, result, known, terms) };
  const choices = terms.allowance ? undefined : problem.choicesOf?.(result, known ?? []);
  const truth = choices === undefined ? (known ?? []) : question.truth(JUDGING_DIGITS, choices);
  const evidence = question.evidence(truth, JUDGING_DIGITS);
  const allowance = terms.allowance ?? allowanceFor(question, evidence, author);
  const { measure, norm } = allowance;
  const aligned = problem.align?.(result, truth, record, evidence.ask) ?? result;
  const whole = isStabilityMeasure(measure, question.problem)
    ? stabilityError(question, result, measure)
    : measureError(aligned, truth, measure === "relative" ? measure : "normwise", norm);

  const unit = epsilonOf(record.precision);
  const { discrepancy, epsilons } = closestVector(whole, allowance, aligned, truth, unit);
  const worst = discrepancy.epsilons * (EPSILON / unit);
  // JSON has no infinity, so the largest double stands for it.
  const allowed = Math.min(epsilons, Number.MAX_VALUE);
  const limit = limitUnder(allowed, question, terms);
  const isByClaim = !terms.allowance && record.tolerance === undefined && !isStabilityMeasure(measure);
  const claim = isByClaim && worst <= limit ? claimOn(question, author) : undefined;
  const invariant = author === "built-in" ? claim?.invariant : undefined;
  const violation =
    claim?.violation?.(aligned as Result, evidence) ?? invariant?.(aligned as Result, evidence);
  const isTested = limit * unit < NO_DIGIT || (!claim?.allowance && (claim?.violation ?? invariant));
  const outcome = worst > limit || violation !== undefined ? "failed" : isTested ? "passed" : "unclaimed";
  const figures = { measure, discrepancy, worst, allowed, limit, violation };
  return { outcome, question, truth: known, author, result, aligned, ...figures };
}

/** Puts a question to an algorithm and to the oracle. What either throws is an outcome too. */
export function runTrial(question: Question, terms: Omit<Terms, "isExcused">): Promise<Judged | Unanswered>;
export function runTrial(question: Question, terms: Terms): Promise<Trial>;
export async function runTrial(question: Question, terms: Terms): Promise<Trial> {
  const { answer, program, limits = {} } = terms;
  const author = answer?.author ?? (answer || program ? "outside" : (question.family.author ?? "built-in"));
  let by: Unanswered["by"] = "algorithm";
  let trial: Judged | Unanswered;
  try {
    const { result } = answer ?? {
      result: program ? await askProgram(program, question) : withLimits(limits, () => question.compute()),
    };
    by = "oracle";
    trial = withLimits(limits, () => judge(question, result, author, terms));
  } catch (thrown) {
    trial = unanswered(question.record, by, thrown);
  }
  const isFault = trial.outcome === "unanswered" ? !trial.isFatal : trial.outcome === "failed";
  return isFault && terms.isExcused?.(trial) ? DISCARDED : trial;
}
