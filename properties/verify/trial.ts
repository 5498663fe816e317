import type { Case } from "../../core/case.js";
import { type ErrorRecord, errorRecord, LastbitError } from "../../core/error.js";
import { withLimits } from "../../oracle/limits.js";
import { Rational } from "../../oracle/numbers/real.js";
import { isWithinRange, JUDGING_DIGITS, type Truth } from "../catalogue/answers/truth.js";
import { EPSILON, epsilonOf } from "../catalogue/declarations/claim.js";
import { FIRST_DRAWS } from "../generators/draws.js";
import { shapedLike } from "../judge/arrays.js";
import { questionOf } from "../judge/ask.js";
import { conditionOf } from "../judge/condition.js";
import { withGiven } from "../judge/given.js";
import { askProgram, type Program, ProgramHalted } from "../judge/program.js";
import type { Question } from "../judge/question.js";
import { isStabilityMeasure, needsTruth } from "../judge/stability.js";
import { judge, type Verdict } from "../judge/verdict.js";
import { type Baseline, binadesOf, type Suite } from "./suite.js";

/** A generated case, with what the program is to be given and the oracle's answer. */
export interface Admitted {
  readonly question: Question;
  /** undefined where the measure needs none. */
  readonly truth: Truth | undefined;
  /** Whether the truth is within the suite's range. */
  readonly fits: boolean;
}

export interface Judged extends Admitted {
  readonly outcome: "judged";
  readonly verdict: Verdict;
  readonly result: unknown;
}

/** The oracle or the program gave no answer. `isFatal`: the next case would fare no better. */
export interface Unanswered {
  readonly outcome: "unanswered";
  readonly record: Case;
  readonly error: ErrorRecord;
  readonly isFatal: boolean;
}

export type Trial = Judged | Unanswered | { readonly outcome: "discarded" };

const DISCARDED: Trial = { outcome: "discarded" };

export function limited<T>(suite: Suite, work: () => T): T {
  return withLimits(suite.limits ?? {}, work);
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
  if (!isStabilityMeasure(suite.measure) || !["solve", "inverse"].includes(suite.problem)) return false;
  const condition = limited(suite, () => conditionOf(question)) ?? Rational.ONE;
  return condition === "infinite" || condition.times(question.n * epsilonOf(suite.precision)).compare(1) > 0;
}

/** Rounding, bounds and the luck of a draw can each give a matrix that has no answer. A generator alone must not. */
function mayHaveNoAnswer(suite: Suite, { problem }: Question): boolean {
  const { give = [], ranges, spectrum, precision, measure } = suite;
  return Boolean(
    problem.partial ||
      give.length > 0 ||
      ranges ||
      spectrum ||
      precision === "single" ||
      isStabilityMeasure(measure),
  );
}

/** undefined where the oracle finds that the case has no answer, or cannot be given within the range. */
export async function admit(suite: Suite, record: Case): Promise<Admitted | undefined> {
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
      const truth = needsTruth(record) ? question.truth(JUDGING_DIGITS) : undefined;
      return { question, truth, fits: isWithinRange(truth ?? [], binadesOf(suite)) };
    });
  } catch (thrown) {
    const { code, message } = errorRecord(thrown);
    // With irrational entries, a draw can have an exact zero that no enclosure proves. A user's file gets that error.
    const isUnprovableZero = code === "undecided" && message.includes("zeroBits") && !drawn.family.author;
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
function baselineLimit({ worst, share }: Baseline): (allowed: number) => number {
  return (allowed) => 2 * Math.min(share * allowed, worst < STEADY_EPSILONS ? worst : Number.MAX_VALUE) + 1.5;
}

function judged(admitted: Admitted, suite: Suite, result: unknown, program?: Program): Judged {
  const { question, truth = [] } = admitted;
  const tighten = suite.baseline && baselineLimit(suite.baseline);
  const verdict = limited(suite, () =>
    judge(question, result, truth, program ? "outside" : (question.family.author ?? "built-in"), tighten),
  );
  return { ...admitted, outcome: "judged", result, verdict };
}

/** By the oracle's figures, as for the vector of a value that is within rounding of another. A refusal is then right. */
function promisesNoDigit({ question, truth = [] }: Admitted, suite: Suite): boolean {
  const allowance = question.method?.claim?.allowance;
  if (!allowance || !question.problem.partial) return false;
  return limited(suite, () => allowance(question.evidence(truth, JUDGING_DIGITS))).epsilons * EPSILON >= 1;
}

/** Out of range, a built-in algorithm must refuse or still be right. Inside it, a refusal breaks the claim. */
function tryBuiltIn(admitted: Admitted, suite: Suite): Trial {
  const { question, fits } = admitted;
  if (!fits && (!suite.extreme || question.family.author)) return DISCARDED;
  let result: unknown;
  try {
    result = limited(suite, () => question.compute());
  } catch (thrown) {
    const { code, message } = errorRecord(thrown);
    if (code === "out-of-range" && !(fits && representationFits(question, suite))) return DISCARDED;
    if (code === "outside-domain" && promisesNoDigit(admitted, suite)) return DISCARDED;
    if (code === "outside-domain" && suite.ranges)
      throw new LastbitError(code, `a range reaches outside the algorithm's domain: ${message}`);
    const reason = `the case is in the claim's domain, but was refused: ${message}`;
    const verdict: Verdict = {
      passed: false,
      worst: Number.MAX_VALUE,
      allowed: 0,
      measure: "relative",
      reason,
    };
    return { ...admitted, outcome: "judged", result: undefined, verdict };
  }
  const trial = judged(admitted, suite, result);
  if (trial.verdict.passed) return trial;
  const isExcused = question.family.author === "outside" && !representationFits(question, suite);
  return isExcused || isNumericallySingular(question, suite) ? DISCARDED : trial;
}

async function tryProgram(admitted: Admitted, suite: Suite, program: Program): Promise<Trial> {
  const { question, truth, fits } = admitted;
  if (!fits) return DISCARDED;
  let trial: Judged | Unanswered;
  try {
    trial = judged(admitted, suite, shapedLike(await askProgram(program, question), truth), program);
    if (trial.verdict.passed) return trial;
  } catch (thrown) {
    if (!(thrown instanceof LastbitError) || thrown.code !== "program-failed") throw thrown;
    trial = {
      outcome: "unanswered",
      record: question.record,
      error: errorRecord(thrown),
      isFatal: thrown instanceof ProgramHalted,
    };
    if (trial.isFatal) return trial;
  }
  const gaveUp = trial.outcome === "unanswered" || trial.verdict.worst === Number.MAX_VALUE;
  return representationFits(question, suite) && !(gaveUp && isNumericallySingular(question, suite))
    ? trial
    : DISCARDED;
}

/** Puts one generated case to both sides. Only the oracle discards a case. */
export async function tryCase(suite: Suite, record: Case, program?: Program): Promise<Trial> {
  try {
    const admitted = await admit(suite, record);
    if (admitted === undefined) return DISCARDED;
    return program ? await tryProgram(admitted, suite, program) : tryBuiltIn(admitted, suite);
  } catch (thrown) {
    return { outcome: "unanswered", record, error: errorRecord(thrown), isFatal: true };
  }
}

/** The error as a multiple of what is allowed. */
export function shareOfClaim({ worst, allowed }: Verdict): number {
  return worst === 0 ? 0 : Math.min(worst / allowed, Number.MAX_VALUE);
}
