import { currentLimits, requireTime } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { Ball, minusDot } from "../../numbers/ball.js";
import { bitLength } from "../../numbers/integer.js";
import { remembered } from "../../numbers/lazy.js";
import { Rational } from "../../numbers/real.js";
import { ComplexBall, evaluate } from "../../polynomials/complex-ball.js";
import { sharpness } from "../../polynomials/root-finder.js";
import { ballPolynomial } from "../characteristic/balls.js";
import { fixedPointPolynomial } from "../characteristic/fixed-point.js";
import { isRational } from "../structure.js";
import { ExactAdjugate, toComplexBalls } from "./exact-adjugate.js";
import { ZeroParts } from "./zero-parts.js";

/** Exact polynomials cost about as much as a pass in balls that are this many times shorter than their coefficients. */
const EXACT_ADVANTAGE = 8;

/** The bits of a precision that the coefficients may lack. */
const SLACK = 64;

/** A coefficient that is truly zero never gets sharp, so their precision stays under this multiple of the one wanted. */
const MOST_EXCESS = 32;

/**
 * V(x) = adj(xI − A)·w for w = (1, t, t², …), a vector of polynomials. At a simple eigenvalue it is an eigenvector,
 * unless it is zero, as it is for fewer than n values of t. With det(xI − A) = Σ c_k·x^k, its coefficients are
 * b_{n−1} = c_n·w and b_{k−1} = A·b_k + c_k·w. They serve every eigenvalue, so a vector costs n² more.
 */
export class Adjugate {
  readonly a: Matrix;
  private readonly exact: ExactAdjugate | undefined;
  readonly zeroParts: ZeroParts | undefined;
  private readonly inBalls = new Map<string, ComplexBall[][]>();
  /** The bits that the coefficients have been seen to lose. */
  private lost = 0;

  constructor(a: Matrix) {
    this.a = a;
    this.exact = isRational(a) ? new ExactAdjugate(a) : undefined;
    this.zeroParts = this.exact && new ZeroParts(this.exact);
  }

  /** With long entries, a higher precision nearly always settles a vector before exact polynomials would pay. */
  private exactAt(precision: number): ExactAdjugate | undefined {
    const { exact } = this;
    const isLastPass = 2 * precision > currentLimits().bits;
    return exact && (isLastPass || this.a.rows * exact.rowBits <= EXACT_ADVANTAGE * precision)
      ? exact
      : undefined;
  }

  /** Whether the entries are rational, but too long for exact polynomials to pay at this precision. */
  isLongAt(precision: number): boolean {
    return this.exact !== undefined && !this.exactAt(precision);
  }

  /** The components of V at x. Unless `isSharp`, the coefficients are found at this same precision, whatever they lose. */
  at(x: ComplexBall, t: number, precision: number, isSharp: boolean): ComplexBall[] {
    const polynomials = remembered(this.inBalls, [t, precision, isSharp], () =>
      isSharp ? this.sharpPolynomials(t, precision) : byComponent(this.coefficients(t, precision), precision),
    );
    return polynomials.map((polynomial) => evaluate(polynomial, x, precision));
  }

  /** Whether component j is proved to be zero at the eigenvalue in x. */
  vanishes(x: ComplexBall, t: number, j: number, precision: number): boolean {
    const exact = this.exactAt(precision + this.lost);
    return exact?.isRoot([t, j], () => exact.components(t)[j], x, precision) ?? false;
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

  /**
   * On an ill-conditioned matrix the recurrence loses about as many bits as the determinant is small, and Horner's rule
   * loses few. So the coefficients get a precision of their own, which the eigenvalues need not follow.
   */
  private sharpPolynomials(t: number, precision: number): ComplexBall[][] {
    const most = Math.min(MOST_EXCESS * precision, currentLimits().bits);
    for (;;) {
      const working = Math.min(precision + this.lost, most);
      const exact = this.exactAt(working);
      if (exact) return exact.components(t).map((f) => toComplexBalls(f, precision));
      const vectors = this.coefficients(t, working);
      const sharp = sharpness(vectors.map(largestOf));
      if (sharp >= precision - SLACK || working === most) return byComponent(vectors, precision);
      this.lost += sharp > 0 ? precision - sharp : working;
    }
  }

  /** b_0 to b_{n−1}. */
  private coefficients(t: number, precision: number): Ball[][] {
    const entries = this.a.toRows();
    const rows = entries.map((row) => row.map((entry) => Ball.of(entry, precision)));
    const n = rows.length;
    const exact = this.exactAt(precision)?.f();
    const c =
      exact?.map((x) => Ball.of(Rational.of(x), precision)) ??
      ballPolynomial(entries, precision) ??
      fixedPointPolynomial(entries, precision);
    const w = rows.map((_, j) => Ball.integer(BigInt(t) ** BigInt(j)));
    const vectors: Ball[][] = [];
    let b = rows.map(() => Ball.ZERO);
    for (let k = n; k > 0; k--) {
      requireTime();
      b = b.map((_, j, last) => minusDot(c[k].times(w[j], precision), rows[j], last, n, precision, true));
      vectors.push(b);
    }
    return vectors.reverse();
  }
}

function byComponent(vectors: readonly Ball[][], precision: number): ComplexBall[][] {
  return vectors.map((_, j) => vectors.map((b) => new ComplexBall(b[j].rounded(precision))));
}

function largestOf(balls: readonly Ball[]): Ball {
  return balls.reduce((largest, ball) => (ball.ceiling > largest.ceiling ? ball : largest));
}
