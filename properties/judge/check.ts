/** Judges the answer to one case. */
import type { Case, Given, Grade } from "../../core/case.js";
import { LastbitError, NegligibleEntry } from "../../core/error.js";
import { type Limits, withLimits } from "../../oracle/limits.js";
import { DEFAULT_DIGITS } from "../../oracle/numbers/rounding.js";
import type { Naming } from "../catalogue/answers/measure.js";
import { JUDGING_DIGITS, readTruth, type Truth, writeTruth } from "../catalogue/answers/truth.js";
import { epsilonOf } from "../catalogue/declarations/claim.js";
import { pathText } from "../catalogue/declarations/names.js";
import type { MatrixClass } from "../catalogue/matrix/classes/index.js";
import { askAhead } from "./ahead.js";
import { questionOf } from "./ask.js";
import { answer, isDigitCount, SKIPPED } from "./cases.js";
import { errorOfRounding, withGiven } from "./given.js";
import { graded, gradeOf } from "./grading/grade.js";
import { ceilingOf, hasOwnLimit, isByLadder, ladderOf, requireGradable } from "./grading/rule.js";
import { isAtLeast } from "./grading/rungs.js";
import { inputsInSingle } from "./precision.js";
import type { Program } from "./program.js";
import { CONVENTIONAL, type Question } from "./question.js";
import { requireMeasurable } from "./stability.js";
import { digitsStated, firstWrongDigits } from "./stated.js";
import { isJudged, type Judged, runTrial, type Terms, type Unanswered } from "./trial.js";
import { type Verdict, verdictOf } from "./verdict.js";

export interface CheckOptions {
  /** Answers every case anew, in place of the built-in algorithms and of any stored result. */
  readonly program?: Program;
  /** Adds these fields to each case, correctly rounded, and judges against the truth of what was given. */
  readonly give?: readonly Given[];
  /** The least grade that passes. Default: "stable" for a program on `dense`, and elsewhere the claim. */
  readonly require?: Grade;
  /** What a matrix by its entries is known to be. */
  readonly class?: MatrixClass;
  /** Fail a case whose limit judges nothing. */
  readonly strict?: boolean;
  readonly limits?: Partial<Limits>;
}

export interface CheckedCase extends Case, Partial<Verdict> {
  /** As far as this one case shows. */
  readonly grade?: Grade;
  /** Why there is no verdict. */
  readonly skipped?: string;
  /** The error, in ε, that rounding the given matrix causes before any algorithm starts. */
  readonly roundingAlone?: number;
}

const UNCLAIMED = { passed: false, reason: "the case is unclaimed: its limit allows nearly any answer" };

function caveatFor({ worst, question }: Judged): string | undefined {
  const { expect, precision } = question.record;
  const digits = digitsStated(expect);
  if (digits > 0 && worst > 0 && worst * epsilonOf(precision) <= 5 * 10 ** -digits)
    return `expect is taken as exact, and if it was rounded to its ${digits} digits, that explains this error`;
  if (precision === "single" && !question.record.given?.length && inputsInSingle(question) !== undefined)
    return "the inputs are not all singles, so a program in single precision was given another matrix";
  const rounded = question.roundedInput();
  return (
    rounded &&
    `${rounded} is an exact string that was rounded to the nearest double, so the result is that of another matrix`
  );
}

/** A failure may be the input's doing, not the algorithm's. */
export function verdictWithCaveats(trial: Judged, name?: Naming): Verdict {
  const verdict = verdictOf(trial, name);
  const caveat = !verdict.passed && caveatFor(trial);
  return caveat ? { ...verdict, reason: `${verdict.reason}. Note that ${caveat}` } : verdict;
}

/** What another program reported for a case that it could not answer. Filling in our result would hide that. */
function isForeignFailure({ error }: Case): boolean {
  return (
    Boolean(error) &&
    (typeof error !== "object" || error.code === undefined || error.code === "program-failed")
  );
}

/** The oracle's own answer, if `expect` is just that to the case's `digits`: its rounding must fail no result. */
function truthBehindExpect(question: Question): Truth | undefined {
  const { expect, digits } = question.record;
  if (!isDigitCount(digits) || expect === undefined) return undefined;
  const known = question.truth(digits);
  const [written, stated] = [known, readTruth(expect)].map((each) => writeTruth(each, digits));
  return JSON.stringify(written) === JSON.stringify(stated) ? known : undefined;
}

/** A trial against the case's `expect`, where it has one. */
export async function tryAsStated(
  question: Question,
  terms: Omit<Terms, "isExcused">,
): Promise<Judged | Unanswered> {
  const { expect } = question.record;
  const { limits = {} } = terms;
  const first = await runTrial(
    question,
    expect === undefined ? terms : { ...terms, truth: readTruth(expect) },
  );
  if (first.outcome !== "failed") return first;
  const sharper = withLimits(limits, () => truthBehindExpect(question));
  return sharper === undefined ? first : runTrial(question, { ...terms, answer: first, truth: sharper });
}

function judgedOrThrown(trial: Judged | Unanswered): Judged {
  if (isJudged(trial)) return trial;
  throw trial.thrown;
}

interface ExamineOptions extends CheckOptions {
  /** Only the error is wanted, to stand beside another's, and no grade. */
  readonly isRival?: boolean;
}

/** Hears of the trial behind a record. */
type Witness = (trial: Judged | Unanswered) => void;

/** A normwise verdict stands even where an entry cannot be written, since it cannot be told from zero. */
function expectField({ expect }: Case, known: Truth): object {
  try {
    return { expect: expect ?? writeTruth(known, DEFAULT_DIGITS) };
  } catch (thrown) {
    if (thrown instanceof NegligibleEntry) return {};
    throw thrown;
  }
}

