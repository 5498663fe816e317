import { requireTime } from "../limits.js";
import { powerOfTwo } from "../numbers/power-of-two.js";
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

/** p(z) and p′(z), for z ≠ 0, in plain doubles: step k counts in units of the largest term over |z|ᵏ. */
function valueAndSlope(
  coefficients: readonly WideComplex[],
  z: WideComplex,
  largestTerm: number,
): { value: WideComplex; slope: WideComplex } {
  const size = z.log2;
  // The second pair is z·p′, which has the size of p.
  let [re, im, slopeRe, slopeIm] = [0, 0, 0, 0];
  let before = Math.floor(largestTerm - coefficients.length * size);
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const c = coefficients[k];
    const unit = Math.floor(largestTerm - k * size);
    const x = z.re * powerOfTwo(z.exponent + before - unit);
    const y = z.im * powerOfTwo(z.exponent + before - unit);
    const sumRe = slopeRe + re;
    slopeRe = sumRe * x - (slopeIm + im) * y;
    slopeIm = sumRe * y + (slopeIm + im) * x;
    const scale = c.isZero ? 0 : powerOfTwo(c.exponent - unit);
    const next = re * x - im * y + c.re * scale;
    im = re * y + im * x + c.im * scale;
    re = next;
    before = unit;
  }
  return { value: new WideComplex(re, im, before), slope: new WideComplex(slopeRe, slopeIm, before).over(z) };
}

/** A root that is this many binades larger than another is as good as infinite beside it. */
const FAR = 400;

/** Σ 1/(z_i − z_j), over j ≠ i. */
function repulsionAt(roots: readonly WideComplex[], i: number): WideComplex {
  const z = roots[i];
  let [re, im] = [0, 0];
  for (let j = 0; j < roots.length; j++) {
    if (j === i) continue;
    const scale = powerOfTwo(Math.min(roots[j].exponent - z.exponent, FAR));
    const x = z.re - roots[j].re * scale;
    const y = z.im - roots[j].im * scale;
    const square = x * x + y * y;
    if (square === 0) continue;
    re += x / square;
    im -= y / square;
  }
  return new WideComplex(re, im, -z.exponent);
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
  const largestTerm = heights.reduceRight(
    (most, height) => Math.max(most + size, height),
    Number.NEGATIVE_INFINITY,
  );
  const { value, slope } = valueAndSlope(coefficients, z, largestTerm);
  if (value.log2 < largestTerm - 51) return false;
  const repulsion = repulsionAt(roots, i);
  const divisor = slope.minus(value.times(repulsion));
  if (divisor.isZero) return true;
  const step = value.over(divisor);
  const next = z.minus(step);
  const isTaken = (root: WideComplex): boolean =>
    root.re * next.im === root.im * next.re && root.minus(next).isZero;
  if (next.isZero || roots.some(isTaken)) return false;
  roots[i] = next;
  return step.log2 > size - 30 && value.log2 > largestTerm - 47;
}
