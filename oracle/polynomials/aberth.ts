import { requireTime } from "../limits.js";
import { WideComplex } from "./wide-complex.js";

/** Simple roots take about 6 sweeps. A cluster takes longer, and stops at the noise of doubles. */
const MOST_SWEEPS = 100;

/** The corners of the Newton polygon: the upper convex hull of the points (k, heights[k]). */
function polygonCorners(heights: readonly number[]): number[] {
  const corners: number[] = [];
  const slope = (i: number, j: number): number => (heights[j] - heights[i]) / (j - i);
  heights.forEach((height, k) => {
    if (height === Number.NEGATIVE_INFINITY) return;
    while (corners.length > 1) {
      const [before, last] = corners.slice(-2);
      if (slope(before, last) > slope(last, k)) break;
      corners.pop();
    }
    corners.push(k);
  });
  return corners;
}

/** The Newton polygon's height at every k. A change in coefficient k that is far below it moves no root much. */
export function polygonHeights(heights: readonly number[]): number[] {
  const corners = polygonCorners(heights);
  const hull = [...heights];
  for (let c = 1; c < corners.length; c++) {
    const [i, j] = [corners[c - 1], corners[c]];
    for (let k = i + 1; k < j; k++) hull[k] = heights[i] + ((heights[j] - heights[i]) * (k - i)) / (j - i);
  }
  return hull;
}

/**
 * Distinct approximations to the roots, by Aberth's iteration from the circles of the Newton polygon.
 * The first and last coefficients are not zero. Nothing here is proved.
 */
export function approximateRoots(coefficients: readonly WideComplex[]): WideComplex[] {
  const heights = coefficients.map((c) => c.log2);
  const corners = polygonCorners(heights);
  const roots: WideComplex[] = [];
  for (let c = 1; c < corners.length; c++) {
    const [i, j] = [corners[c - 1], corners[c]];
    const count = j - i;
    // For a lone root, near −c_i/c_j. The turn keeps the starts from being symmetric about the real axis.
    const { re, im } = coefficients[i].over(coefficients[j]);
    const angle = Math.atan2(-im, -re) + (count === 1 ? 0.05 : 0.7) + i / 100;
    for (let k = 0; k < count; k++) {
      roots.push(WideComplex.polar((heights[i] - heights[j]) / count, (angle + 2 * Math.PI * k) / count));
    }
  }
  let moving = roots.map((_, i) => i);
  for (let sweep = 0; sweep < MOST_SWEEPS && moving.length > 0; sweep++) {
    requireTime();
    moving = moving.filter((i) => improve(coefficients, heights, roots, i));
  }
  return roots;
}

/** z ← z − p/(p′ − p·Σ 1/(z − z_j)). Returns whether another step can help. */
function improve(
  coefficients: readonly WideComplex[],
  heights: readonly number[],
  roots: WideComplex[],
  i: number,
): boolean {
  const z = roots[i];
  const size = z.log2;
  let [value, slope, largestTerm] = [WideComplex.ZERO, WideComplex.ZERO, Number.NEGATIVE_INFINITY];
  for (let k = coefficients.length - 1; k >= 0; k--) {
    slope = slope.times(z).plus(value);
    value = value.times(z).plus(coefficients[k]);
    largestTerm = Math.max(largestTerm + size, heights[k]);
  }
  if (value.log2 < largestTerm - 51) return false;
  let repulsion = WideComplex.ZERO;
  for (let j = 0; j < roots.length; j++)
    if (j !== i) repulsion = repulsion.plus(WideComplex.ONE.over(z.minus(roots[j])));
  const divisor = slope.minus(value.times(repulsion));
  if (divisor.isZero) return true;
  const step = value.over(divisor);
  const next = z.minus(step);
  if (roots.some((root) => root.minus(next).isZero)) return false;
  roots[i] = next;
  return step.log2 > size - 30 && value.log2 > largestTerm - 47;
}
