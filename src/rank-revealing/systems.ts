/** After Dopico and Molera, and Castro-González and Ceballos: A⁺ = Y⁺·D⁻¹·X⁺, one factor at a time. */
import { productOf, Wide } from "../arithmetic/wide.js";
import { sumOf } from "../m-matrices/rows.js";
import { tabulate } from "../tabulate.js";
import type { Factor, Factors } from "./factors.js";
import { PivotedQr } from "./householder.js";
import { addMultiple, dot, scaledVector } from "./scaled-vector.js";

/** The matrix M whose columns are the vectors of a factor, ready for systems. */
interface Solver {
  /** M⁺·b. */
  coefficients(b: readonly Wide[]): Wide[];
  /** (Mᵀ)⁺·c: the shortest vector that has these products with the columns. */
  withProducts(c: readonly Wide[]): Wide[];
  /** For a square M. */
  determinant(): Wide;
}

function permutationSign(order: readonly number[]): number {
  const places = [...order];
  let sign = 1;
  for (let i = 0; i < places.length; i++) {
    for (let j = places[i]; j !== i; j = places[i]) [places[i], places[j], sign] = [places[j], j, -sign];
  }
  return sign;
}

/** For a square factor of an elimination. Unlike reflections, substitution is blind to the units of each component. */
function bySubstitution({ length, at }: Factor, pivots: readonly number[]): Solver {
  return {
    coefficients: (b) => {
      const c: Wide[] = [];
      for (const [k, i] of pivots.entries())
        c.push(b[i].minus(sumOf(k, (j) => at(i, j).times(c[j]))).over(at(i, k)));
      return c;
    },
    withProducts: (c) => {
      const x = tabulate(length, () => Wide.ZERO);
      for (let k = length - 1; k >= 0; k--) {
        const known = sumOf(length, (j) => at(pivots[j], k).times(x[pivots[j]]), k + 1);
        x[pivots[k]] = c[k].minus(known).over(at(pivots[k], k));
      }
      return x;
    },
    determinant: () => productOf(length, (k) => at(pivots[k], k)).times(permutationSign(pivots)),
  };
}

/** The QR factorization of the vectors without their scales, and those. */
function unscaledQr({ length, at }: Factor, rank: number): { qr: PivotedQr; scales: Wide[] } {
  const vectors = tabulate(rank, (k) => scaledVector(length, (i) => at(i, k)));
  const columns = vectors.map(({ entries }) => ({ scale: Wide.ONE, entries }));
  return { qr: new PivotedQr(columns, length), scales: vectors.map(({ scale }) => scale) };
}

function byReflections(factor: Factor, rank: number): Solver {
  const { qr, scales } = unscaledQr(factor, rank);
  const r = qr.triangle.map(({ entries }, k) => entries.subarray(0, k + 1));
  return {
    coefficients: (b) => {
      const { scale, entries } = scaledVector(factor.length, (i) => b[i]);
      const y = qr.project(entries);
      const c = [...scales];
      for (let k = rank - 1; k >= 0; k--) {
        const coefficient = y[k] / r[k][k];
        addMultiple(y.subarray(0, k), -coefficient, r[k]);
        c[qr.order[k]] = scale.times(coefficient).over(scales[qr.order[k]]);
      }
      return c;
    },
    withProducts: (c) => {
      const { scale, entries: y } = scaledVector(factor.length, (k) =>
        k < rank ? c[qr.order[k]].over(scales[qr.order[k]]) : Wide.ZERO,
      );
      for (let k = 0; k < rank; k++) y[k] = (y[k] - dot(y.subarray(0, k), r[k])) / r[k][k];
      return Array.from(qr.combine(y), (entry) => scale.times(entry));
    },
    determinant: () =>
      productOf(rank, (k) => scales[k].times(r[k][k])).times(qr.orientation * permutationSign(qr.order)),
  };
}

function solverOf(factor: Factor, rank: number): Solver {
  const { pivots, length } = factor;
  return pivots?.length === length ? bySubstitution(factor, pivots) : byReflections(factor, rank);
}

/** A unit vector that is orthogonal to all those of a factor, which has fewer of them than entries. */
export function nullVector(factor: Factor, rank: number): Float64Array {
  return unscaledQr(factor, rank).qr.basisVector(rank);
}

/** The map rhs ↦ A⁺·rhs, which takes O(n²) each time. */
export function pseudoinverseOf({ left, diagonal, right }: Factors): (rhs: readonly Wide[]) => Wide[] {
  const [x, y] = [left, right].map((factor) => solverOf(factor, diagonal.length));
  return (rhs) => y.withProducts(x.coefficients(rhs).map((entry, k) => entry.over(diagonal[k])));
}

export function factoredDeterminant({ left, diagonal, right }: Factors): Wide {
  if (diagonal.length < left.length) return Wide.ZERO;
  const [x, y] = [left, right].map((factor) => solverOf(factor, diagonal.length).determinant());
  return productOf(diagonal.length, (k) => diagonal[k]).times(x.times(y));
}

/** Throws "outside-domain" if the vectors of a factor are close to dependent. */
export function requireIndependent({ left, diagonal, right }: Factors): void {
  for (const factor of [left, right]) solverOf(factor, diagonal.length);
}
