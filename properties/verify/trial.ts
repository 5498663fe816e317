import type { Case } from "../../core/case.js";
import { errorRecord, isCausedBy, LastbitError, UnprovableZero, unlessRefused } from "../../core/error.js";
import { withLimits } from "../../oracle/limits.js";
import { Rational } from "../../oracle/numbers/real.js";
import { isWithinRange, JUDGING_BITS, JUDGING_DIGITS, type Truth } from "../catalogue/answers/truth.js";
import { EPSILON, epsilonOf } from "../catalogue/declarations/claim.js";
import { FIRST_DRAWS } from "../generators/draws.js";
import { questionOf } from "../judge/ask.js";
import { conditionOf } from "../judge/condition.js";
import { withGiven } from "../judge/given.js";
import { type GradingTerms, graded } from "../judge/grading/grade.js";
import { isByLadder } from "../judge/grading/rule.js";
import { specimenOf } from "../judge/grading/standing.js";
import type { Program } from "../judge/program.js";
import type { Question } from "../judge/question.js";
import { isStabilityMeasure, needsTruth } from "../judge/stability.js";
import { DISCARDED, type Judged, runTrial, type Trial, type Unanswered, unanswered } from "../judge/trial.js";
import type { Verdict } from "../judge/verdict.js";
import { type Baseline, binadesOf, type Suite } from "./suite.js";

/** A generated case, with what the program is to be given and the oracle's answer. */
export interface Admitted {
  readonly question: Question;
  /** undefined where the measure needs none. */
  readonly truth: Truth | undefined;
  /** Whether the truth is within the suite's range. */
  readonly fits: boolean;
}

export function limited<T>(suite: Suite, work: () => T): T {
  return withLimits(suite.limits ?? {}, work);
}

/** A figure that is only for information is left out where the oracle cannot give it. */
export function finiteFigure(suite: Suite, work: () => number | undefined): number | undefined {
  const figure = unlessRefused(() => limited(suite, work));
  return Number.isFinite(figure) ? figure : undefined;
}

function sizeFits(size: number, suite: Suite): boolean {
  const binades = binadesOf(suite);
  // The rounded logarithm of version 1 lets in a few ulps more.
  if (suite.draws === FIRST_DRAWS) return Math.abs(Math.log2(size)) <= binades;
  return size >= 2 ** -binades && size <= 2 ** binades;
}

function inputsFit(value: unknown, suite: Suite): boolean {
  if (typeof value === "number") return value === 0 || sizeFits(Math.abs(value), suite);
  return (
    typeof value !== "object" || value === null || Object.values(value).every((x) => inputsFit(x, suite))
  );
}

/** Asked only after a failure, as it costs as much as the answer did. */
function representationFits(question: Question, suite: Suite): boolean {
  if (question.record.given !== undefined) return true;
  const fits = (problem: string): boolean =>
    isWithinRange(question.ask(problem, {}, JUDGING_DIGITS), binadesOf(suite));
  return limited(suite, () => (question.method?.representations ?? []).every(fits));
}

/** A stable routine may give up on a matrix that is singular to working precision. */
function isNumericallySingular(question: Question, suite: Suite): boolean {
  if (!isStabilityMeasure(suite.measure) || question.problem.needs !== "nonsingular") return false;
  const condition = limited(suite, () => conditionOf(question)) ?? Rational.ONE;
  return condition === "infinite" || condition.times(question.n * epsilonOf(suite.precision)).compare(1) > 0;
}

/** Rounding, bounds and the luck of a draw can each give a matrix that has no answer. A generator alone must not. */
function mayHaveNoAnswer(suite: Suite, { problem }: Question): boolean {
  const { give = [], ranges, spectrum, precision, measure } = suite;
  return Boolean(
    problem.partial ||
      suite.class ||
      give.length > 0 ||
      ranges ||
      spectrum ||
      precision === "single" ||
      isStabilityMeasure(measure),
  );
}

/**
 * undefined where the oracle finds that the case has no answer, or cannot be given within the range. If the truth will be
 * wanted to more `bits` than a verdict needs, the test of its range encloses it to those at once.
 */
export async function admit(suite: Suite, record: Case, bits = JUDGING_BITS): Promise<Admitted | undefined> {
  const drawn = await questionOf(record);
  try {
    const { give = [] } = suite;
    const question =
      give.length > 0 && !record.given
        ? await questionOf(limited(suite, () => withGiven(drawn, give)))
        : drawn;
    const { tolerance: _tolerance, ...inputs } = question.record;
    if (!suite.extreme && !inputsFit(inputs, suite)) return undefined;
    return limited(suite, () => {
      const truth = needsTruth(question) ? question.truth(JUDGING_DIGITS) : undefined;
      const specimen = isByLadder(question) ? specimenOf(question, truth) : undefined;
      const norm = specimen && question.problem.ladder?.normOfAnswer?.(specimen);
      return { question, truth, fits: isWithinRange(norm ?? truth ?? [], binadesOf(suite), bits) };
    });
  } catch (thrown) {
    const { code } = errorRecord(thrown);
    // With irrational entries, a draw can have an exact zero that no enclosure proves. A user's file gets that error.
    const isUnprovableZero = isCausedBy(thrown, UnprovableZero) && !drawn.family.author;
    if (
      code === "out-of-range" ||
      isUnprovableZero ||
      (mayHaveNoAnswer(suite, drawn) && ["outside-domain", "singular"].includes(code))
    )
      return undefined;
    throw thrown;
  }
}

