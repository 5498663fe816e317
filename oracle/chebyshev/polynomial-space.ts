import { range } from "../../core/lists.js";
import { requireOrder, requireTime, requireValues } from "../limits.js";
import { binomial } from "../numbers/combinatorics.js";
import { Rational } from "../numbers/real.js";
import { type Interval, requireInterval, requirePoints, type Space } from "./space.js";

/** The coefficients of X^(d−j)·Y^j in a form times (x·X + y·Y). */
function timesLinear(form: readonly Rational[], x: Rational, y: Rational): Rational[] {
  return [...form, Rational.ZERO].map((entry, j) => entry.times(x).plus(form[j - 1]?.times(y) ?? 0));
}

/**
 * With X = (β−u)/(β−α) and Y = (u−α)/(β−α), the B-basis is C(d,j)·X^(d−j)·Y^j. Since u = αX + βY and 1 = X + Y, row i
 * of the transformation comes from multiplying out (αX + βY)ⁱ·(X + Y)^(d−i).
 */
export function polynomialSpace(n: number, interval: Interval): Space {
  requireOrder(n);
  requireInterval(interval);
  const [alpha, beta] = interval;
  const binomials = range(0, n).map((j) => binomial(n - 1, j));
  const row = (i: number): Rational[] => {
    requireTime();
    let form = range(0, n - i).map((j) => Rational.of(binomial(n - 1 - i, j)));
    for (let power = 0; power < i; power++) form = timesLinear(form, alpha, beta);
    return form.map((coefficient, j) => coefficient.over(binomials[j]));
  };
  return {
    dimension: n,
    transformation: () => range(0, n).map(row),
    basisValues: (points) => {
      requirePoints(points, interval);
      requireValues(n * points.length, "the basis values");
      return points.map((u) => {
        const [x, y] = [beta.minus(u), u.minus(alpha)].map((distance) => distance.over(beta.minus(alpha)));
        return binomials.map((count, j) =>
          x
            .pow(n - 1 - j)
            .times(y.pow(j))
            .times(count),
        );
      });
    },
  };
}
