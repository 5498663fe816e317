/**
 * Proofs that one component of an eigenvector is a real or an imaginary multiple of another, as in circulant and
 * Toeplitz matrices. No enclosure shows that, short of the separation bound, whose bits grow as the cube of the order.
 */
import type { Complex } from "../../../core/answer.js";
import { range, toRows } from "../../../core/lists.js";
import { Layout } from "../../algebra/layout.js";
import { modularSolution } from "../../algebra/modular.js";
import { independentLines } from "../../algebra/rank.js";
import { requireTime } from "../../limits.js";
import { Matrix } from "../../matrix.js";
import { remembered } from "../../numbers/lazy.js";
import { Rational } from "../../numbers/real.js";
import type { ComplexBall } from "../../polynomials/complex-ball.js";
import {
  commonFactor,
  type Polynomial,
  primitive,
  product,
  squareFreeParts,
  trimmed,
} from "../../polynomials/integer-polynomial.js";
import { ballAround, eigenvalues } from "../eigenvalues.js";
import { dot } from "../fixed-point.js";
import type { Eigenvalue } from "../general.js";
import type { ExactAdjugate } from "./exact-adjugate.js";

/** One part of V_j/V_first at an eigenvalue, for the V of this t. V_first is not zero there. */
export interface RatioPart {
  readonly t: number;
  readonly first: number;
  readonly j: number;
  readonly part: keyof Complex<unknown>;
}

export class ZeroParts {
  private readonly exact: ExactAdjugate;
  private readonly ratios = new Map<string, Eigenvalue[]>();

  constructor(exact: ExactAdjugate) {
    this.exact = exact;
  }

  /** The eigenvalue in x has the real part c, so its conjugate is 2c − x, and the part is a polynomial in x. */
  byReflection({ t, first, j, part }: RatioPart, c: Rational, x: ComplexBall, precision: number): boolean {
    const polynomial = (): Polynomial => {
      const [u, v] = [j, first].map((index) => this.exact.components(t)[index]);
      const degree = Math.max(u.length, v.length) - 1;
      const [one, other] = [product(u, reflected(v, c, degree)), product(reflected(u, c, degree), v)];
      const sign = part === "re" ? 1n : -1n;
      return trimmed(range(0, 2 * degree + 1).map((k) => (one[k] ?? 0n) + sign * (other[k] ?? 0n)));
    };
    return this.exact.isRoot([t, j, first, part, c], polynomial, x, precision);
  }

  hasRatios({ t, first, j }: RatioPart): boolean {
    return this.ratios.has(`${[t, first, j]}`);
  }

  /** The ratio is an eigenvalue of a rational matrix. Its part is zero if that of each eigenvalue that it may be is. */
  byRatios({ t, first, j, part }: RatioPart, ratio: ComplexBall, precision: number): boolean {
    const ratios = remembered(this.ratios, [t, first, j], () => eigenvalues(this.ratioMatrix(t, first, j)));
    const bits = precision >> 4;
    return ratios
      .map((value) => ballAround(value, bits))
      .every((ball) => ball[part].isZero || ball.minus(ratio, bits).isNonzero);
  }

  /**
   * Let f = g·h, where g has the simple roots at which V_first is not zero, and let M_j have the rows e_jᵀ·h(A)·Aᵏ for
   * k < deg g. For the eigenvector v of such a root, M_j·v = (v_j/v_first)·M_first·v. The rows of M_first are a basis
   * of all rows that g(A) annuls, so on independent columns M_first⁻¹·M_j has these ratios as its eigenvalues.
   * Its entries are short where a symmetry is the cause: for a circulant it is a cyclic shift.
   */
  private ratioMatrix(t: number, first: number, j: number): Matrix {
    const f = this.exact.f();
    const simple = squareFreeParts(f)[0].factor;
    const g = commonFactor(simple, this.exact.components(t)[first]).rest;
    const h = primitive(commonFactor(f, g).rest);
    const order = g.length - 1;
    const [below, above] = [first, j].map((index) => this.krylovRows(index, h, order));
    const { columns } = independentLines(Matrix.fromRows(below.map((row) => row.map(Rational.of))));
    const system = below.map((_, k) => [below[k], above[k]].flatMap((row) => columns.map((i) => row[i])));
    return Matrix.fromRows(toRows(modularSolution(system, new Layout(order, order, order)), order));
  }

  /** e_indexᵀ·h(A)·Aᵏ for k < count, each times a power of s that does not depend on the index. */
  private krylovRows(index: number, h: Polynomial, count: number): bigint[][] {
    const { z, s } = this.exact;
    const columns = z.map((_, j) => z.map((row) => row[j]));
    const timesZ = (row: readonly bigint[]): bigint[] => {
      requireTime();
      return columns.map((column) => dot(row, column));
    };
    let start = z.map(() => 0n);
    for (const [k, c] of h.toReversed().entries()) {
      start = timesZ(start);
      start[index] += c * s ** BigInt(k);
    }
    const rows = [start];
    while (rows.length < count) rows.push(timesZ(rows[rows.length - 1]));
    return rows;
  }
}

/** q^degree·f(2c − x), where q is the denominator of 2c. */
function reflected(f: Polynomial, c: Rational, degree: number): Polynomial {
  const [p, q] = c.scaled(1).toIntegers();
  let sum: Polynomial = [f[degree] ?? 0n];
  for (let k = degree - 1; k >= 0; k--) {
    const [constant, ...rest] = product(sum, [p, -q]);
    sum = [constant + (f[k] ?? 0n) * q ** BigInt(degree - k), ...rest];
  }
  return sum;
}
