import { LastbitError } from "../../../core/error.js";
import { requireSquare } from "../../../core/size.js";
import { nullSpace } from "../../algebra/rank.js";
import { requireOrder } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { dotProduct, over, sign, times } from "../../numbers/arithmetic.js";
import { sqrt } from "../../numbers/elementary.js";
import type { Real } from "../../numbers/real.js";
import { type SpectrumOptions, unscaledEigenvalues } from "../eigenvalues.js";
import { equalEigenvalues, equalSingularValues } from "../multiplicities.js";
import { singularValues } from "../singular-values.js";
import { augmented, chosenIndices, isRational, normalized, tightened } from "../structure.js";
import { Eigenvectors, type Vector } from "./eigenvector.js";

/** One vector for each chosen singular value σ, with A·right = σ·left. */
export interface SingularVectors {
  readonly left: Real[][];
  readonly right: Real[][];
}

/**
 * A right eigenvector for each chosen eigenvalue, which must be simple: of unit length, with its first nonzero
 * component real and positive. The vector of a non-real eigenvalue has complex components.
 */
export function eigenvectors(matrix: Matrix, options: SpectrumOptions = {}): Vector[] {
  requireSquare("an eigenvector", matrix);
  requireOrder(matrix.rows);
  const indices = chosenIndices(options.indices, matrix.rows);
  const { a, scale } = normalized(matrix);
  const vectors = new Eigenvectors(a);
  const values = unscaledEigenvalues({ a, scale }, undefined, options.digits);
  requireSimple("eigenvalue", equalEigenvalues(a, values), indices);
  return indices.map((index) => vectors.of(values[index]));
}

/** Unit vectors for simple singular values. The first nonzero component of a right vector is positive. */
export function singularVectors(matrix: Matrix, options: SpectrumOptions = {}): SingularVectors {
  const { rows, columns } = matrix;
  requireOrder(Math.max(rows, columns));
  requireOrder(rows + columns);
  const indices = chosenIndices(options.indices, Math.min(rows, columns));
  const { a } = normalized(matrix);
  // (right, left) is an eigenvector of [0 Aᵀ; A 0] for σ > 0, and its halves are equally long.
  const vectors = new Eigenvectors(tightened(augmented(a)));
  const values = singularValues(a);
  requireSimple("singular value", equalSingularValues(a, values), indices);
  // A vector may need its value to thousands of bits, and the values of one call are refined together.
  const chosen = indices.length < values.length ? singularValues(a, { indices }) : undefined;
  const pairs = indices.map((index, k) => {
    if (values[index].enclose(8).lower.isZero)
      return [...nullVector(a, index), ...nullVector(a.transposed(), index)];
    return vectors.of(chosen?.[k] ?? values[index], 2) as Real[];
  });
  return {
    left: pairs.map((pair) => pair.slice(columns)),
    right: pairs.map((pair) => pair.slice(0, columns)),
  };
}

/** For a simple singular value 0, which ties the left vector to the right one in no way. */
function nullVector(matrix: Matrix, index: number): Real[] {
  const a = tightened(matrix);
  if (a.rows !== a.columns) {
    throw new LastbitError(
      "outside-domain",
      `singular value ${index} is 0 and the matrix is not square, so it has no single pair of vectors`,
    );
  }
  if (!isRational(a)) {
    throw new LastbitError(
      "undecided",
      `singular value ${index} is 0, and with irrational entries its vectors are not decided`,
    );
  }
  const [x] = nullSpace(a);
  const length = sqrt(dotProduct(x, x));
  const orientation = x.map(sign).find((each) => each !== 0) as number;
  return x.map((component) => over(times(component, orientation), length));
}

export function requireSimple(kind: string, classes: readonly number[][], indices: readonly number[]): void {
  for (const equal of classes.filter((members) => members.length > 1)) {
    const index = indices.find((chosen) => equal.includes(chosen));
    if (index === undefined) continue;
    throw new LastbitError(
      "outside-domain",
      `${kind} ${index} has multiplicity ${equal.length}, so it has no single vector`,
    );
  }
}
