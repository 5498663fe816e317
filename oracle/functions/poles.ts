/** Where the eigenvalues of a real matrix lie, and which of them an entry of its functions depends on. */
import type { Complex, Rows } from "../../core/answer.js";
import { transposed } from "../../core/lists.js";
import { clearDenominators } from "../algebra/denominators.js";
import { partsOf } from "../complex/value.js";
import { Matrix } from "../matrix.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { commonFactor, type Polynomial, trimmed } from "../polynomials/integer-polynomial.js";
import { integerRoots } from "../polynomials/roots.js";
import { integerPolynomial } from "../spectra/characteristic/polynomial.js";
import { eigenvalues } from "../spectra/eigenvalues.js";
import { apply, type Exact } from "./rows.js";

/** Each part has its true sign, and `ROUGH_BITS` good bits. */
export type Point = Complex<Rational>;

const ROUGH_BITS = 8;

export function roughSpectrum(a: Rows<Real>): Point[] {
  return eigenvalues(Matrix.fromRows(a), { digits: 6 })
    .map(partsOf)
    .map(({ re, im }) => ({ re: re.enclose(ROUGH_BITS).lower, im: im.enclose(ROUGH_BITS).lower }));
}

export const isOrigin = ({ re, im }: Point): boolean => re.isZero && im.isZero;
export const isNegative = ({ re, im }: Point): boolean => re.sign < 0 && im.isZero;
export const isLeft = ({ re }: Point): boolean => re.sign < 0;

/**
 * (xI − A)⁻¹ = adj(xI − A)/χ(x). An entry of f(A) is the sum of the residues of f times that entry of the resolvent,
 * so only the poles that are left in lowest terms matter to it.
 */
export class Resolvent {
  private readonly a: Exact;
  private readonly characteristic = once(() => integerPolynomial(Matrix.fromRows(this.a)));
  private readonly columns: Exact[] = [];
  private readonly roots = new Map<string, Point[]>();

  constructor(a: Exact) {
    this.a = a;
  }

  /** For each entry of column j of a multiple of the adjugate, its coefficients: b_{k−1} = A·b_k + χ_k·e_j. */
  numerators(j: number): Exact {
    const { a } = this;
    if (this.columns[j]) return this.columns[j];
    const vectors: Rational[][] = [];
    for (const c of this.characteristic().slice(1).reverse()) {
      const b = vectors[0] ? apply(a, vectors[0]) : a.map(() => Rational.ZERO);
      vectors.unshift(b.with(j, b[j].plus(c)));
    }
    this.columns[j] = transposed(vectors);
    return this.columns[j];
  }

  /** That of an entry in lowest terms. */
  denominator(i: number, j: number): Polynomial {
    const numerator = trimmed(clearDenominators(this.numerators(j)[i]).integers);
    return commonFactor(this.characteristic(), numerator).rest;
  }

  poles(i: number, j: number): Point[] {
    const f = this.denominator(i, j);
    const poles =
      this.roots.get(`${f}`) ??
      integerRoots(f)(ROUGH_BITS).map(({ re, im }) => ({ re: re.midpoint, im: im.midpoint }));
    this.roots.set(`${f}`, poles);
    return poles;
  }
}
