/** Gauss rules from the three-term recurrence of their monic polynomials, p_{k+1} = (x − a_k)·p_k − b_k·p_{k−1}. */
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { ballRows } from "../algebra/routes.js";
import { over, product } from "../numbers/arithmetic.js";
import { type Ball, dot } from "../numbers/ball.js";
import { PI, power, sqrt } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { ballOf, realsFromBalls } from "../numbers/rising.js";
import { eigenvalues, type SpectrumOptions } from "../spectra/eigenvalues.js";
import { eigenvector } from "../tridiagonal/norming-constants.js";
import { tridiagonalMatrix } from "../tridiagonal/tridiagonal.js";
import { gamma } from "./gamma.js";

interface Weight {
  readonly a: (k: number) => Rational;
  /** For k ≥ 1. */
  readonly b: (k: number) => Rational;
  /** The integral of the weight. */
  readonly mass: () => Real;
}

function jacobi(alpha: Rational, beta: Rational): Weight {
  const both = alpha.plus(beta);
  const c = (k: number): Rational => both.plus(2 * k);
  // At the first k of each, the quotient that is left out is 1, but may read 0/0.
  return {
    a: (k) =>
      beta
        .minus(alpha)
        .over(c(k + 1))
        .times(k === 0 ? 1 : both.over(c(k))),
    b: (k) =>
      product([4 * k, alpha.plus(k), beta.plus(k), k === 1 ? 1 : both.plus(k).over(c(k).minus(1))]).over(
        product([c(k), c(k), c(k).plus(1)]),
      ),
    mass: () =>
      over(product([gamma(alpha.plus(1)), gamma(beta.plus(1)), power(2, both.plus(1))]), gamma(c(1))),
  };
}

const WEIGHTS = {
  legendre: jacobi,
  jacobi,
  laguerre: (alpha: Rational): Weight => ({
    a: (k) => alpha.plus(2 * k + 1),
    b: (k) => alpha.plus(k).times(k),
    mass: () => gamma(alpha.plus(1)),
  }),
  hermite: (): Weight => ({ a: () => Rational.ZERO, b: (k) => Rational.of(k / 2), mass: () => sqrt(PI) }),
};

export interface GaussRule {
  readonly weight: keyof typeof WEIGHTS;
  readonly n: number;
  readonly alpha?: Rational;
  readonly beta?: Rational;
}

function weightOf({ weight, alpha = Rational.ZERO, beta = Rational.ZERO }: GaussRule): Weight {
  for (const [name, exponent] of Object.entries({ alpha, beta })) {
    if (exponent.compare(-1) <= 0)
      throw new LastbitError("outside-domain", `${name} must be greater than -1`);
  }
  return WEIGHTS[weight](alpha, beta);
}

/** The zeros of p_n, which is the characteristic polynomial of a tridiagonal matrix. */
export function gaussNodes(rule: GaussRule, options: SpectrumOptions): Real[] {
  const { a, b } = weightOf(rule);
  const subdiagonal = range(1, rule.n).map(b);
  const superdiagonal = subdiagonal.map(() => Rational.ONE);
  const diagonal = range(0, rule.n).map(a);
  return eigenvalues(
    tridiagonalMatrix({ subdiagonal, diagonal, superdiagonal, shift: Rational.ZERO }),
    options,
  ) as Real[];
}

/** Each weight is the mass over the sum of the squares of the orthonormal polynomials at its node (Christoffel). */
export function gaussWeights(rule: GaussRule, options: SpectrumOptions): Real[] {
  const { a, b, mass } = weightOf(rule);
  const [total, nodes] = [mass(), gaussNodes(rule, options)];
  const balls = (precision: number): Ball[] => {
    const [diagonal, squares] = ballRows([range(0, rule.n).map(a), range(1, rule.n).map(b)], precision);
    const roots = squares.map((square) => square.sqrt(precision));
    return nodes.map((x) => {
      const p = eigenvector(diagonal, roots, ballOf(x, precision), precision);
      return ballOf(total, precision).over(dot(p, p, precision), precision);
    });
  };
  return realsFromBalls(nodes.length, { balls, suspectsZero: () => false });
}
