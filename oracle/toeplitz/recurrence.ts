import { Ball } from "../numbers/ball.js";
import type { Real } from "../numbers/real.js";
import { ballOf, realsFromBalls } from "../numbers/rising.js";

/** x[0] = 1, x[1] = second, and x[k + 1] = p·x[k] − q·x[k − 1]. No ball proves a zero, so the caller names them. */
export interface Recurrence {
  readonly second: Real;
  readonly p: Real;
  readonly q: Real;
  readonly isZero: (k: number) => boolean;
}

/**
 * The first `length` terms, scaled to unit length. Step by step, a ball would lose a bit or more each time. So the
 * steps double: x[k + l] = p_l·x[k] − qˡ·x[k − l], where p_2l = p_l² − 2qˡ.
 */
export function unitSolution(length: number, recurrence: Recurrence): Real[] {
  const balls = (precision: number): Ball[] => {
    let [p, q] = [ballOf(recurrence.p, precision), ballOf(recurrence.q, precision)];
    const x = [Ball.ONE, recurrence.isZero(1) ? Ball.ZERO : ballOf(recurrence.second, precision)];
    for (let k = 2, step = 1; k < length; k++) {
      if (k === 4 * step) {
        [p, q] = [p.times(p, precision).minus(q.scaled(1), precision), q.times(q, precision)];
        step *= 2;
      }
      const next = p.times(x[k - step], precision).minusProduct(q, x[k - 2 * step], precision);
      x.push(recurrence.isZero(k) ? Ball.ZERO : next);
    }
    x.length = length;
    const norm = x
      .reduce((sum, term) => sum.plus(term.times(term, precision), precision), Ball.ZERO)
      .sqrt(precision);
    return x.map((term) => term.over(norm, precision));
  };
  return realsFromBalls(length, { balls, suspectsZero: () => false });
}
