/** The digits that a case's `expect` states, which may be far more than a verdict on doubles looks at. */
import { Rational, Real } from "../../oracle/numbers/real.js";
import { bitsForDigits, toDecimal } from "../../oracle/numbers/rounding.js";
import { exactValue, type Path } from "../catalogue/answers/measure.js";
import type { Truth } from "../catalogue/answers/truth.js";
import { pathText } from "../catalogue/declarations/names.js";
import type { Question } from "./question.js";

const DIGITS_OF_A_DOUBLE = 17;

/** The most significant digits of any decimal fraction in `expect`; 0 if it has none. */
export function digitsStated(expect: unknown): number {
  if (typeof expect === "object" && expect !== null)
    return Object.values(expect).reduce((most, part) => Math.max(most, digitsStated(part)), 0);
  const [, whole = "", fraction = ""] =
    (typeof expect === "string" && /^[+-]?(\d*)\.(\d+)/.exec(expect)) || [];
  return (whole + fraction).replace(/^0+/, "").length;
}

function* wrongDigits(stated: unknown, truth: Truth, at: Path): Generator<string> {
  if (!(truth instanceof Real)) {
    if (typeof truth !== "object") return;
    for (const [key, part] of Object.entries(truth))
      yield* wrongDigits(Object(stated)[key], part, [...at, Array.isArray(truth) ? Number(key) : key]);
    return;
  }
  const digits = typeof stated === "string" ? digitsStated(stated) : 0;
  if (digits <= DIGITS_OF_A_DOUBLE) return;
  // By size alone: the verdict has seen to the sign, which is free in a vector.
  const size = truth.enclose(bitsForDigits(digits)).lower.abs();
  const gap = exactValue(stated, at).abs().minus(size).abs();
  if (gap.times(Rational.of(10n ** BigInt(digits - 2))).compare(size) > 0)
    yield `${pathText(at)} is ${stated}, but to those ${digits} digits the truth is ${toDecimal(truth, digits)}`;
}

/** Names a value that is longer than a double and wrong before its last two digits. */
export function firstWrongDigits(expect: unknown, question: Question): string | undefined {
  const digits = digitsStated(expect);
  if (digits <= DIGITS_OF_A_DOUBLE) return undefined;
  const [first] = wrongDigits(expect, question.truth(digits), ["expect"]);
  return first;
}
