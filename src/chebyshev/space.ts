/**
 * A space of functions on [α, β] has an ordinary basis φ with φ₀ = 1. Its normalized B-basis b generalizes the
 * Bernstein polynomials: it sums to 1, and b_j vanishes to order j at α and to order n − 1 − j at β. After Róth,
 * "Control point based exact description of curves and surfaces in extended Chebyshev spaces".
 */

import type { Numbers } from "../../core/typed-arrays.js";
import { requireEach, requireIncreasing, requireList, requireVector } from "../arguments.js";

/** The closed forms take O(n³) time. */
export const MAX_DIMENSION = 201;

const MAX_POINTS = 1_000_000;

/** α and β. */
export type Interval = readonly number[];

export interface ChebyshevSpace {
  readonly dimension: number;
  readonly interval: Interval;
  /** T with φ_i = Σ_j T[i][j]·b_j. Row i holds the control values of φ_i. */
  transformation(): number[][];
  /** b_0(u), …, b_{n−1}(u) for each point u of the interval. */
  basisValues(points: Numbers): number[][];
  /** The next larger space of its kind, whose ordinary basis starts with this one's. Mixed spaces have none. */
  elevated?(): ChebyshevSpace;
}

/** A copy, so that a space does not change with its argument. */
export function checkedInterval(interval: Interval): Interval {
  requireVector("interval", interval, 2);
  requireIncreasing("interval", interval);
  return [...interval];
}

export function requirePoints(points: readonly number[], [alpha, beta]: Interval): void {
  requireList("points", points, MAX_POINTS);
  requireEach("points", points, `from ${alpha} to ${beta}`, (u) => u >= alpha && u <= beta);
}
