import type { Complex } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { isList, type Numbers, type WithTypedArrays } from "../../core/typed-arrays.js";
import * as algebra from "../algebra/index.js";
import type { Matrix } from "../matrix.js";
import * as spectra from "../spectra/index.js";
import { chosenIndices } from "../spectra/structure.js";
import { type Certified, type Proved, requireDigits } from "./certified.js";
import { type AnyMatrix, ask, type Options, requireList } from "./input.js";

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

/** `ask` for a problem that takes indices. `reads` is as there. */
function askAt<Answer>(
  matrix: AnyMatrix,
  choice: Choice,
  problem: (a: Matrix, options: spectra.SpectrumOptions) => Answer,
  reads = ["indices"],
): Proved<Answer> {
  const options = isList(choice) ? { indices: choice } : choice;
  const withOptions = (a: Matrix): Answer => {
    const { indices, digits } = options;
    return problem(a, {
      indices: indices === undefined ? undefined : requireList(indices, "indices"),
      digits: digits === undefined || !reads.includes("digits") ? undefined : requireDigits(digits),
    });
  };
  return ask(matrix, options, withOptions, reads);
}

/** Indices are places in the list of distinct values. */
function distinctAt<Value>(
  matrix: AnyMatrix,
  choice: Choice,
  problem: (a: Matrix) => Value[],
): Proved<Value[]> {
  return askAt(matrix, choice, (a, { indices }) => {
    const values = problem(a);
    return chosenIndices(indices, values.length).map((k) => values[k]);
  });
}

/** det(xI − A), constant term first. */
export function characteristicPolynomial(matrix: AnyMatrix, options: Options = {}): Certified[] {
  return ask(matrix, options, spectra.characteristicPolynomial);
}

/** In ascending order of the real and then the imaginary part, repeated by algebraic multiplicity. */
export function eigenvalues(matrix: AnyMatrix, options: Choice = {}): Eigenvalue[] {
  return askAt(matrix, options, spectra.eigenvalues, ["indices", "digits"]);
}

/** Each eigenvalue once, with its algebraic multiplicity. */
export function distinctEigenvalues(matrix: AnyMatrix, options: Choice = {}): spectra.Repeated<Eigenvalue>[] {
  return distinctAt(matrix, options, spectra.distinctEigenvalues);
}

/** A unit vector for each simple eigenvalue, with its first nonzero component real and positive. */
export function eigenvectors(
  matrix: AnyMatrix,
  options: Choice = {},
): (Certified[] | Complex<Certified>[])[] {
  return askAt(matrix, options, spectra.eigenvectors, ["indices", "digits"]);
}

/** In descending order, zeros included. */
export function singularValues(matrix: AnyMatrix, options: Choice = {}): Certified[] {
  return askAt(matrix, options, spectra.singularValues);
}

/** Each singular value once, with its multiplicity. */
export function distinctSingularValues(
  matrix: AnyMatrix,
  options: Choice = {},
): spectra.Repeated<Certified>[] {
  return distinctAt(matrix, options, spectra.distinctSingularValues);
}

/** Unit vectors for each simple singular value σ, with A·right = σ·left. */
export function singularVectors(
  matrix: AnyMatrix,
  options: Choice = {},
): { left: Certified[][]; right: Certified[][] } {
  return askAt(matrix, options, spectra.singularVectors);
}

function requireKind(kind: NormKind): void {
  if (kind === 1 || kind === 2 || kind === "infinity") return;
  throw new LastbitError("invalid-input", `a norm is 1, 2 or "infinity", not ${String(kind)}`);
}

export function norm(matrix: AnyMatrix, kind: NormKind = 2, options: Options = {}): Certified {
  requireKind(kind);
  return ask(matrix, options, (a) =>
    kind === 2 ? spectra.singularValues(a, { indices: [0] })[0] : algebra.norm(a, kind),
  );
}

/** ‖A‖·‖A⁻¹‖. In the 2-norm it is the ratio of the extreme singular values, and A may be rectangular. */
export function conditionNumber(matrix: AnyMatrix, kind: NormKind = 2, options: Options = {}): Certified {
  requireKind(kind);
  return ask(matrix, options, (a) =>
    kind === 2 ? spectra.spectralCondition(a) : algebra.conditionNumber(a, kind),
  );
}
