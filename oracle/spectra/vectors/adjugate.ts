import { clearDenominators } from "../../algebra/denominators.js";
import { currentLimits, requireTime } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { Ball, minusDot } from "../../numbers/ball.js";
import { abs, bitLength } from "../../numbers/integer.js";
import { once } from "../../numbers/lazy.js";
import { Rational } from "../../numbers/real.js";
import { ComplexBall, evaluate } from "../../polynomials/complex-ball.js";
import { commonFactor, type Polynomial, trimmed } from "../../polynomials/integer-polynomial.js";
import { ballPolynomial } from "../characteristic/balls.js";
import { fixedPointPolynomial } from "../characteristic/fixed-point.js";
import { integerPolynomial } from "../characteristic/polynomial.js";
import { isRational } from "../structure.js";

/** Exact polynomials cost about as much as a pass in balls that are this many times shorter than their coefficients. */
const EXACT_ADVANTAGE = 8;

/** A = Z/s, a row of Z sums to under 2^rowBits, and f is a multiple of the characteristic polynomial. */
interface Exact {
  readonly z: readonly bigint[][];
  readonly s: bigint;
  readonly rowBits: number;
  readonly f: () => Polynomial;
}

function remembered<T>(cache: Map<string, T>, key: readonly number[], compute: () => T): T {
  const value = cache.get(`${key}`) ?? compute();
  cache.set(`${key}`, value);
  return value;
}

function toComplexBalls(f: Polynomial, precision: number): ComplexBall[] {
  return f.map((c) => new ComplexBall(Ball.of(Rational.of(c), precision)));
}

/**
 * V(x) = adj(xI − A)·w for w = (1, t, t², …), a vector of polynomials. At a simple eigenvalue it is an eigenvector,
 * unless it is zero, as it is for fewer than n values of t. With det(xI − A) = Σ c_k·x^k, its coefficients are
 * b_{n−1} = c_n·w and b_{k−1} = A·b_k + c_k·w. They serve every eigenvalue, so a vector costs n² more.
 */
export class Adjugate {
  readonly a: Matrix;
  private readonly exact: Exact | undefined;
  private readonly inBalls = new Map<string, ComplexBall[][]>();
  private readonly inIntegers = new Map<string, Polynomial[]>();
  private readonly cofactors = new Map<string, Polynomial>();

  constructor(a: Matrix) {
    this.a = a;
    if (!isRational(a)) return;
    const { integers, denominator } = clearDenominators(a.toRows().flat());
    const z = a.toRows().map((_, i) => integers.slice(i * a.rows, (i + 1) * a.rows));
    const rowBits = Math.max(...z.map((row) => bitLength(row.reduce((sum, x) => sum + abs(x), 0n))));
    this.exact = { z, s: denominator, rowBits, f: once(() => integerPolynomial(a)) };
  }

  /** With long entries, a higher precision nearly always settles a vector before exact polynomials would pay. */
  private exactAt(precision: number): Exact | undefined {
    const { exact } = this;
    const isLastPass = 2 * precision > currentLimits().bits;
    return exact && (isLastPass || this.a.rows * exact.rowBits <= EXACT_ADVANTAGE * precision)
      ? exact
      : undefined;
  }

  /** The components of V at x. */
  at(x: ComplexBall, t: number, precision: number): ComplexBall[] {
    const polynomials = remembered(this.inBalls, [t, precision], () => this.ballPolynomials(t, precision));
    return polynomials.map((polynomial) => evaluate(polynomial, x, precision));
  }

  /** Whether component j is proved to be zero at the eigenvalue in x: that is no root of f/gcd(f, V_j). */
  vanishes(x: ComplexBall, t: number, j: number, precision: number): boolean {
    const exact = this.exactAt(precision);
    if (!exact) return false;
    const components = remembered(this.inIntegers, [t], () =>
      integerPolynomials(exact.z, exact.s, exact.f(), t),
    );
    const cofactor = remembered(this.cofactors, [t, j], () => commonFactor(exact.f(), components[j]).rest);
    return evaluate(toComplexBalls(cofactor, precision), x, precision).isNonzero;
  }

  /**
   * For rational entries, a g such that a part c of a normalized eigenvector is p/q or has |c² − p²/q²| > 2^−g.
   * A column V of adj(sλI − Z) holds algebraic integers whose conjugates are all under M = (2‖Z‖∞)^(n−1). Cleared of
   * denominators, c² − p²/q² is then one with conjugates under 8n(p² + q²)M⁴, and its norm is 0 or at least 1.
   */
  separationBits(candidate: Rational, degree: number): number | undefined {
    if (!this.exact) return undefined;
    const n = this.a.rows;
    const { rowBits } = this.exact;
    const [p, q] = candidate.toIntegers();
    return Math.ceil(degree * (4 * (n - 1) * (rowBits + 1) + bitLength(p * p + q * q) + Math.log2(8 * n)));
  }

  private ballPolynomials(t: number, precision: number): ComplexBall[][] {
    const rows = this.a.toRows().map((row) => row.map((entry) => Ball.of(entry, precision)));
    const n = rows.length;
    const c =
      this.exactAt(precision)
        ?.f()
        .map((x) => Ball.of(Rational.of(x), precision)) ??
      ballPolynomial(this.a.toRows(), precision) ??
      fixedPointPolynomial(this.a.toRows(), precision);
    const w = rows.map((_, j) => Ball.integer(BigInt(t) ** BigInt(j)));
    const polynomials = rows.map(() => new Array<ComplexBall>(n));
    let b = rows.map(() => Ball.ZERO);
    for (let k = n; k > 0; k--) {
      requireTime();
      b = b.map((_, j, last) => minusDot(c[k].times(w[j], precision), rows[j], last, n, precision, true));
      for (let j = 0; j < n; j++) polynomials[j][k - 1] = new ComplexBall(b[j]);
    }
    return polynomials;
  }
}

/** s^(n−1)·V, through the integers s^(n−1−k)·b_k. */
function integerPolynomials(z: readonly bigint[][], s: bigint, f: Polynomial, t: number): Polynomial[] {
  const n = z.length;
  const polynomials = z.map(() => new Array<bigint>(n));
  let b = z.map(() => 0n);
  for (let k = n; k > 0; k--) {
    requireTime();
    const [c, power] = [f[k] * s ** BigInt(n - k), s ** BigInt(k - 1)];
    b = b.map((_, j, last) => z[j].reduce((sum, x, i) => sum + x * last[i], c * BigInt(t) ** BigInt(j)));
    for (let j = 0; j < n; j++) polynomials[j][k - 1] = b[j] * power;
  }
  return polynomials.map(trimmed);
}
