/** The families that the double layer answers by a rank-revealing decomposition, each from its definition. */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { Matrix } from "../matrix.js";
import { sum } from "../numbers/arithmetic.js";
import { Rational } from "../numbers/real.js";

type Vector = readonly Rational[];

/** left·diag(diagonal)·right, where right is by default the transpose of left. */
export function factoredMatrix(left: Rows<Rational>, diagonal: Vector, right?: Rows<Rational>): Matrix {
  return new Matrix(left.length, right?.[0].length ?? left.length, (i, j) =>
    sum(diagonal.map((d, k) => left[i][k].times(d).times(right ? right[k][j] : left[j][k]))),
  );
}

/** left_i·core_ij·right_j. A side that is left out is not scaled. */
export function scaledMatrix(core: Matrix<Rational>, left?: Vector, right?: Vector): Matrix<Rational> {
  return new Matrix(core.rows, core.columns, (i, j) =>
    core
      .at(i, j)
      .times(left?.[i] ?? 1)
      .times(right?.[j] ?? 1),
  );
}

function requireEach(name: string, values: Vector, expected: string, test: (x: Rational) => boolean): void {
  const at = values.findIndex((value) => !test(value));
  if (at >= 0) throw new LastbitError("outside-domain", `${name}[${at}] must be ${expected}`);
}

/** a_ii = signs_i·(margins_i + Σ_j |a_ij|). */
export function dominantMatrix(offDiagonal: Rows<Rational>, margins: Vector, signs: Vector = []): Matrix {
  requireEach("margins", margins, "at least 0", ({ sign }) => sign >= 0);
  requireEach("signs", signs, "1 or -1", (sign) => sign.abs().equals(1));
  return new Matrix(margins.length, margins.length, (i, j) =>
    i === j
      ? sum([margins[i], ...offDiagonal[i].map((x) => x.abs())]).times(signs[i] ?? 1)
      : offDiagonal[i][j],
  );
}

/** a_ij = a_ji = −w for each edge, and a_ii = Σ |w| over the edges at i. */
export function laplacianMatrix(n: number, edges: readonly (readonly [number, number, Rational])[]): Matrix {
  const entries = new Map<string, Rational>();
  const at = (i: number, j: number): Rational => entries.get(`${i} ${j}`) ?? Rational.ZERO;
  let width = 0;
  for (const [from, to, weight] of edges) {
    for (const [i, j] of [
      [from, to],
      [to, from],
    ]) {
      entries.set(`${i} ${j}`, weight.times(-1));
      entries.set(`${i} ${i}`, at(i, i).plus(weight.abs()));
    }
    width = Math.max(width, Math.abs(from - to));
  }
  return new Matrix(n, n, at, { below: width, above: width });
}
