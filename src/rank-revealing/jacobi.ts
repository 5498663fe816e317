import { LastbitError } from "../../core/error.js";
import type { Wide } from "../arithmetic/wide.js";
import { divide, dot, type ScaledVector, soundNorm } from "./scaled-vector.js";

/** About ten are needed. */
export const MAX_SWEEPS = 60;

/** Two rows of this length with no larger a cosine count as orthogonal. */
export const cosineTolerance = (length: number): number => Math.sqrt(length) * Number.EPSILON;

/** Visits the pairs p < q by rows, again and again, until `rotate` has left every one alone. */
export function sweepUntilSettled(count: number, rotate: (p: number, q: number) => boolean): void {
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let hasRotated = false;
    for (let p = 0; p < count; p++) {
      for (let q = p + 1; q < count; q++) if (rotate(p, q)) hasRotated = true;
    }
    if (!hasRotated) return;
  }
  throw new LastbitError("no-convergence", `Jacobi's method did not settle in ${MAX_SWEEPS} sweeps`);
}

/** (x, y) ← (x + tangent·y, y − tangent·x)/secant. For vectors of two scales, the two sines differ by their ratio. */
export function turn(
  x: Float64Array,
  y: Float64Array,
  tangent: number,
  intoX?: number,
  intoY?: number,
): void {
  const secant = Math.sqrt(1 + tangent * tangent);
  // 1 − cos. A cosine that rounds to 1 would lengthen both rows at every small rotation.
  const versine = (tangent * tangent) / (secant * (1 + secant));
  const [fromY, fromX] = [intoX ?? tangent / secant, intoY ?? tangent / secant];
  for (let i = 0; i < x.length; i++) {
    const xi = x[i];
    x[i] += fromY * y[i] - versine * xi;
    y[i] -= fromX * xi + versine * y[i];
  }
}

/** A row, and a vector that takes the same rotations. */
export interface TrackedRow extends ScaledVector {
  readonly companion?: Float64Array;
}

/** The row is value·direction, where the direction has unit length. */
export interface OrthogonalRow {
  readonly value: Wide;
  readonly direction: Float64Array;
  readonly companion?: Float64Array;
}

interface MeasuredRow extends TrackedRow {
  norm: number;
}

const normOf = ({ entries }: ScaledVector): number => soundNorm(dot(entries, entries));

/** Makes two rows orthogonal, with the longer one first. False if they were so already, within `tolerance`. */
function rotate(rows: MeasuredRow[], p: number, q: number, tolerance: number): boolean {
  const isSwapped = rows[p].scale.times(rows[p].norm).compare(rows[q].scale.times(rows[q].norm)) < 0;
  if (isSwapped) [rows[p], rows[q]] = [rows[q], rows[p]];
  const [x, y] = [rows[p], rows[q]];
  const [a, b] = [x.norm, y.norm];
  const c = dot(x.entries, y.entries) / (a * b);
  // A sweep with a swap may pass over a pair, so it cannot be the last.
  if (Math.abs(c) <= tolerance) return isSwapped;

  // The tangent is ρ·τ, where ρ ≤ 1 is the ratio of the lengths. Kept apart, ρ may underflow and do no harm.
  const scaleRatio = y.scale.over(x.scale).nearestDouble();
  const rho = Math.min(1, (scaleRatio * b) / a);
  const g = (1 - rho) * (1 + rho);
  const tau = (2 * c) / (g + Math.hypot(g, 2 * c * rho));
  const tangent = rho * tau;
  const secant = Math.sqrt(1 + tangent * tangent);
  turn(x.entries, y.entries, tangent, (tangent * scaleRatio) / secant, (tau * b) / (a * secant));
  if (x.companion && y.companion) turn(x.companion, y.companion, tangent);
  [x.norm, y.norm] = [normOf(x), normOf(y)];
  return true;
}

/** One-sided Jacobi: rotates the rows, in place, until they are orthogonal. Their lengths are the singular values, descending. */
export function orthogonalized(given: readonly TrackedRow[]): OrthogonalRow[] {
  const rows = given.map((row) => ({ ...row, norm: normOf(row) }));
  const tolerance = cosineTolerance(rows[0]?.entries.length ?? 0);
  sweepUntilSettled(rows.length, (p, q) => rotate(rows, p, q, tolerance));
  return rows
    .map(({ scale, entries, norm, companion }) => ({
      value: scale.times(norm),
      direction: divide(entries, norm),
      companion,
    }))
    .sort((x, y) => y.value.compare(x.value));
}
