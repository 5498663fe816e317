import { LastbitError } from "../../core/error.js";
import { requireDimension, spaceOf } from "../../oracle/chebyshev/osculating.js";
import type { Interval, Space } from "../../oracle/chebyshev/space.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import { evaluate } from "../formula/evaluate.js";
import { reals } from "../formula/reals.js";
import { Taylor } from "../formula/taylor.js";
import type { Formula } from "../formula/tree.js";

/** The first `count` Taylor coefficients at u = x, from one run of the formula on truncated series. */
function taylorOf(formula: Formula, x: Rational, count: number): Real[] {
  const series = new Taylor(reals, count - 1);
  const coefficients = evaluate(formula, series, { scalars: { u: series.variable(x, formula) } });
  return Array.from({ length: count }, (_, r) => coefficients[r] ?? Rational.ZERO);
}

/** The span of some formulas in u, the first of them 1. */
export function formulaSpace(functions: readonly Formula[], interval: Interval): Space {
  requireDimension(functions.length);
  const [first] = functions;
  if (first.kind !== "number" || !first.value.equals(1)) {
    throw new LastbitError("invalid-input", `functions[0] must be "1", but is ${JSON.stringify(first.text)}`);
  }
  const taylor = (x: Rational, count: number): Real[][] =>
    functions.map((formula, i) => {
      try {
        return taylorOf(formula, x, count);
      } catch (thrown) {
        if (!(thrown instanceof LastbitError)) throw thrown;
        throw new LastbitError(thrown.code, `functions[${i}], ${thrown.message}`, { cause: thrown });
      }
    });
  return spaceOf({ dimension: functions.length, taylor }, interval);
}
