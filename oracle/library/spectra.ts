import type { Complex } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { isList, type Numbers, type WithTypedArrays } from "../../core/typed-arrays.js";
import * as complex from "../complex/index.js";
import type { GeneralMatrix } from "../complex/matrix.js";
import type * as spectra from "../spectra/index.js";
import { chosenIndices } from "../spectra/structure.js";
import { type Certified, type Proved, requireDigits } from "./certified.js";
import {
  type AnyMatrix,
  askComplex,
  type ComplexCertified,
  type ComplexInput,
  type Options,
  requireList,
} from "./input.js";

export interface SpectrumOptions extends Options {
  /** Which values to return, as places in the whole list. */
  readonly indices?: readonly number[];
  /** Non-real eigenvalues are ordered by their parts rounded to this many digits. The default is 30. */
  readonly digits?: number;
}

/** A real eigenvalue is a `Certified`, and any other has the parts `re` and `im`. */
export type Eigenvalue = Certified | Complex<Certified>;

export type NormKind = 1 | 2 | "infinity";

/** Options, whose indices may be a typed array, or the indices alone. */
type Choice = WithTypedArrays<SpectrumOptions> | Numbers;

/** `askComplex` for a problem that takes indices. `reads` is as there. */
function askAt<Answer>(
  matrix: ComplexInput,
  choice: Choice,
  problem: (a: GeneralMatrix, options: spectra.SpectrumOptions) => Answer,
  reads = ["indices"],
): Proved<Answer> {
  const options = isList(choice) ? { indices: choice } : choice;
  const withOptions = (a: GeneralMatrix): Answer => {
    const { indices, digits } = options;
    return problem(a, {
      indices: indices === undefined ? undefined : requireList(indices, "indices"),
      digits: digits === undefined || !reads.includes("digits") ? undefined : requireDigits(digits),
    });
  };
  return askComplex(matrix, options, withOptions, reads);
}

/** Indices are places in the list of distinct values. */
function distinctAt<Value>(
  matrix: ComplexInput,
  choice: Choice,
  problem: (a: GeneralMatrix) => Value[],
): Proved<Value[]> {
  return askAt(matrix, choice, (a, { indices }) => {
    const values = problem(a);
    return chosenIndices(indices, values.length).map((k) => values[k]);
  });
}

/** det(xI − A), constant term first. */
export function characteristicPolynomial(matrix: AnyMatrix, options?: Options): Certified[];
export function characteristicPolynomial(matrix: ComplexInput, options?: Options): ComplexCertified[];
export function characteristicPolynomial(matrix: ComplexInput, options: Options = {}): ComplexCertified[] {
  return askComplex(matrix, options, complex.characteristicPolynomial);
}

/** In ascending order of the real and then the imaginary part, repeated by algebraic multiplicity. */
export function eigenvalues(matrix: ComplexInput, options: Choice = {}): Eigenvalue[] {
  return askAt(matrix, options, complex.eigenvalues, ["indices", "digits"]);
}

/** Each eigenvalue once, with its algebraic multiplicity. */
export function distinctEigenvalues(
  matrix: ComplexInput,
  options: Choice = {},
): spectra.Repeated<Eigenvalue>[] {
  return distinctAt(matrix, options, complex.distinctEigenvalues);
}

/** A unit vector for each simple eigenvalue, with its first nonzero component real and positive. */
export function eigenvectors(matrix: AnyMatrix, options?: Choice): (Certified[] | Complex<Certified>[])[];
export function eigenvectors(matrix: ComplexInput, options?: Choice): ComplexCertified[][];
export function eigenvectors(matrix: ComplexInput, options: Choice = {}): ComplexCertified[][] {
  return askAt(matrix, options, complex.eigenvectors, ["indices", "digits"]);
}

/** In descending order, zeros included. */
export function singularValues(matrix: ComplexInput, options: Choice = {}): Certified[] {
  return askAt(matrix, options, complex.singularValues);
}

/** Each singular value once, with its multiplicity. */
export function distinctSingularValues(
  matrix: ComplexInput,
  options: Choice = {},
): spectra.Repeated<Certified>[] {
  return distinctAt(matrix, options, complex.distinctSingularValues);
}

/** Unit vectors for each simple singular value σ, with A·right = σ·left. */
export function singularVectors(
  matrix: AnyMatrix,
  options?: Choice,
): { left: Certified[][]; right: Certified[][] };
export function singularVectors(
  matrix: ComplexInput,
  options?: Choice,
): { left: ComplexCertified[][]; right: ComplexCertified[][] };
export function singularVectors(
  matrix: ComplexInput,
  options: Choice = {},
): { left: ComplexCertified[][]; right: ComplexCertified[][] } {
  return askAt(matrix, options, complex.singularVectors);
}

function requireKind(kind: NormKind): void {
  if (kind === 1 || kind === 2 || kind === "infinity") return;
  throw new LastbitError("invalid-input", `a norm is 1, 2 or "infinity", not ${String(kind)}`);
}

export function norm(matrix: ComplexInput, kind: NormKind = 2, options: Options = {}): Certified {
  requireKind(kind);
  return askComplex(matrix, options, (a) =>
    kind === 2 ? complex.singularValues(a, { indices: [0] })[0] : complex.norm(a, kind),
  );
}

/** ‖A‖·‖A⁻¹‖. In the 2-norm it is the ratio of the extreme singular values, and A may be rectangular. */
export function conditionNumber(matrix: ComplexInput, kind: NormKind = 2, options: Options = {}): Certified {
  requireKind(kind);
  return askComplex(matrix, options, (a) =>
    kind === 2 ? complex.spectralCondition(a) : complex.conditionNumber(a, kind),
  );
}
