import {
  abs,
  integerPower,
  minus,
  negate,
  type Operand,
  over,
  plus,
  real,
  sign,
  times,
} from "../../oracle/numbers/arithmetic.js";
import {
  atan,
  cos,
  cosh,
  exp,
  expm1,
  log,
  PI,
  power,
  sin,
  sinh,
  sqrt,
} from "../../oracle/numbers/elementary.js";
import { bitLength } from "../../oracle/numbers/integer.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import type { Arithmetic } from "./arithmetic.js";
import { bindingsOf, type Values } from "./bindings.js";
import { evaluate } from "./evaluate.js";
import { realGamma } from "./gamma.js";
import type { Formula } from "./tree.js";
import { stepsForBits } from "./work.js";

const FUNCTIONS = {
  exp,
  log,
  sqrt,
  sin,
  cos,
  tan: (x: Real) => over(sin(x), cos(x)),
  atan,
  sinh,
  cosh,
  abs,
  expm1,
  gamma: realGamma,
  log1p: (x: Real) => log(plus(1, x)),
};

/** An irrational value is evaluated later, perhaps at several precisions. */
const IRRATIONAL_STEPS = 8;

/** The oracle's numbers: exact where the value is rational, and enclosed where it is not. */
export const reals: Arithmetic<Real> = {
  integer: (value) => Rational.of(value),
  rational: (value) => value,
  pi: () => PI,
  negate,
  plus: (x, y) => (x instanceof Rational && y instanceof Rational ? x.plus(y) : plus(x, y)),
  minus: (x, y) => (x instanceof Rational && y instanceof Rational ? x.minus(y) : minus(x, y)),
  times: (x, y) => (x instanceof Rational && y instanceof Rational ? x.times(y) : times(x, y)),
  over,
  integerPower,
  power,
  elementary: (name, x) => FUNCTIONS[name](x),
  compare: (x, y) => sign(minus(x, y)),
  asRational: (x) => x.exact(),
  cost: (x) => {
    if (!(x instanceof Rational)) return IRRATIONAL_STEPS;
    return stepsForBits(bitLength(x.numerator) + bitLength(x.denominator) + Math.abs(x.exponent));
  },
};

/** The true value. A `number` among the values means exactly that double, and "0.1" in the formula one tenth. */
export function evaluateExactly(formula: Formula, values: Values<Operand>): Real {
  return evaluate(formula, reals, bindingsOf(values, real));
}
