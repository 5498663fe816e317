/** The singular value decomposition in the kernel, for a diagonal whose entries can share one exponent. */
import { larger, Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import { arenaFor, rowsOf } from "./arena.js";
import { cosineTolerance, MAX_SWEEPS, type OrthogonalRow } from "./jacobi.js";
import { divide, LEAST_NORM, type ScaledVector } from "./scaled-vector.js";

/** Beside the largest. This leaves room for all that a norm may shrink by. */
const LEAST_SCALE = 2 ** -900;

const even = (length: number): number => length + (length % 2);

/**
 * Of the sum of the products of each column with its row, descending; the left vectors are the companions, if asked for.
 * undefined where the kernel does not serve, or gives up.
 */
export function plainSingularRows(
  columns: readonly ScaledVector[],
  rows: readonly Float64Array[],
  hasVectors: boolean,
): OrthogonalRow[] | undefined {
  const rank = columns.length;
  const [height, width] = [columns[0]?.entries.length, rows[0]?.length];
  const [m, n] = [even(height), even(width)];
  const arena = arenaFor(rank, [rank * m, rank * m, rank * n, rank, rank]);
  if (arena === undefined) return undefined;
  const { kernel, vector } = arena;
  const unit = Wide.of(2).pow(
    columns
      .map(({ scale }) => scale)
      .reduce(larger)
      .toScaled().exponent,
  );
  const [left, normals, right, scales, norms] = [rank * m, rank * m, rank * n, rank, rank].map(vector);
  for (const [k, { scale, entries }] of columns.entries()) {
    left.set(entries, k * m);
    right.set(rows[k], k * n);
    scales[k] = scale.over(unit).nearestDouble();
  }
  const tables = [left.byteOffset, m, right.byteOffset, n, scales.byteOffset, rank] as const;
  if (
    Math.min(...scales) < LEAST_SCALE ||
    !kernel.triangularize(...tables, normals.byteOffset, norms.byteOffset, LEAST_NORM)
  )
    return undefined;
  kernel.multiplyRows(...tables);
  if (hasVectors) kernel.formBasis(normals.byteOffset, m, rank, left.byteOffset);
  const tolerance = cosineTolerance(width);
  kernel.measure(right.byteOffset, n, norms.byteOffset, rank);
  for (let sweeps = 0, drift = 1; drift > tolerance; sweeps++) {
    drift = kernel.sweep(
      right.byteOffset,
      n,
      left.byteOffset,
      hasVectors ? m : 0,
      scales.byteOffset,
      norms.byteOffset,
      rank,
      tolerance,
      LEAST_NORM,
    );
    if (!(drift >= 0) || sweeps === MAX_SWEEPS) return undefined;
    kernel.measure(right.byteOffset, n, norms.byteOffset, rank);
  }
  const [companions, directions] = [rowsOf(left, rank, height, m), rowsOf(right, rank, width, n)];
  return tabulate(rank, (k) => ({
    value: unit.times(Math.abs(scales[k])).times(norms[k]),
    direction: divide(directions[k].slice(), Math.sign(scales[k]) * norms[k]),
    companion: hasVectors ? companions[k].slice() : undefined,
  })).sort((x, y) => y.value.compare(x.value));
}
