import type { Rows } from "../../../core/answer.js";
import { countStep, requireTime } from "../../limits.js";
import { abs, bitLength, isqrt, shift } from "../../numbers/integer.js";
import { Rational, type Real } from "../../numbers/real.js";
import { dot, topOf, toUnits } from "../fixed-point.js";
import type { Pencil } from "./pencil.js";
import { sturmPencil, type Tridiagonal } from "./tridiagonal.js";

/** For a full symmetric matrix. Only its lower triangle is read. */
export function symmetricPencil(rows: Rows<Real>, precision: number): Pencil {
  const lower = rows.map((row, i) => row.slice(0, i + 1));
  const exponent = topOf(lower) - precision;
  return reduce(
    lower.map((row) => row.map((entry) => toUnits(entry, exponent, precision))),
    exponent,
  );
}

/** For the matrix of inner products of `vectors`. */
export function gramPencil(vectors: Rows<Real>, precision: number): Pencil {
  const top = topOf(vectors);
  // With these guard bits, the rounding of the vectors moves an inner product by under half a unit.
  const fine = precision + Math.ceil(Math.log2(vectors[0].length)) + 3;
  const exponents = vectors.map((vector) => Math.max(top - fine, Math.min(top, ...vector.map(lowestBit))));
  const integers = vectors.map((vector, i) => vector.map((entry) => toUnits(entry, exponents[i], fine)));
  const exponent = 2 * top - precision;
  const lower = integers.map((x, i) => {
    requireTime();
    return integers.slice(0, i + 1).map((y, j) => shift(dot(x, y), exponents[i] + exponents[j] - exponent));
  });
  return reduce(lower, exponent);
}

/** Where the binary expansion ends. Zeros after it would only lengthen the products. */
function lowestBit(x: Real): number {
  if (!(x instanceof Rational) || x.denominator !== 1n) return Number.NEGATIVE_INFINITY;
  return x.isZero ? Number.POSITIVE_INFINITY : x.exponent;
}

/** `lower` is the lower triangle, each entry within 2 units. */
function reduce(lower: Rows<bigint>, exponent: number): Pencil {
  // Large entries go last, where the reduction starts, so that the numbers of a graded matrix shorten as it runs.
  const order = lower.map((_, i) => i).sort((i, j) => (abs(lower[i][i]) < abs(lower[j][j]) ? -1 : 1));
  const sorted = order.map((i, row) =>
    order.slice(0, row + 1).map((j) => (j <= i ? lower[i][j] : lower[j][i])),
  );
  // Rounding the input costs 2n, and a reflector of size m costs 2m + 2.
  return sturmPencil(tridiagonalize(sorted), exponent, BigInt((lower.length + 2) ** 2));
}

/**
 * Householder's reduction, from the last row up, in place. I − 2vvᵀ/vᵀv is exactly orthogonal for any
 * integer v, so errors add up over the steps and are never amplified, as the radii of balls would be.
 */
function tridiagonalize(a: bigint[][]): Tridiagonal {
  const squares = a.map(() => 0n);
  for (let m = a.length - 1; m > 0; m--) {
    requireTime();
    const v = a[m].slice(0, m);
    const head = v[m - 1];
    const square = dot(v, v);
    squares[m] = square;
    if (square === head * head) continue;
    // The reflector takes the row to a multiple of one axis, but for a remainder of length under √2.
    const length = isqrt(square);
    squares[m] = length * length;
    v[m - 1] = head < 0n ? head - length : head + length;
    reflect(a, v, square - head * head + v[m - 1] * v[m - 1]);
  }
  return { diagonal: a.map((row, i) => row[i]), squares };
}

/** B ← B − vwᵀ − wvᵀ on the leading block, with w = 2(Bv − v·vᵀBv/h)/h and h = vᵀv. Each entry is within 2 units. */
function reflect(a: bigint[][], v: readonly bigint[], h: bigint): void {
  const m = v.length;
  const y = v.map((_, i) => {
    countStep();
    const row = a[i];
    let sum = 0n;
    for (let j = 0; j <= i; j++) sum += row[j] * v[j];
    for (let j = i + 1; j < m; j++) sum += a[j][i] * v[j];
    return sum;
  });
  // w has this many fractional bits and is within 2 of its last place, so an error in w times v is under ½.
  const places = BigInt(bitLength(v[m - 1]) + 2);
  const quotient = (dot(v, y) << places) / h;
  const w = y.map((yi, i) => (((yi << places) - quotient * v[i]) << 1n) / h);
  for (let i = 0; i < m; i++) {
    countStep();
    const [row, vi, wi] = [a[i], v[i], w[i]];
    for (let j = 0; j <= i; j++) row[j] -= (vi * w[j] + wi * v[j]) >> places;
  }
}
