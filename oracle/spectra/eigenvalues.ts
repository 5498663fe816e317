import { requireSquare } from "../../core/size.js";
import { components } from "../graph.js";
import type { Matrix } from "../matrix.js";
import { Ball } from "../numbers/ball.js";
import { Rational, Real } from "../numbers/real.js";
import { bitsForDigits, compareDecimals, DEFAULT_DIGITS, toDecimal } from "../numbers/rounding.js";
import { withScale } from "../numbers/scale.js";
import { ComplexBall } from "../polynomials/complex-ball.js";
import type { Entries } from "../verified/entries.js";
import { verifiedGeneralEigenvalues } from "../verified/general-eigenvalues.js";
import { asLastResort } from "../verified/reach.js";
import { entriesForEigenvalues, SPECTRUM_CAUSE, verifiedSymmetricEigenvalues } from "../verified/spectra.js";
import { type Eigenvalue, generalEigenvalues } from "./general.js";
import type { SymmetricProblem } from "./inertia/spectrum.js";
import {
  chosenIndices,
  irreducibleBlocks,
  isJacobi,
  isSymmetric,
  type Normalized,
  normalized,
} from "./structure.js";
import {
  bandProblem,
  eigenvaluesByInertia,
  fullProblem,
  staysBanded,
  tridiagonalProblem,
} from "./symmetric.js";
import { ascending } from "./ties.js";

export interface SpectrumOptions {
  /** Which values to return, as places in the whole list. */
  readonly indices?: readonly number[];
  /** The digits that will be asked for: the first precision, and the rounding that orders non-real values. */
  readonly digits?: number;
}

/**
 * The eigenvalues in ascending order, repeated by algebraic multiplicity. With non-real ones, the order is by
 * the real part rounded to `digits` and then the imaginary part, so that equal real parts need no proof.
 */
export function eigenvalues(matrix: Matrix, options: SpectrumOptions = {}): Eigenvalue[] {
  requireSquare("a spectrum", matrix);
  const indices = chosenIndices(options.indices, matrix.rows);
  const { digits = DEFAULT_DIGITS } = options;
  const slowly = (): Eigenvalue[] => {
    const form = normalized(matrix);
    return unscaledEigenvalues(form, indices, digits).map((value) => scaledEigenvalue(value, form.scale));
  };
  const entries = entriesForEigenvalues(matrix, indices.length);
  if (!entries) return slowly();
  if (entries.isSymmetric())
    return verifiedSymmetricEigenvalues(matrix, entries, indices, slowly as () => Real[]);
  const found = verifiedByBlocks(matrix, entries, digits);
  if (!found) return asLastResort(matrix, SPECTRUM_CAUSE, slowly);
  const all = ordered(found, digits);
  return indices.map((index) => all[index]);
}

/** In no order. Each irreducible block chooses its own route. */
function verifiedByBlocks(a: Matrix, entries: Entries, digits: number): Eigenvalue[] | undefined {
  const blocks = components(a.rows, (i, j) => !entries.isZero(i, j));
  if (blocks.length === 1) return verifiedGeneralEigenvalues(a, entries, bitsForDigits(digits));
  return blocks.flatMap((block) => eigenvalues(a.submatrix(block, block), { digits }));
}

export function scaledEigenvalue(value: Eigenvalue, scale: Rational): Eigenvalue {
  if (value instanceof Real) return withScale(value, scale);
  return { re: withScale(value.re, scale), im: withScale(value.im, scale) };
}

/** The eigenvalues of `a`, in the order of those of scale·a. */
export function unscaledEigenvalues(
  { a, scale }: Normalized,
  indices = chosenIndices(undefined, a.rows),
  digits = DEFAULT_DIGITS,
): Eigenvalue[] {
  const problem = isTriangular(a) ? undefined : symmetricProblem(a, indices.length);
  if (problem) return eigenvaluesByInertia(a, problem, indices);
  const all = ordered(unordered(a, bitsForDigits(digits)), digits, scale);
  return indices.map((index) => all[index]);
}

function isTriangular(a: Matrix): boolean {
  return a.band.below === 0 || a.band.above === 0;
}

function symmetricProblem(a: Matrix, count: number): SymmetricProblem | undefined {
  if (isJacobi(a)) return tridiagonalProblem(a);
  const isBanded = staysBanded(a.rows, Math.max(a.band.below, a.band.above), count);
  if (!isSymmetric(a)) return undefined;
  return isBanded ? bandProblem(a) : fullProblem(a);
}

function unordered(a: Matrix, bits: number): Eigenvalue[] {
  if (isTriangular(a)) return Array.from({ length: a.rows }, (_, i) => a.at(i, i));
  return irreducibleBlocks(a).flatMap((block) => {
    if (block.rows === 1) return block.at(0, 0);
    const problem = block === a ? undefined : symmetricProblem(block, block.rows);
    if (!problem) return generalEigenvalues(block, bits);
    return eigenvaluesByInertia(block, problem, chosenIndices(undefined, block.rows));
  });
}

/** Real values are in their true order among themselves. */
export function ordered(values: readonly Eigenvalue[], digits: number, scale = Rational.ONE): Eigenvalue[] {
  const reals = ascending(
    values.filter((value) => value instanceof Real),
    bitsForDigits(digits),
  );
  if (reals.length === values.length) return reals;
  const rounded = (x: Real): string => toDecimal(withScale(x, scale), digits);
  return [...reals, ...values.filter((value) => !(value instanceof Real))]
    .map((value) => {
      const { re, im } = partsOf(value);
      return { value, re: rounded(re), im: rounded(im) };
    })
    .sort((x, y) => compareDecimals(x.re, y.re) || compareDecimals(x.im, y.im))
    .map(({ value }) => value);
}

export function partsOf(value: Eigenvalue): { re: Real; im: Real } {
  return value instanceof Real ? { re: value, im: Rational.ZERO } : value;
}

export function ballAround(value: Eigenvalue, precision: number): ComplexBall {
  const { re, im } = partsOf(value);
  return new ComplexBall(Ball.of(re, precision), Ball.of(im, precision));
}
