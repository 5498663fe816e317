/** Answers one case: in doubles, or by the oracle. */
import type { Case } from "../../core/case.js";
import { errorRecord, LastbitError } from "../../core/error.js";
import { isRecord } from "../../core/record.js";
import { type Limits, withLimits } from "../../oracle/limits.js";
import { DEFAULT_DIGITS } from "../../oracle/numbers/rounding.js";
import { truthInDoubles, writeTruth } from "../catalogue/answers/truth.js";
import { questionOf } from "./ask.js";
import { MAX_DIGITS, without } from "./fields.js";
import type { Question } from "./question.js";

export interface TruthOptions {
  /** Significant digits, correctly rounded. Default 30. */
  readonly digits?: number;
  /** Write p/q wherever the oracle has a rational route to the value. */
  readonly exact?: boolean;
  /** Give correctly rounded doubles, as numbers, in place of digits. */
  readonly doubles?: boolean;
  /** For a family file: answer in the real parameters that the case leaves out, factored. */
  readonly symbolic?: "text" | "latex";
  readonly limits?: Partial<Limits>;
}

const DOUBLE_DIGITS = 17;

export const SKIPPED = {
  noResult: "there is no result to judge",
  noExpect: "the case has no expect, and is not for the oracle",
};

export function isDigitCount(digits: unknown): digits is number {
  return Number.isInteger(digits) && Number(digits) >= 1 && Number(digits) <= MAX_DIGITS;
}

/** An earlier run's verdict is about an earlier answer. */
export function withoutVerdict(input: Case): Case {
  const { error: _error, ...kept } = input;
  const { skipped, ...unskipped } = kept;
  const record = Object.values(SKIPPED).includes(skipped as string) ? unskipped : kept;
  const wasJudged = "passed" in record && "worst" in record && "allowed" in record;
  return wasJudged ? without(record as Case, "verdict") : (record as Case);
}

const CHOICE_FIELDS = ["chosenMethod", "errorBound", "accuracyNotes"] as const;

/** One bad case must not stop a file, so its failure becomes its `error` field. */
async function answerRecord(
  input: Case,
  replaces: "result" | "expect" | undefined,
  work: (record: Case) => Promise<object>,
): Promise<Case> {
  const record = isRecord(input) ? withoutVerdict(input) : input;
  if (isRecord(record) && replaces === "result" && "chosenMethod" in record)
    for (const name of CHOICE_FIELDS) Reflect.deleteProperty(record, name);
  try {
    return { ...record, ...(await work(record)) };
  } catch (thrown) {
    const failed: Record<string, unknown> = { ...(isRecord(record) && record), error: errorRecord(thrown) };
    if (replaces) delete failed[replaces];
    return failed as Case;
  }
}

export function answer(
  input: Case,
  replaces: "result" | "expect" | undefined,
  work: (question: Question) => object | Promise<object>,
): Promise<Case> {
  return answerRecord(input, replaces, async (record) => work(await questionOf(record)));
}

/** Adds `result`: the double layer's answer. Where the method picks among others, `chosenMethod` names its pick. */
export function compute(input: Case): Promise<Case> {
  return answer(input, "result", (question) => {
    let choice: Pick<Case, (typeof CHOICE_FIELDS)[number]> = {};
    // The conventional method has the oracle build its matrix.
    const result = withLimits({}, () =>
      question.compute((chosenMethod, { errorBound, accuracyNotes = [] } = {}) => {
        choice = {
          chosenMethod,
          ...(errorBound !== undefined && { errorBound }),
          ...(accuracyNotes.length > 0 && { accuracyNotes }),
        };
      }),
    );
    return { result, ...choice };
  });
}

/** Adds `expect`: the certified answer. */
export function truth(input: Case, options: TruthOptions = {}): Promise<Case> {
  const { digits = DEFAULT_DIGITS, exact = false, doubles, symbolic, limits = {} } = options;
  if (symbolic) {
    return answerRecord(input, "expect", async (record) => {
      const { symbolicTruth } = await import("../catalogue/family-files/symbolic-truth.js");
      return { expect: await symbolicTruth(record, symbolic, limits) };
    });
  }
  return answer(input, "expect", (question) => {
    if (doubles) return { expect: withLimits(limits, () => truthInDoubles(question.truth(DOUBLE_DIGITS))) };
    if (!isDigitCount(digits)) {
      throw new LastbitError(
        "invalid-input",
        `digits must be an integer from 1 to ${MAX_DIGITS}, but is ${digits}`,
      );
    }
    const expect = withLimits(limits, () => writeTruth(question.truth(digits), digits, exact));
    return typeof question.record.digits === "number" ? { expect, digits } : { expect };
  });
}