/** Whether a program that is not here to be asked, as in a batch, can fairly be held to this case. */
export function isFairToAsk(admitted: Admitted, suite: Suite): boolean {
  return (
    admitted.fits &&
    representationFits(admitted.question, suite) &&
    !isNumericallySingular(admitted.question, suite)
  );
}

/** Above this an error is the problem's conditioning at work, and swings widely with the last bits. */
const STEADY_EPSILONS = 1000;

/** Twice the stored error, and an ε and a half more: another platform's last bit is no regression. */
export function baselineLimit({ worst = STEADY_EPSILONS, share }: Baseline): (allowed: number) => number {
  return (allowed) => 2 * Math.min(share * allowed, worst < STEADY_EPSILONS ? worst : Number.MAX_VALUE) + 1.5;
}

/** By the oracle's figures, as for the vector of a value that is within rounding of another. A refusal is then right. */
function promisesNoDigit({ question, truth = [] }: Admitted, suite: Suite): boolean {
  const allowance = question.method?.claim?.allowance;
  if (!allowance || !question.problem.partial) return false;
  return limited(suite, () => allowance(question.evidence(truth, JUDGING_DIGITS))).epsilons * EPSILON >= 1;
}

/** Out of range, a built-in algorithm must refuse or still be right. */
function excusesBuiltIn(admitted: Admitted, suite: Suite, trial: Judged | Unanswered): boolean {
  const { question, fits } = admitted;
  if (trial.outcome !== "unanswered") {
    const isOutOfRange = question.family.author === "outside" && !representationFits(question, suite);
    return isOutOfRange || isNumericallySingular(question, suite);
  }
  const { code } = errorRecord(trial.thrown);
  if (code === "out-of-range") return !(fits && representationFits(question, suite));
  return code === "outside-domain" && promisesNoDigit(admitted, suite);
}

function excusesProgram({ question }: Admitted, suite: Suite, trial: Judged | Unanswered): boolean {
  if (suite.class && suite.require) return false;
  const gaveUp = trial.outcome === "unanswered" || trial.worst >= Number.MAX_VALUE;
  return !representationFits(question, suite) || (gaveUp && isNumericallySingular(question, suite));
}

/** Inside its domain, a built-in algorithm's refusal breaks its claim. */
function brokenClaim({ question, truth }: Admitted, suite: Suite, { thrown }: Unanswered): Judged {
  const { code, message } = errorRecord(thrown);
  if (code === "outside-domain" && suite.ranges)
    throw new LastbitError(code, `a range reaches outside the algorithm's domain: ${message}`);
  const worst = Number.POSITIVE_INFINITY;
  const noAnswer = {
    author: "built-in",
    result: undefined,
    aligned: undefined,
    measure: "relative",
  } as const;
  const figures = { discrepancy: { epsilons: worst, at: [] }, worst, allowed: 0, limit: 0 };
  const violation = `the case is in the claim's domain, but was refused: ${message}`;
  return { outcome: "failed", question, truth, ...noAnswer, ...figures, violation };
}

/** The trial of one generated case. Only the oracle discards a case. */
export async function tryCase(
  suite: Suite,
  record: Case,
  program?: Program,
  effortAt = (_order: number): Pick<GradingTerms, "ceiling" | "mayProbe"> => ({
    ceiling: "stable",
    mayProbe: false,
  }),
): Promise<Trial> {
  try {
    const admitted = await admit(suite, record);
    if (admitted === undefined) return DISCARDED;
    const { question, truth, fits } = admitted;
    if (!fits && (program || !suite.extreme || question.family.author)) return DISCARDED;
    const tighten = suite.baseline && baselineLimit(suite.baseline);
    const terms = { ...effortAt(question.n), program, limits: suite.limits, tighten };
    const trial = await runTrial(question, {
      ...terms,
      truth,
      isExcused: (fault: Judged | Unanswered) =>
        (program ? excusesProgram : excusesBuiltIn)(admitted, suite, fault),
    });
    if (trial.outcome === "discarded") return trial;
    if (trial.outcome === "unanswered" && trial.by === "oracle") throw trial.thrown;
    const attempt = program || trial.outcome !== "unanswered" ? trial : brokenClaim(admitted, suite, trial);
    return await graded(question, attempt, terms);
  } catch (thrown) {
    return unanswered(record, "oracle", thrown);
  }
}

/** The error as a multiple of what is allowed. */
export function shareOfClaim({ worst, allowed }: Verdict): number {
  return worst === 0 ? 0 : Math.min(worst / allowed, Number.MAX_VALUE);
}
