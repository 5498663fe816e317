import { flatten, toRows } from "../../../core/lists.js";
import { clearDenominators } from "../../algebra/denominators.js";
import { requireTime } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { Ball } from "../../numbers/ball.js";
import { abs, bitLength } from "../../numbers/integer.js";
import { once, remembered } from "../../numbers/lazy.js";
import { Rational } from "../../numbers/real.js";
import { ComplexBall, evaluate } from "../../polynomials/complex-ball.js";
import { commonFactor, type Polynomial, trimmed } from "../../polynomials/integer-polynomial.js";
import { integerPolynomial } from "../characteristic/polynomial.js";
import { dot } from "../fixed-point.js";

export function toComplexBalls(f: Polynomial, precision: number): ComplexBall[] {
  return f.map((c) => new ComplexBall(Ball.of(Rational.of(c), precision)));
}

/** The polynomials of `Adjugate` in integers, for a rational matrix A = Z/s. */
export class ExactAdjugate {
  readonly z: readonly bigint[][];
  readonly s: bigint;
  /** A row of Z sums to under 2^rowBits. */
  readonly rowBits: number;
  /** A multiple of the characteristic polynomial. */
  readonly f: () => Polynomial;
  private readonly polynomials = new Map<string, Polynomial[]>();
  private readonly cofactors = new Map<string, Polynomial>();

  constructor(a: Matrix<Rational>) {
    const { integers, denominator } = clearDenominators(flatten(a.toRows()));
    this.z = toRows(integers, a.rows);
    this.s = denominator;
    this.rowBits = Math.max(...this.z.map((row) => bitLength(row.reduce((sum, x) => sum + abs(x), 0n))));
    this.f = once(() => integerPolynomial(a));
  }

  /** s^(n−1)·V, through the integers s^(n−1−k)·b_k. */
  components(t: number): Polynomial[] {
    return remembered(this.polynomials, [t], () => {
      const { z, s } = this;
      const n = z.length;
      const w = z.map((_, j) => BigInt(t) ** BigInt(j));
      const polynomials = z.map(() => new Array<bigint>(n));
      let b = z.map(() => 0n);
      for (let k = n; k > 0; k--) {
        requireTime();
        const [c, power] = [this.f()[k] * s ** BigInt(n - k), s ** BigInt(k - 1)];
        b = b.map((_, j, last) => dot(z[j], last) + c * w[j]);
        for (let j = 0; j < n; j++) polynomials[j][k - 1] = b[j] * power;
      }
      return polynomials.map(trimmed);
    });
  }

  /** Whether the eigenvalue in x is proved to be a root of g: it is no root of f/gcd(f, g). `key` names g. */
  isRoot(key: readonly unknown[], g: () => Polynomial, x: ComplexBall, precision: number): boolean {
    const cofactor = remembered(this.cofactors, key, () => commonFactor(this.f(), g()).rest);
    return evaluate(toComplexBalls(cofactor, precision), x, precision).isNonzero;
  }
}
