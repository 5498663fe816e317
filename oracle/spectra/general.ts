import type { Complex } from "../../core/answer.js";
import { modulus } from "../algebra/residues.js";
import { currentLimits, requireBits } from "../limits.js";
import type { Matrix } from "../matrix.js";
import type { Ball } from "../numbers/ball.js";
import { lazyReals } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { ComplexBall } from "../polynomials/complex-ball.js";
import { gcdModulo, type Polynomial } from "../polynomials/integer-polynomial.js";
import { RootFinder, sharpness } from "../polynomials/root-finder.js";
import { countRootsWith, integerRoots, type Roots } from "../polynomials/roots.js";
import { ballPolynomial } from "./characteristic/balls.js";
import { fixedPointPolynomial } from "./characteristic/fixed-point.js";
import { IntegerPencil } from "./characteristic/integer-pencil.js";
import { integerPolynomial } from "./characteristic/polynomial.js";
import { grading, isRational, requireDecidable } from "./structure.js";
import { equalsAmong, rationalValues } from "./ties.js";

export type Eigenvalue = Real | Complex<Real>;

/** The first pass in balls has this many bits to lose, and as many again for each row. */
const FIRST_MARGIN = 64;
const MARGIN_PER_ROW = 12;

/** Up to this order, a pass in balls costs less than finding out whether it can succeed. */
const SMALL_ORDER = 16;

/** Floating balls never get past a pivot that is truly zero, so beyond this precision they get no second try. */
const FLOATING_BITS = 2048;

/** The roots of a characteristic polynomial in balls. It ends only if they are simple, with no real part zero. */
export class BallRoots {
  private readonly finder = new RootFinder(false);
  private readonly a: Matrix;
  /** Floating balls are kept for as long as they leave something of the polynomial. */
  private isFloating: boolean;
  /** How many roots are known to be zero, from coefficients that came out exactly zero. */
  private zeros = 0;
  /** The bits that the next attempt has to lose. */
  margin: number;

  constructor(a: Matrix, isFloating: boolean) {
    this.a = a;
    this.isFloating = isFloating;
    this.margin = FIRST_MARGIN + MARGIN_PER_ROW * a.rows;
  }

  attempt(bits: number): readonly ComplexBall[] | undefined {
    const precision = bits + this.margin;
    requireBits(precision);
    requireDecidable(this.a, this.margin / 2);
    const coefficients = this.polynomial(precision);
    const roots = coefficients && this.finder.refine(coefficients, precision, bits);
    if (roots) return [...roots, ...new Array<ComplexBall>(this.zeros).fill(ComplexBall.ZERO)];
    // If the polynomial is blurred but not lost, that shows how many bits it costs.
    const missing = coefficients ? bits + FIRST_MARGIN - sharpness(coefficients) : precision;
    this.margin += missing > 0 && missing < precision ? missing + FIRST_MARGIN : precision;
    return undefined;
  }

  readonly roots: Roots = (bits) => {
    for (;;) {
      const roots = this.attempt(bits);
      if (roots) return roots;
    }
  };

  /** Without its known factors x. */
  private polynomial(precision: number): Ball[] | undefined {
    const floating = this.isFloating ? ballPolynomial(this.a.toRows(), precision) : undefined;
    this.zeros = Math.max(this.zeros, floating?.findIndex((c) => !c.isZero) ?? 0);
    if (floating?.[this.zeros].sign) return floating.slice(this.zeros);
    // Fixed point has little hope until its precision spans the entries.
    if (this.isFloating && precision < Math.min(grading(this.a), FLOATING_BITS)) return undefined;
    this.isFloating = false;
    return fixedPointPolynomial(this.a.toRows(), precision).slice(this.zeros);
  }
}

/** Fixed point pays for the whole range of the entries, which floating balls may not have to. */
function prefersFloating(a: Matrix): boolean {
  return a.rows <= SMALL_ORDER || grading(a) > 50 * a.rows;
}

/** Whether residues prove that the eigenvalues are simple and off the imaginary axis, so that balls will end. */
function isPlain(pencil: IntegerPencil): boolean {
  return [modulus(0), modulus(1)].some((field) => {
    const f = pencil.residues(field);
    if (!f) return false;
    const slope = f.slice(1).map((c, k) => field.reduce(c * (k + 1)));
    const mirrored = f.map((c, k) => (k % 2 === 0 ? c : -c));
    return [slope, mirrored].every((g) => gcdModulo(field, f, g).length === 1);
  });
}

/** Rough microseconds for the polynomial in balls. */
function ballCost(n: number, precision: number): number {
  return n ** 3 * (0.2 + 0.2 * (precision / 1000) ** 1.7);
}

/** Rough microseconds for an exact polynomial of this length: for each prime, the matrix's limbs and its reduction. */
function exactCost(n: number, bits: number): number {
  return (bits / 23) * ((n * bits) / 10_000 + n ** 3 / 1000 + n ** 2 / 20);
}

/** Balls where the exact polynomial would be much longer than the precision that they need, else that polynomial. */
function rationalRoots(a: Matrix<Rational>, bits: number): { roots: Roots; first: readonly ComplexBall[] } {
  const n = a.rows;
  const balls = new BallRoots(a, prefersFloating(a));
  let first = n <= SMALL_ORDER ? (balls.attempt(bits) ?? balls.attempt(bits)) : undefined;
  if (first) return { roots: balls.roots, first };
  const pencil = new IntegerPencil(a.toRows());
  const isCheaper = (precision: number): boolean =>
    precision <= currentLimits().bits && 2 * ballCost(n, precision) < exactCost(n, pencil.bits);
  if (isCheaper(bits + balls.margin) && isPlain(pencil)) {
    while (!first && isCheaper(bits + balls.margin)) first = balls.attempt(bits);
  }
  const roots = first ? balls.roots : integerRoots(pencil.determinant());
  return { roots, first: first ?? roots(bits) };
}

/** The eigenvalues of any square matrix, in no order, from the roots of its characteristic polynomial. */
export function generalEigenvalues(a: Matrix, bits: number): Eigenvalue[] {
  if (isRational(a)) {
    const { roots, first } = rationalRoots(a, bits);
    return rootsAsValues(a, roots, first, bits);
  }
  const balls = new BallRoots(a, prefersFloating(a));
  return rootsAsValues(a, balls.roots, balls.roots(bits), bits);
}

/** `first` is what `roots` gave for `firstBits`, which settled which of them are real. */
export function rootsAsValues(
  a: Matrix,
  roots: Roots,
  first: readonly ComplexBall[],
  firstBits: number,
): Eigenvalue[] {
  let [best, bestBits] = [first, firstBits];
  let polynomial: Polynomial | undefined;
  const [res, ims] = (["re", "im"] as const).map((part) => {
    const values: Real[] = lazyReals(first.length, {
      enclose: (bits) => {
        if (bits > bestBits) [best, bestBits] = [roots(bits), bits];
        return best.map((root) => root[part].enclosure());
      },
      equals: (index, t) => {
        if (!isRational(a)) return undefined;
        polynomial ??= integerPolynomial(a);
        return equalsAmong(values, index, t, countRootsWith(polynomial, part, t));
      },
      exact: () => rationalValues(a, values),
    });
    return values;
  });
  return first.map(({ re, im }, k) => {
    const real = re.isZero ? Rational.ZERO : res[k];
    return im.isZero ? real : { re: real, im: ims[k] };
  });
}
