/** What a dataset says about one case. */

import type { Case } from "../../core/case.js";
import { type ErrorCode, unlessRefused } from "../../core/error.js";
import type { Limits } from "../../oracle/limits.js";
import { withLimits } from "../../oracle/limits.js";
import { parseRational } from "../../oracle/numbers/parse.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import { bitsForDigits, toDecimal, toDouble } from "../../oracle/numbers/rounding.js";
import {
  isWithinRange,
  JUDGING_DIGITS,
  mapReals,
  type Truth,
  writeTruth,
} from "../catalogue/answers/truth.js";
import { shareProblem } from "../catalogue/declarations/family.js";
import { loadFamily } from "../catalogue/index.js";
import { FIRST_DRAWS } from "../generators/draws.js";
import type { Form } from "../generators/shapes.js";
import { questionOf } from "../judge/ask.js";
import { conditionText } from "../judge/condition.js";
import { SPLITS } from "../judge/fields.js";
import { roundedMatrix } from "../judge/given.js";
import type { Question } from "../judge/question.js";
import { seedOf } from "../verify/choices.js";
import { canonicalJson, type Recipe } from "./recipe.js";

export interface Row extends Case {
  /** The row's place in the whole dataset, from 1. */
  readonly serial: number;
  /** For a row of a class or a fit. */
  readonly form?: Form;
  readonly condition?: string;
  readonly expectRounded?: unknown;
}

/** Enough for two doubles, with some to spare. */
const DIGITS_OF_LOW = 40;

/** Past these digits, a second enclosure is a small part of the work, and a case out of range would waste much. */
const FEW_DIGITS = 100;

/** The bits to which a truth is first enclosed, so that one enclosure serves both the test of its range and its row. */
export function firstBits({ digits, exact, with: extras }: Recipe): number {
  const most = Math.max(digits, extras.includes("doubles") ? DIGITS_OF_LOW : JUDGING_DIGITS);
  return bitsForDigits(exact || most > FEW_DIGITS ? JUDGING_DIGITS : most);
}

/** The nearest double, or NaN, which JSON writes as null, beyond the range of doubles. */
function highOf(x: Real): number {
  return isWithinRange(x, 1023) ? toDouble(x) : Number.NaN;
}

/** x − high, from rounded digits because an enclosure depends on what was asked before. A double leaves exactly 0. */
function lowOf(x: Real): number {
  const high = highOf(x);
  if (Number.isNaN(high)) return high;
  const digits = toDecimal(x, DIGITS_OF_LOW);
  return digits === toDecimal(Rational.of(high), DIGITS_OF_LOW)
    ? 0
    : toDouble(parseRational(digits).minus(high));
}

function truthFields(name: string, truth: Truth, recipe: Recipe): object {
  return {
    [name]: writeTruth(truth, recipe.digits, recipe.exact),
    ...(recipe.with.includes("doubles") && {
      [`${name}High`]: mapReals(truth, highOf),
      [`${name}Low`]: mapReals(truth, lowOf),
    }),
  };
}

/** Rounding may leave a matrix that has no answer, as a singular one has no inverse. */
function roundedFields(rounded: Question, recipe: Recipe): object {
  const fields = unlessRefused(
    () => truthFields("expectRounded", rounded.truth(recipe.digits), recipe),
    ["singular", "outside-domain"],
  );
  return { ...fields, conditionRounded: recipe.withoutCondition ? undefined : conditionText(rounded) };
}

/** By the matrix alone, so that no matrix is in two sets, and none moves when the dataset grows. */
function splitOf({ family, params }: Case, weights: readonly number[]): string {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const share = (total * seedOf(family, canonicalJson(params ?? {}))) / 2 ** 32;
  return SPLITS[Number(share >= weights[0]) + Number(share >= weights[0] + weights[1])];
}

/** `check` asks the double layer only where it has an answer. */
function isForOracleOnly(question: Question, { draws = FIRST_DRAWS }: Recipe): boolean {
  const refusals: ErrorCode[] = ["unsupported", "outside-domain", "out-of-range", "too-large", "singular"];
  return unlessRefused(() => question.compute(undefined, draws), refusals) === undefined;
}

/** What is known about a case before its row is made. */
export interface Known {
  readonly question: Question;
  readonly truth: Truth;
  readonly condition: string | undefined;
}

/** The fields that a row adds to its case. A matrix or BD that the format cannot hold is "out-of-range". */
export async function describe(
  { question, truth, condition }: Known,
  recipe: Recipe,
  limits: Partial<Limits>,
): Promise<object> {
  const { record } = question;
  const given = withLimits(limits, () => ({
    matrix:
      recipe.with.includes("matrix") && "matrix" in question.family.problems
        ? roundedMatrix(question, "matrix")
        : undefined,
    bd: recipe.with.includes("bd") ? roundedMatrix(question, "bd") : undefined,
  }));
  // A family's own problems are about its parameters, and not about any rounded matrix.
  const rounded =
    recipe.with.includes("rounded") &&
    shareProblem(record.problem, question.family, await loadFamily("dense")) &&
    (await questionOf({ ...record, ...given, given: ["matrix"] }));
  return withLimits(limits, () => ({
    ...truthFields("expect", truth, recipe),
    digits: recipe.digits,
    condition: recipe.withoutCondition ? undefined : condition,
    ...given,
    ...(rounded && roundedFields(rounded, recipe)),
    split: recipe.split && splitOf(record, recipe.split),
    only: isForOracleOnly(question, recipe) ? "truth" : undefined,
  }));
}
