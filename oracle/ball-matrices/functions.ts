/** Functions of a matrix of balls. Each holds every possible exact result, or gives the precision up. */
import { flatten } from "../../core/lists.js";
import { components } from "../graph.js";
import { attempt } from "../numbers/rising.js";
import { hasKernel } from "../verified/workspace.js";
import { type BallMatrix, entrywise } from "./arithmetic.js";
import { byScalingAndSquaring } from "./exponential.js";
import { fixedPoint, toBalls, toFixed } from "./fixed-point.js";
import { byInverseScaling } from "./logarithm.js";
import type { Ring } from "./ring.js";
import { byDenmanAndBeavers } from "./square-root.js";

type Algorithm = <M>(ring: Ring<M>, a: M, precision: number) => M;

/** Fixed point is faster from this order on, and up to this precision, past which long integers multiply better. */
const LEAST_FIXED_ORDER = 12;
const MOST_FIXED_BITS = 2000;

/** An entry this far under the largest is as good as zero to fixed point. */
const FAINT_BINADES = 64;

/** Whether the answer is likely to have entries of one size. A sparse or graded matrix needs a radius for each. */
function isEven(a: BallMatrix): boolean {
  const entries = flatten(a);
  const top = entries.reduce((most, x) => Math.max(most, x.top), Number.NEGATIVE_INFINITY);
  const isFelt = (i: number, j: number): boolean => a[i][j].top > top - FAINT_BINADES;
  const felt = entries.filter((x) => x.top > top - FAINT_BINADES);
  return 3 * felt.length > entries.length && components(a.length, isFelt).length === 1;
}

function applied(algorithm: Algorithm, a: BallMatrix, precision: number): BallMatrix {
  const suitsFixed =
    a.length >= LEAST_FIXED_ORDER && precision <= MOST_FIXED_BITS && isEven(a) && hasKernel();
  const inFixedPoint = (bits: number): BallMatrix => toBalls(algorithm(fixedPoint, toFixed(a, bits), bits));
  return (suitsFixed && attempt(inFixedPoint, precision)) || algorithm(entrywise, a, precision);
}

export function exponential(a: BallMatrix, precision: number): BallMatrix {
  return applied(byScalingAndSquaring, a, precision);
}

/** The principal root. No precision suffices if an eigenvalue is in (−∞, 0]. */
export function squareRoot(a: BallMatrix, precision: number): BallMatrix {
  return applied(byDenmanAndBeavers, a, precision);
}

/** The principal logarithm. No precision suffices if an eigenvalue is in (−∞, 0]. */
export function logarithm(a: BallMatrix, precision: number): BallMatrix {
  return applied(byInverseScaling, a, precision);
}
