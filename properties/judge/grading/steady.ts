/**
 * A wrong formula, or rounding? A wrong formula fails on short, plain inputs by the same amount in any precision. A
 * program's precision cannot be changed from outside, but its roundings can.
 */

import type { Case } from "../../../core/case.js";
import { isRecord, mapValues } from "../../../core/record.js";
import { asComplex, isComplex } from "../../catalogue/answers/spectrum.js";
import { epsilonOf, likeInDoubles } from "../../catalogue/declarations/claim.js";
import { mapInputs } from "../../catalogue/declarations/scalar.js";
import { log10Condition } from "../condition.js";
import { without } from "../fields.js";
import type { Question } from "../question.js";
import { ladderOf } from "./rule.js";
import { specimenOf } from "./standing.js";

export function isGross(size: number, { record }: Question): boolean {
  return size >= likeInDoubles(-13, record.precision);
}

/** A structured case is small up to this order, and moderate with inputs within 2^±binades. */
const SMALL_ORDER = 12;
const MODERATE_BINADES = 10;

export function realInputs({ params, fields }: Question): number[] {
  const reals: number[] = [];
  mapInputs({ params, fields }, (x) => reals.push(x));
  return reals;
}

const isModerate = (x: number): boolean => x === 0 || Math.abs(Math.log2(Math.abs(x))) <= MODERATE_BINADES;

export function conditionOfCase(question: Question): number | undefined {
  const ladder = ladderOf(question);
  if (ladder) return ladder.condition?.(specimenOf(question)) ?? specimenOf(question).condition();
  const digits = log10Condition(question);
  return digits === undefined ? undefined : 10 ** digits;
}

/** A dense case is plain up to κ = 1000, whatever its form, scale, order and rank. Few structured ones are, so they get 10⁶. */
export function isPlain(question: Question): boolean {
  const isDense = question.family.hasClasses === true;
  if (!isDense && (question.n > SMALL_ORDER || !realInputs(question).every(isModerate))) return false;
  return (conditionOfCase(question) ?? 1) <= likeInDoubles(isDense ? 10 : 20, question.record.precision);
}

/** Parsing made a real of each number whose imaginary part is zero, but a program may rely on its parts. */
function asWritten(value: unknown, written: unknown): unknown {
  if (isComplex(written)) return asComplex(value);
  const descend = (part: unknown, key: number | string): unknown => asWritten(part, Object(written)[key]);
  return Array.isArray(value) ? value.map(descend) : isRecord(value) ? mapValues(value, descend) : value;
}

/** The case with every real input times a factor, and without what was derived from them. */
export function scaledCase({ record, params, fields }: Question, factor: number): Case {
  const kept = without(record, "answer", "truth", "given");
  const scale = (x: number): number => (record.precision === "single" ? Math.fround(x * factor) : x * factor);
  return { ...kept, ...(asWritten(mapInputs({ params, ...fields }, scale), record) as object) } as Case;
}

/**
 * A problem on a matrix's entries is homogeneous, so a formula's error survives any factor. One on parameters is not,
 * so they shrink a little: that keeps their order and their signs, and a formula's error to within a hundredth.
 */
export function probingFactors({ family, record }: Question): number[] {
  const step = epsilonOf(record.precision) ** 0.4;
  return family.hasClasses ? [3, 5] : [1 - step / 3, 1 - step / 5];
}

const NO_DIGIT = 1 / 16;

export const isWithinAHundredth = (first: number, other: number): boolean =>
  Math.abs(other - first) <= first / 100;

/** Rounding errors are drawn afresh, unless they leave no digit at all. */
export function isSameError(first: number, other: number): boolean {
  return isWithinAHundredth(first, other) || Math.min(first, other) >= NO_DIGIT;
}
