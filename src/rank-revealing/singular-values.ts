/** After Demmel, Gu, Eisenstat, Slapničar, Veselić and Drmač: a pivoted QR factorization, a product, then Jacobi. */
import { Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import type { Factors } from "./factors.js";
import { PivotedQr } from "./householder.js";
import { orthogonalized } from "./jacobi.js";
import { addMultiple, type ScaledVector, scaledVector } from "./scaled-vector.js";

/** A·right = value·left, for unit vectors. */
export interface SingularTriple {
  readonly value: Wide;
  readonly left: Float64Array;
  readonly right: Float64Array;
}

/** Row k of R times the right factor. Pivoting has put the largest entry of that row of R on the diagonal. */
function productRow({ triangle, order }: PivotedQr, right: readonly ScaledVector[], k: number): ScaledVector {
  // The length that the column lost in the reflections goes into the scale, exactly.
  const scale = triangle[k].scale.times(2 ** Wide.of(triangle[k].entries[k]).toScaled().exponent);
  const entries = new Float64Array(right[k].entries.length);
  for (let j = k; j < triangle.length; j++) {
    const factor = triangle[j].scale.over(scale).nearestDouble() * triangle[j].entries[k];
    addMultiple(entries, factor, right[order[j]].entries);
  }
  return { scale, entries };
}

/** A = Q·W, where W is well conditioned but for the scales of its rows. */
function reduced({ left, diagonal, right }: Factors): { qr: PivotedQr; w: ScaledVector[] } {
  const rows = diagonal.map((_, k) => scaledVector(right.length, (j) => right.at(j, k)));
  const columns = diagonal.map((d, k) => {
    const { scale, entries } = scaledVector(left.length, (i) => left.at(i, k).times(d.sign));
    return { scale: d.abs().times(scale).times(rows[k].scale), entries };
  });
  const qr = new PivotedQr(columns, left.length);
  return { qr, w: rows.map((_, k) => productRow(qr, rows, k)) };
}

/** The values of these rows or triples, and then zeros up to `count`. */
export function paddedValues(nonzero: readonly { readonly value: Wide }[], count: number): Wide[] {
  return tabulate(count, (k) => nonzero[k]?.value ?? Wide.ZERO);
}

/** All min(rows, columns) singular values, descending. Those past the rank are exact zeros. */
export function factoredSingularValues(factors: Factors): Wide[] {
  return paddedValues(
    orthogonalized(reduced(factors).w),
    Math.min(factors.left.length, factors.right.length),
  );
}

/** The singular values that are not zero, descending, with their vectors. */
export function singularTriples(factors: Factors): SingularTriple[] {
  const { qr, w } = reduced(factors);
  return orthogonalized(w.map((row, k) => ({ ...row, companion: qr.basisVector(k) }))).map(
    ({ value, direction, companion }) => ({ value, left: companion as Float64Array, right: direction }),
  );
}
