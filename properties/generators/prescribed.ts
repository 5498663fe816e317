import fc from "fast-check";
import { transposed } from "../../core/lists.js";
import { type DrawMath, mathOf } from "./draws.js";
import { fraction, gridOf, listOfLength, scaled } from "./numbers.js";
import type { Scope, Shapes } from "./shapes.js";

type Grid = number[][];
type Spread = (t: number, condition: number, draw: number, math: DrawMath) => number;

/** The modes of LAPACK's test matrix generator dlatms: value i of r, between 1 and 1/condition. */
export const SPREADS: Record<string, Spread> = {
  geometric: (t, condition, _draw, { pow }) => pow(condition, -t),
  arithmetic: (t, condition) => 1 - t + t / condition,
  "one-small": (t, condition) => (t < 1 ? 1 : 1 / condition),
  "one-large": (t, condition) => (t > 0 ? 1 / condition : 1),
  "log-uniform": (t, condition, draw, { pow }) => pow(condition, -(t > 0 && t < 1 ? draw : t)),
};

/** Singular values to build a matrix around. They hold up to the rounding of its entries, as in LAPACK's tests. */
export interface Prescription {
  /** The largest over the least nonzero one. Default: drawn up to 2⁴⁰. */
  readonly condition?: number;
  /** How many are nonzero. Default: all. */
  readonly rank?: number;
  /** Make the matrix symmetric, with these as its eigenvalues. */
  readonly positiveDefinite?: boolean;
}

/** (I − 2vvᵀ/vᵀv)·A. */
function reflected(a: Grid, v: readonly number[]): Grid {
  const length = v.reduce((sum, x) => sum + x * x, 0);
  if (length === 0) return a;
  const weights = transposed(a).map(
    (column) => (2 * column.reduce((sum, x, i) => sum + x * v[i], 0)) / length,
  );
  return a.map((row, i) => row.map((x, j) => x - v[i] * weights[j]));
}

const onTheRight = (a: Grid, v: readonly number[]): Grid => transposed(reflected(transposed(a), v));

/** The reflector that clears x after place k. */
function clearing(x: readonly number[], k: number, { hypot }: DrawMath): number[] {
  const tail = hypot(...x.slice(k));
  return x.map((entry, i) => (i < k ? 0 : i > k ? entry : entry + (entry < 0 ? -tail : tail)));
}

function shapesOf<T>(
  { condition, rank, positiveDefinite }: Prescription,
  isSymmetric: boolean,
  convert: (a: Grid, math: DrawMath) => T,
): Shapes<T> {
  const conditions = condition === undefined ? scaled(0, 39) : fc.constant(condition);
  const centred = fraction.map((f) => (f < 0.5 ? f : f - 1));
  const draw =
    (spread: Spread) =>
    ({ n, draws }: Scope) =>
      fc
        .tuple(conditions, listOfLength(n, fraction), gridOf(2 * n, n, centred))
        .map(([ratio, shares, reflectors]) => {
          const math = mathOf({ draws });
          const count = Math.min(rank ?? n, n);
          const sign = (i: number): number =>
            isSymmetric && !positiveDefinite && reflectors[n][i] < 0 ? -1 : 1;
          const values = shares.map((f, i) =>
            i < count ? sign(i) * spread(i / Math.max(count - 1, 1), ratio, f, math) : 0,
          );
          let a = values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
          for (let k = 0; k < n; k++)
            a = onTheRight(reflected(a, reflectors[k]), reflectors[isSymmetric ? k : n + k]);
          return convert(isSymmetric ? a.map((row, i) => row.map((x, j) => (i < j ? a[j][i] : x))) : a, math);
        });
  return Object.fromEntries(Object.entries(SPREADS).map(([name, spread]) => [name, draw(spread)]));
}

/** U·Σ·Vᵀ with random orthogonal U and V, which are one for a positive definite matrix. */
export function denseWithSpectrum(spectrum: Prescription): Shapes<{ entries: Grid }> {
  return shapesOf(spectrum, spectrum.positiveDefinite === true, (entries) => ({ entries }));
}

/** A symmetric matrix, reduced by Householder's method. */
export function tridiagonalWithSpectrum(
  spectrum: Prescription,
): Shapes<{ diagonal: number[]; offDiagonal: number[] }> {
  return shapesOf(spectrum, true, (full, math) => {
    let a = full;
    for (let k = 0; k < a.length - 2; k++) {
      const v = clearing(a[k], k + 1, math);
      a = onTheRight(reflected(a, v), v);
    }
    return { diagonal: a.map((row, i) => row[i]), offDiagonal: a.slice(1).map((row, i) => row[i]) };
  });
}

/** A full matrix, reduced by Golub and Kahan's method. */
export function bidiagonalWithSpectrum(
  spectrum: Prescription,
): Shapes<{ diagonal: number[]; superdiagonal: number[] }> {
  return shapesOf(spectrum, false, (full, math) => {
    let a = full;
    for (let k = 0; k < a.length - 1; k++) {
      a = reflected(a, clearing(transposed(a)[k], k, math));
      a = onTheRight(a, clearing(a[k], k + 1, math));
    }
    return { diagonal: a.map((row, i) => row[i]), superdiagonal: a.slice(0, -1).map((row, i) => row[i + 1]) };
  });
}
