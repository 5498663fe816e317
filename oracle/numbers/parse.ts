import { LastbitError } from "../../core/error.js";
import { Rational } from "./real.js";

/** Checked before anything is expanded: "1e999999999" would otherwise fill the memory. */
const MAX_DECIMAL_EXPONENT = 100_000;
const MAX_LENGTH = 1_000_000;

const FRACTION = /^([+-]?\d+)\/(\d+)$/;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** The entries of a matrix tend to share their exponent, and 5¹⁰⁰⁰⁰⁰ takes milliseconds. */
let last = { exponent: 0, power: 1n };

function powerOfFive(exponent: number): bigint {
  if (exponent !== last.exponent) last = { exponent, power: 5n ** BigInt(exponent) };
  return last.power;
}

/** The exact value of "-2/3", "0.1" or "1e-40". */
export function parseRational(text: string): Rational {
  const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
  if (text.length > MAX_LENGTH) {
    throw new LastbitError("too-large", `${shown} is past the limit of ${MAX_LENGTH} characters`);
  }
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const denominator = BigInt(fraction[2]);
    if (denominator === 0n) throw new LastbitError("invalid-input", `${shown} divides by zero`);
    return Rational.ratio(BigInt(fraction[1]), denominator);
  }
  const [, sign, whole = "", decimals = "", written = "0"] = DECIMAL.exec(text) ?? [];
  if (whole + decimals === "") {
    throw new LastbitError("invalid-input", `${shown} is not an integer, a fraction or a decimal`);
  }
  if (Math.abs(Number(written)) > MAX_DECIMAL_EXPONENT) {
    throw new LastbitError(
      "too-large",
      `the exponent of ${shown} is past the limit of ±${MAX_DECIMAL_EXPONENT}`,
    );
  }
  const digits = BigInt(sign + whole + decimals);
  const power = Number(written) - decimals.length;
  const fives = powerOfFive(Math.abs(power));
  return power < 0 ? Rational.ratio(digits, fives, power) : Rational.ratio(digits * fives, 1n, power);
}
