import * as factors from "../complex/factors.js";
import * as spaces from "../eigenspaces/eigenspaces.js";
import * as linear from "../equations/linear.js";
import * as pencil from "../equations/pencil.js";
import * as polynomials from "../equations/polynomials.js";
import { type Certified, requireDigits } from "./certified.js";
import {
  askComplex,
  type ComplexCertified,
  type ComplexInput,
  type ComplexNumeric,
  type List,
  type Options,
  proved,
  readMatrix,
  readValues,
} from "./input.js";
import type { SpectrumOptions } from "./spectra.js";

type OrderOptions = Omit<SpectrumOptions, "indices">;

const digitsIn = ({ digits }: OrderOptions): number | undefined =>
  digits === undefined ? undefined : requireDigits(digits);

/** The lower triangular L with a positive diagonal and A = L·Lᴴ. */
export function cholesky(matrix: ComplexInput, options: Options = {}): ComplexCertified[][] {
  return askComplex(matrix, options, factors.cholesky);
}

/** By partial pivoting: row i of L·U is row permutation[i] of A, and L has a unit diagonal. */
export function lu(matrix: ComplexInput, options: Options = {}): factors.Lu<ComplexCertified> {
  return askComplex(matrix, options, factors.lu);
}

/** log|det A|. */
export function logDeterminant(matrix: ComplexInput, options: Options = {}): Certified {
  return askComplex(matrix, options, factors.logDeterminant);
}

/** Each distinct eigenvalue, with its algebraic multiplicity and the `nullSpace` of A − value·I. */
export function eigenspaces(
  matrix: ComplexInput,
  options: Options = {},
): spaces.Eigenspace<ComplexCertified>[] {
  return askComplex(matrix, options, spaces.eigenspaces);
}

/** The n roots of det(A − λB), in the order of `eigenvalues`, and the infinite ones last. */
export function generalizedEigenvalues(
  a: ComplexInput,
  b: ComplexInput,
  options: OrderOptions = {},
): (ComplexCertified | "infinity")[] {
  return askComplex(
    a,
    options,
    (left) => pencil.generalizedEigenvalues(left, readMatrix(b, "b"), digitsIn(options)),
    ["digits"],
  );
}

/** The X with A·X + X·B = C. */
export function sylvester(
  a: ComplexInput,
  b: ComplexInput,
  c: ComplexInput,
  options: Options = {},
): ComplexCertified[][] {
  return askComplex(a, options, (left) => linear.sylvester(left, readMatrix(b, "b"), readMatrix(c, "c")));
}

/** The X with A·X + X·Aᴴ + C = 0. */
export function lyapunov(a: ComplexInput, c: ComplexInput, options: Options = {}): ComplexCertified[][] {
  return askComplex(a, options, (left) => linear.lyapunov(left, readMatrix(c, "c")));
}

/** The X with A·X·Aᴴ − X + C = 0. */
export function discreteLyapunov(
  a: ComplexInput,
  c: ComplexInput,
  options: Options = {},
): ComplexCertified[][] {
  return askComplex(a, options, (left) => linear.discreteLyapunov(left, readMatrix(c, "c")));
}

/** Of Σ coefficients[k]·xᵏ, in the order of `eigenvalues` and repeated by multiplicity. */
export function roots(coefficients: List<ComplexNumeric>, options: OrderOptions = {}): ComplexCertified[] {
  return proved(
    options,
    () => polynomials.roots(readValues(coefficients, "coefficients"), digitsIn(options)),
    ["digits"],
  );
}

/** Σ coefficients[k]·xᵏ at each point x. */
export function evaluate(
  coefficients: List<ComplexNumeric>,
  points: List<ComplexNumeric>,
  options: Options = {},
): ComplexCertified[] {
  return proved(options, () =>
    polynomials.evaluate(readValues(coefficients, "coefficients"), readValues(points, "points")),
  );
}
