import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { solve } from "../algebra/solve.js";
import { components } from "../graph.js";
import { Matrix } from "../matrix.js";
import { negate, sign, sum } from "../numbers/arithmetic.js";
import { Rational, type Real } from "../numbers/real.js";

function requireRates(name: string, rows: Rows<Real>): void {
  for (const [i, row] of rows.entries()) {
    const j = row.findIndex((x, k) => k !== i && sign(x) < 0);
    if (j >= 0) throw new LastbitError("outside-domain", `${name}[${i}][${j}] must be nonnegative`);
  }
}

/** The diagonal makes each row sum to 0, or to 1 in a transition matrix, where rounding may leave it nε below zero. */
export function markovMatrix(
  offDiagonal: Rows<Rational>,
  kind: "generator" | "transition" = "generator",
): Matrix<Rational> {
  const n = offDiagonal.length;
  return Matrix.built(n, n, () => {
    requireRates("offDiagonal", offDiagonal);
    return offDiagonal.map((row, i) => {
      if (!row[i].isZero)
        throw new LastbitError(
          "invalid-input",
          `offDiagonal[${i}][${i}] must be 0, as the diagonal is not an input`,
        );
      const diagonal = sum(row)
        .negated()
        .plus(kind === "generator" ? 0 : 1);
      if (kind === "transition" && diagonal.compare(-n * Number.EPSILON) < 0)
        throw new LastbitError(
          "outside-domain",
          `the sum of offDiagonal[${i}] must be at most 1 in a transition matrix`,
        );
      return row.with(i, diagonal);
    });
  });
}

/** The x with xᵀQ = 0 and Σx = 1, where Q has the entries of `a` off its diagonal and rows that sum to 0. */
export function stationaryVector(a: Matrix): Real[] {
  const rows = a.toRows();
  requireRates("entries", rows);
  const all = range(0, a.rows);
  const leads = (i: number, j: number): boolean => i !== j && sign(rows[i][j]) > 0;
  const closed = components(a.rows, leads).filter((members) =>
    all.every((j) => members.includes(j) || !members.some((i) => leads(i, j))),
  );
  if (closed.length > 1) {
    const message = `the stationary vector is not unique: no state can be reached from both state ${closed[0][0]} and state ${closed[1][0]}`;
    throw new LastbitError("outside-domain", message);
  }
  const [states] = closed;
  const q = (i: number, j: number): Real => (i === j ? negate(sum(rows[i].toSpliced(i, 1))) : rows[i][j]);
  // The balance of the first state follows from the others, and Σx = 1 takes its place.
  const system = new Matrix(states.length, states.length, (k, l) =>
    k === 0 ? Rational.ONE : q(states[l], states[k]),
  );
  const x = solve(
    system,
    states.map((_, k) => (k === 0 ? Rational.ONE : Rational.ZERO)),
  );
  return all.map((state) => x[states.indexOf(state)] ?? Rational.ZERO);
}
