import { Rational } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import type { Arithmetic } from "./arithmetic.js";
import { bindingsOf, type Values } from "./bindings.js";
import { evaluate } from "./evaluate.js";
import { gammaInDoubles } from "./gamma.js";
import { type Formula, FormulaError } from "./tree.js";

/** Plain doubles: one rounding for each operation, with infinities, NaN and underflow as a program meets them. */
export const doubles: Arithmetic<number> = {
  integer: (value) => value,
  rational: toDouble,
  pi: () => Math.PI,
  negate: (x) => -x,
  plus: (x, y) => x + y,
  minus: (x, y) => x - y,
  times: (x, y) => x * y,
  over: (x, y) => x / y,
  integerPower: (x, exponent) => x ** exponent,
  power: (x, exponent) => x ** exponent,
  elementary: (name, x) => (name === "gamma" ? gammaInDoubles(x) : Math[name](x)),
  compare: (x, y) => (x === y ? 0 : Math.sign(x - y)),
  asRational: (x) => (Number.isFinite(x) ? Rational.of(x) : undefined),
};

/** The value in doubles, exactly as written. Throws if it is not finite. */
export function evaluateInDoubles(formula: Formula, values: Values<number>): number {
  const result = evaluate(formula, doubles, bindingsOf(values, Number));
  if (Number.isFinite(result)) return result;
  const code = Number.isNaN(result) ? "outside-domain" : "out-of-range";
  throw new FormulaError(code, formula.at, `${formula.text} is ${result} in doubles`);
}
