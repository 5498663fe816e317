import { requireTime } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { bitLength } from "../../numbers/integer.js";
import { powerOfTwo } from "../../numbers/power-of-two.js";
import { ceilingOf, greatestCeiling, scaledDouble, split, toUnits } from "../fixed-point.js";
import type { ApproximateCount, Pencil, Probe } from "./pencil.js";

/** A symmetric tridiagonal matrix in fixed point. squares[i] is entry (i − 1, i) squared, and squares[0] is 0. */
export interface Tridiagonal {
  readonly diagonal: readonly bigint[];
  readonly squares: readonly bigint[];
}

/** A probe truncates one quotient in each row, and moves a zero pivot to 1. */
const PROBE_ERROR = 2n;

/** `error` bounds the 2-norm of all that was rounded on the way to `t`. */
export function sturmPencil(t: Tridiagonal, exponent: number, error: bigint): Pencil {
  const longest = (values: readonly bigint[]): number =>
    values.reduce((most, x) => Math.max(most, bitLength(x)), 0);
  const top = Math.max(longest([...t.diagonal, error]), Math.ceil(longest(t.squares) / 2));
  return {
    order: t.diagonal.length,
    exponent,
    error: error + PROBE_ERROR,
    radius: 16n << BigInt(top),
    probe: (x) => probe(t, x),
    approximateCount: () => {
      // The shift keeps a semidefinite matrix definite despite its rounding.
      const { below, pivots } = probe(t, -2n * (error + PROBE_ERROR));
      return below === 0 ? definiteCount(t, pivots) : indefiniteCount(t, top);
    },
  };
}

/** For a tridiagonal matrix whose products a(i−1, i)·a(i, i−1) are nonnegative: they stand for the squares. */
export function tridiagonalPencil(a: Matrix, precision: number): Pencil {
  const diagonal = Array.from({ length: a.rows }, (_, i) => a.at(i, i));
  const products = diagonal.slice(1).map((_, i) =>
    a
      .at(i, i + 1)
      .enclose(precision + 2)
      .lower.times(a.at(i + 1, i).enclose(precision + 2).lower),
  );
  const top = products.reduce((t, p) => Math.max(t, Math.ceil(ceilingOf(p) / 2)), greatestCeiling(diagonal));
  const exponent = (Number.isFinite(top) ? top : 0) - precision;
  const t = {
    diagonal: diagonal.map((entry) => toUnits(entry, exponent, precision)),
    squares: [0n, ...products.map((product) => toUnits(product, 2 * exponent, precision))],
  };
  // Each of the three entries in a row is within 1¼ units, since |√a − √b| ≤ √|a − b|.
  return sturmPencil(t, exponent, 4n);
}

function probe({ diagonal, squares }: Tridiagonal, x: bigint): Probe {
  requireTime();
  const pivots = new Array<bigint>(diagonal.length);
  let pivot = 1n;
  let below = 0;
  for (let i = 0; i < diagonal.length; i++) {
    pivot = diagonal[i] - x - squares[i] / pivot;
    if (pivot === 0n) pivot = 1n;
    else if (pivot < 0n) below++;
    pivots[i] = pivot;
  }
  return { x, pivots, below };
}

function indefiniteCount(t: Tridiagonal, top: number): ApproximateCount {
  // High in the range of doubles, to leave room below for graded entries and their squares.
  const places = 400 - top;
  const diagonal = Float64Array.from(t.diagonal, (d) => scaledDouble(d, places));
  const squares = Float64Array.from(t.squares, (square) => scaledDouble(square, 2 * places));
  return (fraction, exponent) => {
    const x = fraction * powerOfTwo(exponent + places);
    let pivot = 1;
    let below = 0;
    for (let i = 0; i < diagonal.length; i++) {
      pivot = diagonal[i] - x - squares[i] / pivot || Number.MIN_VALUE;
      if (pivot < 0) below++;
    }
    return below;
  };
}

/**
 * The pivots Q and the ratios L = e²/Q of a definite matrix fix its least eigenvalues to high relative
 * accuracy, which its entries do not. The stationary qd recurrence p = Q + s, s ← s/p·L − x keeps that
 * accuracy. Each number carries its own exponent, as a spectrum may be wider than the range of doubles.
 */
function definiteCount({ squares }: Tridiagonal, pivots: readonly bigint[]): ApproximateCount {
  const n = pivots.length;
  const [q, l] = [new Float64Array(n), new Float64Array(n)];
  const [qExponent, lExponent] = [new Int32Array(n), new Int32Array(n)];
  for (let i = 0; i < n; i++) {
    const [pivot, square] = [split(pivots[i]), split(squares[i + 1] ?? 0n)];
    q[i] = pivot.fraction * 2 ** -64;
    qExponent[i] = pivot.exponent + 64;
    l[i] = square.fraction / pivot.fraction;
    lExponent[i] = square.exponent - pivot.exponent;
  }
  return (x, xExponent) => {
    let s = -x;
    let sExponent = xExponent;
    let below = 0;
    for (let i = 0; i < n; i++) {
      const pExponent = Math.max(qExponent[i], sExponent);
      const p =
        q[i] * powerOfTwo(qExponent[i] - pExponent) + s * powerOfTwo(sExponent - pExponent) || 2 ** -200;
      if (p < 0) below++;
      const exponent = sExponent - pExponent + lExponent[i];
      sExponent = Math.max(exponent, xExponent);
      s = (s / p) * l[i] * powerOfTwo(exponent - sExponent) - x * powerOfTwo(xExponent - sExponent);
      const size = Math.abs(s);
      if (size > 2 ** 200 || size < 2 ** -200) {
        const places = size > 1 ? 200 : -200;
        s *= powerOfTwo(-places);
        sExponent += places;
      }
    }
    return below;
  };
}
