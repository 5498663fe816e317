import { Ball, giveUpPrecision } from "../numbers/ball.js";
import { log } from "../numbers/elementary.js";
import { ballOf } from "../numbers/rising.js";
import { isBlurred, type Ring } from "./ring.js";
import { powerSeries } from "./series.js";
import { byDenmanAndBeavers } from "./square-root.js";

const LOG_OF_TWO = log(2);

/** A scale of up to so many binades costs less to keep than to take out. */
const FREE_BINADES = 2;

/** log R = 2·(Z + Z³/3 + …) with Z = (R + I)⁻¹(R − I), if ‖Z²‖ < ¼. Then R has its spectrum in the right half-plane. */
function nearIdentity<M>(ring: Ring<M>, r: M, precision: number): M | undefined {
  const { inverse } = ring.inverted(ring.shifted(r, 1, precision), precision);
  const z = ring.product(inverse, ring.shifted(r, -1, precision), precision);
  const square = ring.product(z, z, precision);
  if (ring.normCeiling(square) > -2) return isBlurred(ring, square) ? giveUpPrecision() : undefined;
  const next = (_: Ball, k: number): Ball => Ball.ONE.over(Ball.integer(2 * k + 1), precision);
  return ring.scaled(ring.product(z, powerSeries(ring, square, next, precision), precision), 1);
}

/** log A = 2ˢ·log A^(1/2ˢ). The first root moves the spectrum away from −1, where Z has its pole. */
function bySquareRoots<M>(ring: Ring<M>, a: M, precision: number): M {
  const isNear = ring.normCeiling(ring.shifted(a, -1, precision)) < 0;
  let root = a;
  for (let roots = 0; ; roots++) {
    const logarithm = roots > 0 || isNear ? nearIdentity(ring, root, precision) : undefined;
    if (logarithm) return ring.scaled(logarithm, roots);
    root = byDenmanAndBeavers(ring, root, precision);
  }
}

/** The principal logarithm, for no eigenvalue in (−∞, 0]: log A = log(A/2ᵏ) + k·log 2·I. */
export function byInverseScaling<M>(ring: Ring<M>, a: M, precision: number): M {
  const k = Math.round(ring.inverted(a, precision).binade);
  if (Math.abs(k) <= FREE_BINADES) return bySquareRoots(ring, a, precision);
  const shift = ballOf(LOG_OF_TWO, precision).times(Ball.integer(k), precision);
  const rest = bySquareRoots(ring, ring.scaled(a, -k), precision);
  return ring.combination([Ball.ONE, shift], [rest, ring.identityLike(a)], precision);
}
