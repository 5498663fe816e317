import type { Rows } from "../../../core/answer.js";
import { countStep, requireTime } from "../../limits.js";
import { Ball } from "../../numbers/ball.js";
import { abs, bitLength, isqrt } from "../../numbers/integer.js";
import type { Real } from "../../numbers/real.js";
import { sharpness } from "../../polynomials/root-finder.js";
import { dot, topOf, toUnits } from "../fixed-point.js";
import { exchange, hessenbergPolynomial } from "./balls.js";
import { singularValueBounds } from "./singular-bounds.js";

/** Up to this order, a tighter bound saves less than it costs. */
const SMALL_ORDER = 16;

/**
 * det(xI − A) from a reduction in fixed point, with one bound for all its rounding. Radii of balls grow with
 * every small pivot, and this bound does not. It needs no zero decided either.
 */
export function fixedPointPolynomial(rows: Rows<Real>, precision: number): Ball[] {
  const n = rows.length;
  const exponent = topOf(rows) - precision;
  const columns = hessenbergColumns(
    rows.map((row) => row.map((entry) => toUnits(entry, exponent, precision))),
    BigInt(precision),
  );
  // A·N = N·H + R. An entry of R has 1¼n units from rounding A, 1 from its sum, and |pivot|/2^precision from a quotient.
  const pivotBits = Math.max(precision, ...columns.map((h, j) => bitLength(h[j + 1] ?? 0n)));
  const residual = BigInt(2 * n + 1) + (1n << BigInt(pivotBits - precision));
  // So A is similar to H + N⁻¹R. As |N| ≤ 1, a row of N⁻¹ sums to at most 2ⁿ⁻¹, and a row of N⁻¹R is shorter than this.
  const error = (BigInt(n) * residual) << BigInt(n - 1);
  const lengths = columns.map((_, i) => {
    const row = columns.slice(Math.max(i - 1, 0)).map((h) => h[i]);
    return new Ball(isqrt(dot(row, row)) + 1n + error, 0, exponent).rounded(53);
  });
  const h = columns.map((column) => column.map((entry) => new Ball(entry, 0, exponent)));
  const change = new Ball(error, 0, exponent);
  // By Hadamard's inequality, the principal minors of order k move by at most n·error·e_{k−1}(lengths) in all.
  const moves = movesOf(lengths, change);
  const ofH = hessenbergPolynomial(h, precision);
  const polynomial = ofH.map((c, d) => c.widened(moves[d], precision));
  if (n <= SMALL_ORDER || sharpness(polynomial) > precision / 4) return polynomial;
  // H is also similar to A − R·N⁻¹, a change of n terms of rank 1, each of norm under `error`. So the singular values
  // may stand for the lengths, and on an ill-conditioned matrix their products are smaller by thousands of bits.
  const singular = singularValueBounds(rows, precision >> 1).map((bound) => bound.plus(change, 53));
  const least = movesOf(singular, change).map((move, d) => (move.top < moves[d].top ? move : moves[d]));
  const lacking = Math.max(...ofH.slice(0, n).map((c, d) => c.radiusTop - least[d].top));
  const finer = lacking > 0 ? hessenbergPolynomial(h, precision + Math.min(lacking, precision)) : ofH;
  return finer.map((c, d) => c.widened(least[d], precision));
}

/** For the coefficient of x^d, n·error·e_{n−d−1}(sizes). */
function movesOf(sizes: readonly Ball[], error: Ball): Ball[] {
  const n = sizes.length;
  const [sums, scale] = [symmetricFunctions(sizes), error.times(Ball.integer(n), 53)];
  return sums.map((_, d) => (d === n ? Ball.ZERO : sums[n - d - 1].times(scale, 53)));
}

/** e_0 to e_n. */
function symmetricFunctions(values: readonly Ball[]): Ball[] {
  const sums = [Ball.ONE, ...values.map(() => Ball.ZERO)];
  values.forEach((x, i) => {
    for (let k = i + 1; k > 0; k--) sums[k] = sums[k].plus(sums[k - 1].times(x, 53), 53);
  });
  return sums;
}

/** As in balls, with N to `places` fractional bits. Only entries 0 to j + 1 of column j belong to H. */
function hessenbergColumns(a: bigint[][], places: bigint): bigint[][] {
  const n = a.length;
  const lower = a.map(() => new Array<bigint>(n).fill(0n));
  return a.map((_, j) => {
    requireTime();
    const h: bigint[] = [];
    for (let i = 0; i < n; i++) {
      countStep();
      const [row, multipliers] = [a[i], lower[i]];
      let sum = row[j] << places;
      for (let k = j + 1; k < n; k++) sum += row[k] * lower[k][j];
      for (let k = Math.min(i - 1, j); k > 0; k--) sum -= multipliers[k] * h[k];
      h.push(sum >> places);
    }
    if (j + 2 >= n) return h;
    let best = j + 1;
    for (let i = j + 2; i < n; i++) if (abs(h[i]) > abs(h[best])) best = i;
    exchange([h, lower, a, ...a], j + 1, best);
    for (let i = j + 2; i < n; i++) if (h[i] !== 0n) lower[i][j + 1] = (h[i] << places) / h[j + 1];
    return h;
  });
}
