import type { Complex } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { requireValues } from "../limits.js";
import { Matrix } from "../matrix.js";
import { negate, over, plus, times } from "../numbers/arithmetic.js";
import { sqrt } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { type Eigenvalue, eigenvalues, eigenvectors, type Vector } from "../spectra/index.js";
import { countedEigenvalues, countedIndices } from "./inertia/spectrum.js";
import { unitSolution } from "./recurrence.js";

/** a on the diagonal, b at `offset` places below it, and c as far above. */
export interface SparseToeplitz<Entry = Rational | Complex<Rational>> {
  readonly n: number;
  /** Default 1. */
  readonly offset?: number;
  readonly a: Entry;
  readonly b: Entry;
  readonly c: Entry;
}

/** Up to this order the matrix is taken as it stands, with no use of its blocks. */
const SMALL_ORDER = 24;

const { ZERO, ONE } = Rational;

function partsOf(entry: Rational | Complex<Rational>): Complex<Rational> {
  return entry instanceof Rational ? { re: entry, im: ZERO } : entry;
}

function isReal({ a, b, c }: SparseToeplitz): boolean {
  return [a, b, c].every((entry) => partsOf(entry).im.isZero);
}

export function withRealEntries(params: SparseToeplitz): SparseToeplitz<Rational> {
  if (!isReal(params))
    throw new LastbitError("outside-domain", "a, b and c must be real, except for eigenvalues");
  return { ...params, a: partsOf(params.a).re, b: partsOf(params.b).re, c: partsOf(params.c).re };
}

export function sparseMatrix(params: SparseToeplitz): Matrix<Rational> {
  const { n, offset = 1, a, b, c } = withRealEntries(params);
  const width = offset < n ? offset : 0;
  const entry = (i: number, k: number): Rational =>
    i === k ? a : i - k === offset ? b : k - i === offset ? c : ZERO;
  return new Matrix(n, n, entry, { below: width, above: width });
}

/**
 * Eigenvalues of the symmetric tridiagonal matrix with `diagonal`, and √square beside it. If t is one at order k, the
 * minors of A − tI start afresh there, and it is one at every order n with k + 1 dividing n + 1. That proves ties.
 */
export function jacobiEigenvalues(
  order: number,
  diagonal: Rational,
  square: Real,
  indices: readonly number[],
): Real[] {
  const exact = square.exact();
  if (!exact)
    return jacobiEigenvalues(order, ZERO, ONE, indices).map((h) => plus(diagonal, times(sqrt(square), h)));
  if (exact.isZero || order === 1) return indices.map(() => diagonal);
  const leastMultiplicity = (t: Rational): number => {
    const shifted = diagonal.minus(t);
    let [before, minor] = [ONE, shifted];
    for (let k = 1; k <= 5; k++) {
      if (minor.isZero && (order + 1) % (k + 1) === 0) return 1;
      [before, minor] = [minor, shifted.times(minor).minus(exact.times(before))];
    }
    return 0;
  };
  const rows = [
    [
      { a: diagonal, b: ONE },
      { a: sqrt(exact), b: ZERO },
    ],
  ];
  return countedEigenvalues({ pencil: { order, rows }, leastMultiplicity }, indices);
}

/** A block is similar to aI + √(bc)·H for a real symmetric H, so each part of its eigenvalues is a real problem. */
function blockEigenvalues(params: SparseToeplitz, order: number, indices: readonly number[]): Eigenvalue[] {
  const [a, b, c] = [params.a, params.b, params.c].map(partsOf);
  const x = b.re.times(c.re).minus(b.im.times(c.im));
  const y = b.re.times(c.im).plus(b.im.times(c.re));
  const modulus = y.isZero ? x.abs() : sqrt(x.times(x).plus(y.times(y)));
  const re = jacobiEigenvalues(order, a.re, over(plus(modulus, x), 2), indices);
  if (a.im.isZero && y.isZero && x.sign >= 0) return re;
  // The root with a positive real part has the sign of y in its imaginary part.
  const turned = (part: Real): Real => (y.sign < 0 ? negate(part) : part);
  const im = jacobiEigenvalues(order, a.im.times(y.sign || 1), over(plus(modulus, x.negated()), 2), indices);
  return re.map((part, k) => ({ re: part, im: turned(im[k]) }));
}

/**
 * The rows i ≡ q (mod offset) form a tridiagonal block. A shorter block is a leading part of a longer one, so by
 * Cauchy's interlacing theorem eigenvalue i is number ⌊i/offset⌋ of block i mod offset. `solve` is asked once for each order.
 */
function byBlocks<Value>(
  { n, offset = 1 }: SparseToeplitz,
  indices: readonly number[],
  solve: (order: number, places: number[]) => Value[],
): Value[] {
  const quotient = (i: number): number => (i - (i % offset)) / offset;
  const orderOf = (index: number): number => quotient(n - 1 - (index % offset)) + 1;
  const solved = new Map(
    [...new Set(indices.map(orderOf))].map((order) => {
      const places = [...new Set(indices.filter((index) => orderOf(index) === order).map(quotient))];
      return [order, new Map(solve(order, places).map((value, k) => [places[k], value]))];
    }),
  );
  return indices.map((index) => solved.get(orderOf(index))?.get(quotient(index)) as Value);
}

export function sparseEigenvalues(
  params: SparseToeplitz,
  indices: readonly number[] | undefined,
  digits: number,
): Eigenvalue[] {
  if (params.n <= SMALL_ORDER && isReal(params))
    return eigenvalues(sparseMatrix(params), { indices, digits });
  return byBlocks(params, countedIndices(indices, params.n), (order, places) =>
    blockEigenvalues(params, order, places),
  );
}

/**
 * Eigenvectors of a block from its own rows, b·x[k−1] + c·x[k+1] = (λ − a)·x[k]. The vector of mode j changes sign
 * j − 1 times and starts afresh after a zero, so it has one where n + 1 divides (k + 1)·j.
 */
function rowByRow(order: number, b: Rational, c: Rational, places: readonly number[]): Real[][] {
  return jacobiEigenvalues(order, ZERO, b.times(c), places).map((shifted, i) => {
    const p = over(shifted, c);
    const isZero = (k: number): boolean => ((k + 1) * (places[i] + 1)) % (order + 1) === 0;
    return unitSolution(order, { second: p, p, q: b.over(c), isZero });
  });
}

/** Each vector lies within one block, which settles the choice for a multiple eigenvalue. */
export function sparseEigenvectors(
  params: SparseToeplitz,
  indices: readonly number[] | undefined,
  digits: number,
): Vector[] {
  const { n, offset = 1, b, c } = withRealEntries(params);
  if (offset < n && offset > 1 && b.sign * c.sign <= 0) {
    throw new LastbitError("outside-domain", "eigenvectors need b and c of one sign");
  }
  const chosen = countedIndices(indices, n);
  requireValues(n * chosen.length, "the components of these eigenvectors");
  const vectors = byBlocks(params, chosen, (order, places): Vector[] =>
    order > SMALL_ORDER && b.sign * c.sign > 0
      ? rowByRow(order, b, c, places)
      : eigenvectors(sparseMatrix({ ...params, n: order, offset: 1 }), { indices: places, digits }),
  );
  return vectors.map((vector, k) => {
    const block = chosen[k] % offset;
    return Array.from({ length: n }, (_, i) =>
      i % offset === block ? vector[(i - block) / offset] : ZERO,
    ) as Vector;
  });
}
