/** After Demmel, Gu, Eisenstat, Slapničar, Veselić and Drmač: a pivoted QR factorization, a product, then Jacobi. */
import { Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import type { Factor, Factors } from "./factors.js";
import { PivotedQr } from "./householder.js";
import { type OrthogonalRow, orthogonalized } from "./jacobi.js";
import { plainSingularRows } from "./plain-singular-values.js";
import { addMultiple, divide, type ScaledVector, scaledVector } from "./scaled-vector.js";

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

function vectorOf({ length, at, vectors }: Factor, k: number): ScaledVector {
  return vectors ? { scale: Wide.ONE, entries: vectors[k].slice() } : scaledVector(length, (i) => at(i, k));
}

/** A = Q·W, where W is well conditioned but for the scales of its rows, which are then made orthogonal. The columns of Q go along. */
function singularRows({ left, diagonal, right }: Factors, hasVectors: boolean): OrthogonalRow[] {
  const rows = diagonal.map((_, k) => vectorOf(right, k));
  const columns = diagonal.map((d, k) => {
    const { scale, entries } = vectorOf(left, k);
    return { scale: d.abs().times(scale).times(rows[k].scale), entries: divide(entries, d.sign) };
  });
  const plain = plainSingularRows(
    columns,
    rows.map(({ entries }) => entries),
    hasVectors,
  );
  if (plain) return plain;
  const qr = new PivotedQr(columns, left.length);
  return orthogonalized(
    rows.map((_, k) => ({
      ...productRow(qr, rows, k),
      companion: hasVectors ? qr.basisVector(k) : undefined,
    })),
  );
}

/** The values of these rows or triples, and then zeros up to `count`. */
export function paddedValues(nonzero: readonly { readonly value: Wide }[], count: number): Wide[] {
  return tabulate(count, (k) => nonzero[k]?.value ?? Wide.ZERO);
}

/** All min(rows, columns) singular values, descending. Those past the rank are exact zeros. */
export function factoredSingularValues(factors: Factors): Wide[] {
  return paddedValues(singularRows(factors, false), Math.min(factors.left.length, factors.right.length));
}

/** The singular values that are not zero, descending, with their vectors. */
export function singularTriples(factors: Factors): SingularTriple[] {
  return singularRows(factors, true).map(({ value, direction, companion }) => ({
    value,
    left: companion as Float64Array,
    right: direction,
  }));
}
