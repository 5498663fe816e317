import { Ball } from "../numbers/ball.js";
import { approximateRoots } from "./aberth.js";
import { ComplexBall, derivative, evaluate } from "./complex-ball.js";
import { WideComplex } from "./wide-complex.js";

/**
 * New approximations to the m roots near `members`, or undefined if they are no tighter than those, which
 * span 2^spread. Simultaneous iterations close in on a cluster by a fraction of a bit per step. But its centre is a
 * simple root of derivative m − 1, and seen from there it is the roots of the first m + 1 Taylor terms.
 */
export function zoomIn(
  coefficients: readonly ComplexBall[],
  members: readonly ComplexBall[],
  spread: number,
  precision: number,
): ComplexBall[] | undefined {
  const m = members.length;
  const sum = members.reduce((total, z) => total.plus(z, precision));
  const mean = sum.centre.overReal(Ball.integer(m), precision).centre;
  const start = mean.im.top < spread ? new ComplexBall(mean.re) : mean;
  const centre = newton(derivative(coefficients, m - 1, precision), start, spread, precision);
  if (!centre) return undefined;

  const taylor = [...coefficients];
  for (let k = 0; k <= m; k++) {
    for (let j = taylor.length - 2; j >= k; j--)
      taylor[j] = taylor[j + 1].timesPlus(centre, taylor[j], precision);
  }
  if (!taylor[m].isNonzero) return undefined;
  // A term that is lost in its noise stands at that level, which spreads the roots as far as the noise does.
  const terms = taylor.slice(0, m + 1).map((term, k) => {
    if (term.isNonzero) return term.approximate();
    const least = taylor[m].approximate().log2 + (m - k) * (spread - precision / m);
    return WideComplex.polar(Math.max(term.radiusTop, least), k);
  });
  const offsets = approximateRoots(terms);
  const sizes = offsets.map((offset) => offset.log2);
  if (Math.max(...sizes) > spread - 3) return undefined;
  const size = centre.approximate().log2;
  return offsets.map((offset, k) => {
    const bits = Math.max(Math.ceil(size - sizes[k]), 0) + 64;
    return centre.plus(ComplexBall.at(offset), bits).centre;
  });
}

/** Iterates down to the noise. Undefined if a step is longer than 2^reach, or the steps do not shrink. */
function newton(
  coefficients: readonly ComplexBall[],
  start: ComplexBall,
  reach: number,
  precision: number,
): ComplexBall | undefined {
  const slopes = derivative(coefficients, 1, precision);
  let z = start;
  for (let longest = reach + 1; ; ) {
    const value = evaluate(coefficients, z, precision);
    if (!value.isNonzero) return z;
    const slope = evaluate(slopes, z, precision).centre;
    if (!slope.isNonzero) return undefined;
    const length = value.approximate().log2 - slope.approximate().log2;
    if (length > longest) return z === start ? undefined : z;
    z = z.minus(value.centre.over(slope, precision), precision).centre;
    if (length < reach - precision / 2) return z;
    longest = length - 2;
  }
}
