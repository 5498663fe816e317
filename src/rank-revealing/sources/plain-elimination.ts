/**
 * The elimination and its bound in the kernel, with no exponents of their own. The entries are scaled to at most about 1, so an
 * underflow is an absolute error near 2⁻¹⁰⁷⁴: nothing, if the rank is full and every pivot is far above that.
 */
import { range } from "../../../core/lists.js";
import { Wide } from "../../arithmetic/wide.js";
import { tabulate } from "../../tabulate.js";
import { type Arena, arenaFor, rowsOf } from "../arena.js";
import type { Factor, Factors } from "../factors.js";
import { errorUnit, type Magnitudes, type Uncertainty, uncertaintyFrom } from "./error-bound.js";
import type { Graded } from "./precise-complement.js";

const LEAST_PIVOT = 2 ** -800;

/** The power of two that brings the largest of these near 1, or as close as a normal one can. */
function normalizer(rows: Graded["core"]): number {
  let largest = 0;
  for (const row of rows) for (const entry of row) largest = Math.max(largest, Math.abs(entry));
  return 2 ** Math.min(1022, Math.max(-1022, -Wide.of(largest).toScaled().exponent));
}

function listIn({ vector }: Arena, values: readonly number[], factor = 1): Float64Array {
  const list = vector(values.length);
  for (const [i, value] of values.entries()) list[i] = value * factor;
  return list;
}

interface Side {
  readonly factor: Factor;
  readonly magnitudes: Magnitudes;
  readonly spread: Float64Array;
}

/** L or U from the eliminated table, in which `across` steps from one of its vectors to the next and `along` within one. */
function sideOf(
  { kernel, vector }: Arena,
  high: Float64Array,
  [across, along]: number[],
  order: Float64Array,
  rank: number,
): Side {
  const { length } = order;
  const [itself, inverse, spread] = tabulate(3, () => vector(rank * length));
  kernel.factorOut(high.byteOffset, across, along, rank, length, itself.byteOffset);
  const places = Int32Array.from(order);
  const vectors = rowsOf(new Float64Array(rank * length), rank, length);
  for (const [k, entries] of vectors.entries())
    for (let i = k; i < length; i++) entries[places[i]] = itself[k * length + i];
  kernel.spread(itself.byteOffset, inverse.byteOffset, spread.byteOffset, rank, length);
  return {
    factor: { length, at: (i, k) => Wide.of(vectors[k][i]), vectors, pivots: [...places.subarray(0, rank)] },
    magnitudes: { length, itself: rowsOf(itself, rank, length), inverse: rowsOf(inverse, rank, length) },
    spread,
  };
}

function uncertaintyIn(arena: Arena, l: Side, pivots: readonly number[], u: Side): Uncertainty {
  const [m, rank, n] = [l.factor.length, pivots.length, u.factor.length];
  const [sizes, lower, upper] = [
    listIn(arena, pivots.map(Math.abs)),
    arena.vector(rank * m),
    arena.vector((rank + 1) * n),
  ];
  const isSure = arena.kernel.errorMultipliers(
    l.spread.byteOffset,
    sizes.byteOffset,
    u.spread.byteOffset,
    errorUnit(rank),
    m,
    n,
    lower.byteOffset,
    upper.byteOffset,
  );
  return uncertaintyFrom(
    l.magnitudes,
    u.magnitudes,
    isSure ? [rowsOf(lower, rank, m), rowsOf(upper, rank, n)] : undefined,
  );
}

/** undefined where the matrix is small, there is no kernel, or the pivots span too much. */
export function plainElimination({ left, core, right }: Graded): [Factors, Uncertainty] | undefined {
  const [m, n] = [left.length, right.length];
  const [rank, width] = [Math.min(m, n), n + 1];
  const tables = [m * width, m * width, ...tabulate(4, () => [rank * m, (rank + 1) * n]).flat()];
  const arena = arenaFor(rank, [...tables, m, m, n, n, n, rank]);
  if (arena === undefined) return undefined;
  const { kernel, vector } = arena;
  const scales = [[left], core, [right]].map(normalizer);
  const [high, low] = [vector(m * width), vector(m * width)];
  for (const [i, row] of core.entries()) for (let j = 0; j < n; j++) high[i * width + j] = row[j] * scales[1];
  const [x, y] = [listIn(arena, left, scales[0]), listIn(arena, right, scales[2])];
  kernel.scaleEntries(high.byteOffset, low.byteOffset, m, n, x.byteOffset, y.byteOffset);
  const [rowOrder, columnOrder] = [m, n].map((length) => listIn(arena, range(0, length)));
  const isInRange = kernel.eliminate(
    high.byteOffset,
    low.byteOffset,
    m,
    n,
    rowOrder.byteOffset,
    columnOrder.byteOffset,
    vector(n).byteOffset,
    LEAST_PIVOT,
  );
  if (!isInRange) return undefined;
  const pivots = tabulate(rank, (k) => high[k * (width + 1)]);
  const [l, u] = [
    sideOf(arena, high, [1, width], rowOrder, rank),
    sideOf(arena, high, [width, 1], columnOrder, rank),
  ];
  const diagonal = pivots.map((pivot) => scales.reduce((d, scale) => d.over(scale), Wide.of(pivot)));
  return [{ left: l.factor, diagonal, right: u.factor }, uncertaintyIn(arena, l, pivots, u)];
}
