/**
 * For any x > 0, the quotients (A·xᵐ⁻¹)_i/x_iᵐ⁻¹ of a Z-tensor bracket its least H-eigenvalue. That is the
 * certificate; how x is found proves nothing.
 */
import { LastbitError } from "../../core/error.js";
import { factor, solutionOf } from "../algebra/crout.js";
import { clearDenominators } from "../algebra/denominators.js";
import { ballField } from "../algebra/fields.js";
import { Layout } from "../algebra/layout.js";
import { reachable } from "../graph.js";
import { requireTime } from "../limits.js";
import { greatest, least } from "../matrix-classes/quantities.js";
import { min } from "../numbers/arithmetic.js";
import { Ball, dot } from "../numbers/ball.js";
import { abs, bitLength, iroot, shift } from "../numbers/integer.js";
import type { Real } from "../numbers/real.js";
import { Computed } from "../numbers/rising.js";
import { largestPositive, rowSum, type Tensor } from "./tensor.js";

const MAX_STEPS = 10_000;

/** The principal subtensor on `kept`, without its zeros. */
function principal({ m, rows }: Tensor, kept: readonly number[]): Tensor {
  const within = (i: number) =>
    rows[i]
      .filter(({ value }) => !value.isZero)
      .map(({ indices, value }) => ({ indices: indices.map((j) => kept.indexOf(j)), value }))
      .filter(({ indices }) => !indices.includes(-1));
  return { m, rows: kept.map(within) };
}

/** If the indices that one index leads to are not all, the eigenvalue is the lesser of theirs and the others'. */
export function irreducibleParts(a: Tensor): Tensor[] {
  const all = [...a.rows.keys()];
  const targets = a.rows.map(
    (row) => new Set(row.flatMap(({ indices, value }) => (value.isZero ? [] : indices))),
  );
  for (const start of all) {
    requireTime();
    const closed = reachable(all.length, start, (from, to) => targets[from].has(to));
    if (closed.length === all.length) continue;
    return [closed, all.filter((i) => !closed.includes(i))].flatMap((kept) =>
      irreducibleParts(principal(a, kept)),
    );
  }
  return [principal(a, all)];
}

/**
 * An eigenvalue under 2^−this is zero. With integer entries the characteristic polynomial is monic, with integer
 * coefficients and the degree n(m−1)ⁿ⁻¹, and no root is larger than the largest absolute row sum.
 */
function zeroBits({ m, rows }: Tensor): number {
  const { integers, denominator } = clearDenominators(rows.flat().map(({ value }) => value));
  const total = integers.reduce((sum, integer) => sum + abs(integer), 0n);
  return rows.length * (m - 1) ** (rows.length - 1) * bitLength(total) + bitLength(denominator);
}

/** An exact ball near x^(1/degree). */
function roughRoot({ mid, exponent }: Ball, degree: number, precision: number): Ball {
  const unit = Math.floor((exponent + bitLength(mid)) / degree) - precision;
  return new Ball(iroot(shift(abs(mid), exponent - unit * degree), degree), 0, unit);
}

/** The entries of the tensor that has the same eigenvalues, and the ones where A has the vector x. */
function rescaled({ rows }: Tensor, x: readonly Ball[], precision: number): Ball[][] {
  return rows.map((row, i) => {
    const ratios = x.map((xj) => xj.over(x[i], precision));
    return row.map(({ indices, value }) =>
      indices.reduce(
        (term, j) => (j === i ? term : term.times(ratios[j], precision)),
        Ball.of(value, precision),
      ),
    );
  });
}

/** Newton's step for the logarithms of x, as a solve with the Jacobian less a shift that keeps it an M-matrix. */
function improved(
  { m, rows }: Tensor,
  x: readonly Ball[],
  terms: Ball[][],
  shiftBy: Ball,
  precision: number,
): Ball[] {
  const system = rows.map((row, i) => {
    const sums = x.map((_, j) => (i === j ? shiftBy.times(Ball.integer(1 - m), precision) : Ball.ZERO));
    for (const [k, { indices }] of row.entries()) {
      for (const j of indices.slice(1)) sums[j] = sums[j].plus(terms[i][k], precision);
    }
    return [...sums, Ball.ONE];
  });
  const field = ballField(precision);
  const w = solutionOf(field, factor(field, system, new Layout(x.length, x.length, 1)), x.length);
  return w.map((wi, i) => {
    const { mid, exponent } = x[i].times(roughRoot(wi.over(w[0], precision), m - 1, precision), precision);
    return mid > 0n ? new Ball(mid, 0, exponent) : x[i];
  });
}

export function irreducibleEigenvalue(a: Tensor): Real {
  const sums = a.rows.map(rowSum);
  if (sums.every((total) => total.equals(sums[0]))) return sums[0];
  const scale = greatest(a.rows.flat().map(({ value }) => value.abs())).binade;
  const zeroBelow = -zeroBits(a);
  let x = a.rows.map(() => Ball.ONE);
  return new Computed((bits) => {
    // The last solve is with a matrix that is singular to `bits`.
    const precision = 2 * bits + 64;
    for (let step = 0; step < MAX_STEPS; step++) {
      requireTime();
      const terms = rescaled(a, x, precision);
      const quotients = terms.map((row) =>
        dot(
          row,
          row.map(() => Ball.ONE),
          precision,
        ).enclosure(),
      );
      const lower = least(quotients.map((q) => q.lower));
      const upper = greatest(quotients.map((q) => q.upper));
      const width = upper.minus(lower);
      if (width.binade <= scale - bits) {
        const bracket = Ball.around({ lower, upper }, precision);
        return bracket.ceiling < zeroBelow ? Ball.ZERO : bracket;
      }
      x = improved(
        a,
        x,
        terms,
        Ball.of(lower, precision).minus(Ball.ONE.scaled(scale - bits - 16), precision),
        precision,
      );
    }
    throw new LastbitError("undecided", `the least H-eigenvalue was not enclosed in ${MAX_STEPS} steps`);
  });
}

export function smallestHEigenvalue(a: Tensor): Real {
  const i = a.rows.findIndex((row) => !largestPositive(row).isZero);
  if (i < 0) return min(irreducibleParts(a).map(irreducibleEigenvalue));
  throw new LastbitError(
    "outside-domain",
    `this needs a Z-tensor, but entries[${i}] has a positive entry off the diagonal`,
  );
}
