/** The versions of the generators. A seed draws the same cases in one version for ever, so new shapes need a new one. */
import { over } from "../../oracle/numbers/arithmetic.js";
import { cos, log, power, sin, sqrt } from "../../oracle/numbers/elementary.js";
import { Rational } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";

export const LATEST_DRAWS = 2;

/** What a stored file was drawn with, if it does not say. */
export const FIRST_DRAWS = 1;

/** The version that brought the classes, tall fits, whole ranges and the orders where rounding starts. */
export const WIDER_DRAWS = 2;

export interface Versioned {
  /** The version of the generators. */
  readonly draws: number;
}

/** The functions whose last bits ECMAScript leaves to the engine. `**` is safe only where its result is exact. */
export type DrawMath = Pick<Math, "pow" | "sin" | "cos" | "log" | "log10" | "hypot">;

const isPositive = (x: number): boolean => x > 0 && x < Number.POSITIVE_INFINITY;

const CORRECTLY_ROUNDED: DrawMath = {
  pow: (x, y) => toDouble(power(x, y)),
  sin: (x) => toDouble(sin(x)),
  cos: (x) => toDouble(cos(x)),
  log: (x) => toDouble(log(x)),
  log10: (x) => (isPositive(x) ? toDouble(over(log(x), log(10))) : Math.log10(x)),
  hypot: (...sides) =>
    toDouble(sqrt(sides.reduce((sum, x) => sum.plus(Rational.of(x).times(x)), Rational.ZERO))),
};

/** Version 1 takes the engine's own functions, so a few of its shapes differ between versions of Node. */
export function mathOf({ draws }: Versioned): DrawMath {
  return draws === FIRST_DRAWS ? Math : CORRECTLY_ROUNDED;
}