async function checkQuestion(
  asked: Question,
  { program, give = [], strict, limits = {}, isRival }: ExamineOptions,
  witness: Witness,
): Promise<object> {
  const isStored = program === undefined && "result" in asked.record;
  if (asked.record.only === "truth" && program === undefined && !isStored) return checkTruth(asked, limits);
  if (asked.record.only === "compute" && asked.record.expect === undefined) {
    return { skipped: SKIPPED.noExpect };
  }
  const isToBeGiven = give.length > 0 && `${give}` !== `${asked.record.given}`;
  const question = isToBeGiven ? await questionOf(withLimits(limits, () => withGiven(asked, give))) : asked;
  const { record } = question;
  if (record.given?.length && !program && !isStored && record.method !== CONVENTIONAL) {
    throw new LastbitError(
      "invalid-input",
      "given fields are for a program under test or a stored result: the built-in algorithms do not use them",
    );
  }
  requireMeasurable(record, question.family);
  const willRun = !isStored && (program ?? question.method) !== undefined;
  requireGradable(record, question.family);
  const terms = {
    answer: isStored ? { result: record.result } : undefined,
    program,
    limits,
    ceiling: withLimits(limits, () => ceilingOf(question)),
  };
  const truth = willRun ? withLimits(limits, () => askAhead(question, DEFAULT_DIGITS)) : undefined;
  const tried = await tryAsStated(question, { ...terms, truth });
  const trial = isRival ? tried : await graded(question, tried, terms);
  witness(trial);
  const judged = judgedOrThrown(trial);
  const { result } = judged;
  const hasOneAnswer = isByLadder(question) && question.problem.answer === undefined;
  const known =
    judged.truth ?? (hasOneAnswer ? withLimits(limits, () => question.truth(DEFAULT_DIGITS)) : undefined);
  const shown = judged.standing && !judged.standing.unread ? gradeOf(judged.standing) : undefined;
  const grade = shown && isAtLeast(shown, terms.ceiling) ? terms.ceiling : shown;
  const { measure, ...held } = verdictWithCaveats(judged);
  const verdict = { ...held, ...(strict && held.unclaimed && UNCLAIMED), ...(grade && { grade }) };
  if (known === undefined) return { ...record, result, ...verdict };
  return withLimits(limits, () => ({
    ...record,
    result,
    ...expectField(record, known),
    ...verdict,
    ...(measure !== "relative" && !isByLadder(question) && { measure }),
    ...(record.given && { roundingAlone: errorOfRounding(question, known) }),
  }));
}

/** A program on a matrix's entries passes from `stable` up, unless the case asks for a stated answer or has a limit. */
function usualRequirement(question: Question, { program }: CheckOptions): Grade | undefined {
  const { record, family } = question;
  const isGeneral = program && family.hasClasses && ladderOf(question);
  return isGeneral && !hasOwnLimit(record) && record.expect === undefined ? "stable" : undefined;
}

/** The case with the options written into it. */
async function withRule(question: Question, options: CheckOptions, usual?: Grade): Promise<Question> {
  const { record, family } = question;
  const required = options.require ?? record.require ?? usual;
  if (options.class && !family.hasClasses)
    throw new LastbitError("invalid-input", `a class is for dense, not for ${record.family}`);
  if (required === record.require && !options.class) return question;
  return questionOf({
    ...record,
    ...(options.class && { class: options.class }),
    ...(required && { require: required }),
  });
}

/** The record of `check`, and the trial that it tells of, if the case came to one. */
export interface Examination {
  readonly checked: CheckedCase;
  readonly trial?: Judged | Unanswered;
}

/** Without `usual`, a case that requires no grade is held to its claim, as a table of errors and `explain` need. */
export async function examine(
  input: Case,
  options: ExamineOptions,
  usual?: typeof usualRequirement,
): Promise<Examination> {
  let trial: Examination["trial"];
  const checked = await answer(input, options.program && "result", async (question) => {
    if (options.program || !isForeignFailure(input))
      return checkQuestion(await withRule(question, options, usual?.(question, options)), options, (held) => {
        trial = held;
      });
    // Our own record of a failure has a code and no result. An adapter's has a null result.
    const isOurs = input.error?.code !== undefined && !("result" in input);
    const reported = input.error?.message ?? JSON.stringify(input.error);
    throw new LastbitError(
      "program-failed",
      isOurs ? reported : `the program under test failed with ${reported}`,
    );
  });
  return { checked, trial };
}

/** Judges `result` against `expect`, and fills in whichever is missing. */
export async function check(input: Case, options: CheckOptions = {}): Promise<CheckedCase> {
  return (await examine(input, options, usualRequirement)).checked;
}

/** With no double layer to ask, what can be checked is the stated truth itself. */
async function checkTruth(question: Question, limits: Partial<Limits>): Promise<object> {
  const { expect, tolerance } = question.record;
  const known = withLimits(limits, () => question.truth(JUDGING_DIGITS));
  if (expect === undefined)
    return { expect: withLimits(limits, () => writeTruth(known, DEFAULT_DIGITS)), skipped: SKIPPED.noResult };
  const trial = judgedOrThrown(
    await runTrial(question, { answer: { result: expect }, truth: known, limits }),
  );
  const { measure: _measure, reason, ...verdict } = verdictOf(trial, (at) => pathText(["expect", ...at]));
  return withLimits(limits, () => {
    if (!verdict.passed && truthBehindExpect(question) !== undefined)
      return { ...verdict, passed: true, worst: 0 };
    const wrongDigits = verdict.passed && tolerance === undefined && firstWrongDigits(expect, question);
    return wrongDigits
      ? { ...verdict, passed: false, reason: wrongDigits }
      : { ...verdict, ...(reason && { reason }) };
  });
}
