import type { Rows, Tree } from "../../core/answer.js";
import type { Case, Given } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { toDecimal, toDouble, toSingle } from "../../oracle/numbers/rounding.js";
import { measureError } from "../catalogue/answers/measure.js";
import { asComplex } from "../catalogue/answers/spectrum.js";
import {
  isWithinRange,
  JUDGING_BITS,
  JUDGING_DIGITS,
  mapReals,
  type Truth,
} from "../catalogue/answers/truth.js";
import { EPSILON, epsilonOf } from "../catalogue/declarations/claim.js";
import { hasParts } from "../catalogue/declarations/schema.js";
import type { Question } from "./question.js";

/** The matrix or its BD, each entry correctly rounded by the oracle. */
export function roundedMatrix(question: Question, name: Given): Tree<number> {
  const { precision = "double" } = question.record;
  const exact = question.ask(name, {}, JUDGING_DIGITS);
  if (!isWithinRange(exact, precision === "single" ? 126 : 1022)) {
    throw new LastbitError("out-of-range", `the ${name} has an entry out of the range of ${precision}s`);
  }
  const rounded = mapReals(exact, precision === "single" ? toSingle : toDouble);
  // A matrix that is written with parts reaches a program as complex, even where they are zero.
  const isWithParts = question.family.hasClasses && hasParts(Object.values(question.record.params ?? {}));
  return isWithParts ? (rounded as Rows<unknown>).map((row) => row.map(asComplex) as Tree<number>) : rounded;
}

/** The case with these fields added. A stored `expect` was the truth of the matrix before rounding, and goes. */
export function withGiven(question: Question, names: readonly Given[]): Case {
  const { expect: _expect, ...record } = question.record;
  const fields = Object.fromEntries(names.map((name) => [name, roundedMatrix(question, name)]));
  return { ...record, ...fields, given: names } as Case;
}

/** How far the truth of what was given is from the truth of the parameters, in ε: no program could do better. */
export function errorOfRounding(question: Question, truthOfGiven: Truth): number {
  const exact = question.truthOfParameters(JUDGING_DIGITS);
  const ideal = mapReals(truthOfGiven, (x) => toDecimal(x.enclose(JUDGING_BITS).lower, 2 * JUDGING_DIGITS));
  const aligned = question.problem.align?.(ideal, exact, question.record) ?? ideal;
  const { epsilons } = measureError(
    aligned,
    exact,
    question.record.measure === "normwise" ? "normwise" : "relative",
  );
  // The two enclosures are only so narrow: less than this is no difference at all.
  if (epsilons < 1e-6) return 0;
  return Math.min((epsilons * EPSILON) / epsilonOf(question.record.precision), Number.MAX_VALUE);
}
