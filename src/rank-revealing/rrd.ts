import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { requireSquare, type Size } from "../../core/size.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireVector } from "../arguments.js";
import { larger, type Scaled, Wide } from "../arithmetic/wide.js";
import { chosenIndices, chosenValues, type IndexChoice, indicesOf } from "../indices.js";
import { tabulate } from "../tabulate.js";
import type { SingularVectors } from "../totally-positive/singular-vectors.js";
import { leadingSign, requireSeparated, withSign } from "../totally-positive/vectors.js";
import { type Eigenpair, factoredEigenpairs, factoredEigenvalues } from "./eigenvalues.js";
import { type Factors, requireJacobiSize } from "./factors.js";
import { factoredSingularValues, paddedValues, singularTriples } from "./singular-values.js";
import { factoredDeterminant, nullVector, pseudoinverseOf, requireIndependent } from "./systems.js";

/** A matrix that can be decomposed. The work waits until an operation needs it. */
export interface Source extends Size {
  readonly factors: () => Factors;
  /** Why the matrix is not known to be symmetric, if it is square. */
  readonly asymmetry: () => string | undefined;
}

export function requireSymmetric(source: Source): void {
  requireSquare("an eigenvalue problem", source);
  const asymmetry = source.asymmetry();
  if (asymmetry === undefined) return;
  throw new LastbitError(
    "unsupported",
    `a rank-revealing decomposition gives eigenvalues only by symmetry, but ${asymmetry}`,
  );
}

/** A normwise answer as doubles. Its largest entry must be in range, and the others are then rounded within its error. */
function normwise(rows: readonly Wide[][], name: string): number[][] {
  const largest = (row: readonly Wide[]): Wide => row.map((entry) => entry.abs()).reduce(larger);
  largest(rows.map(largest)).toNumber(`the largest entry of ${name}`);
  return rows.map((row) => row.map((entry) => entry.nearestDouble()));
}

/** With the sign that makes the first nonzero component of `guide` positive. */
function oriented(vector: Float64Array, guide = vector): number[] {
  return withSign([...vector], leadingSign([...guide]));
}

/** What high relative accuracy means where no bound is worked out. */
export function usualErrorBound({ rows, columns }: Size): number {
  return 16 * (Math.max(rows, columns) + 2) * Number.EPSILON;
}

/** Two computed copies of one value differ by no more than this part of it. */
const closeness = (n: number): number => 8 * (n + 2) * Number.EPSILON;

/** The chosen vectors among ascending eigenpairs. */
export function chosenEigenvectors(
  factors: Factors,
  pairs: readonly Eigenpair[],
  indices?: IndexChoice,
): number[][] {
  const values = pairs.map(({ value }) => value);
  return chosenIndices(indicesOf(indices), pairs.length).map((k) => {
    requireSeparated("eigenvalue", values, k, closeness(pairs.length));
    return oriented(pairs[k].vector ?? nullVector(factors.right, factors.diagonal.length));
  });
}

/**
 * A matrix by a rank-revealing decomposition X·diag(d)·Y: X and Y are well conditioned, and d may have any signs and
 * sizes. Below, κ is the larger condition number of X and Y, and is small unless you gave them. Immutable.
 */
export class Rrd {
  readonly rows: number;
  readonly columns: number;
  readonly #source: Source;
  #known: Factors | undefined;
  #pseudoinverse: ReturnType<typeof pseudoinverseOf> | undefined;

  constructor(source: Source) {
    this.rows = source.rows;
    this.columns = source.columns;
    this.#source = source;
  }

  get #factors(): Factors {
    requireJacobiSize(this);
    this.#known ??= this.#source.factors();
    return this.#known;
  }

  get #symmetricFactors(): Factors {
    requireSymmetric(this.#source);
    return this.#factors;
  }

  /** On the relative error of each eigenvalue and singular value. It is observed, not proved, and leaves out a κ of yours. */
  errorBound(): number {
    return this.#factors.errorBound ?? usualErrorBound(this);
  }

  /** The exact rank. */
  rank(): number {
    requireIndependent(this.#factors);
    return this.#factors.diagonal.length;
  }

  /** Descending, with exact zeros. O(n³) for each sweep; relative error of order nε·κ in each. */
  singularValues(indices?: IndexChoice): number[] {
    return chosenValues(factoredSingularValues(this.#factors), "singular values", indices);
  }

  /** Unit vectors as rows, normwise within nε·κ over the relative gap. A multiple value is "outside-domain". */
  singularVectors(indices?: IndexChoice): SingularVectors {
    const count = Math.min(this.rows, this.columns);
    const wanted = chosenIndices(indicesOf(indices), count);
    const { left, right } = this.#factors;
    const triples = singularTriples(this.#factors);
    const values = paddedValues(triples, count);
    const pairs = wanted.map((k) => {
      requireSeparated("singular value", values, k, closeness(count));
      if (k < triples.length)
        return [triples[k].left, triples[k].right].map((x) => oriented(x, triples[k].right));
      if (this.rows === this.columns) return [left, right].map((factor) => oriented(nullVector(factor, k)));
      throw new LastbitError(
        "outside-domain",
        `singular value ${k} is 0, so it has no single pair of vectors`,
      );
    });
    return { left: pairs.map(([x]) => x), right: pairs.map(([, x]) => x) };
  }

  /** Of a symmetric matrix, definite or not: ascending, and as accurate as the singular values. */
  eigenvalues(indices?: IndexChoice): number[] {
    return chosenValues(factoredEigenvalues(this.#symmetricFactors), "eigenvalues", indices);
  }

  /** Of a symmetric matrix, as for the singular vectors. */
  eigenvectors(indices?: IndexChoice): number[][] {
    const factors = this.#symmetricFactors;
    return chosenEigenvectors(factors, factoredEigenpairs(factors), indices);
  }

  /** Relative error of order nε·κ. */
  determinant(): number {
    return this.#determinant().toNumber("the determinant");
  }

  scaledDeterminant(): Scaled {
    return this.#determinant().toScaled();
  }

  /** The shortest x that minimizes ‖A·x − rhs‖₂, at any shape and rank. The error is of order nε·κ·‖A⁺‖‖rhs‖. */
  leastSquares(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.rows);
    return normwise([this.#solution(rhs.map(Wide.of))], "the solution")[0];
  }

  /** As accurate as `leastSquares`. */
  solve(rhs: Numbers): number[] {
    this.#requireNonsingular("solve");
    return this.leastSquares(rhs);
  }

  /** The Moore–Penrose inverse, as rows, normwise within nε·κ. */
  pseudoinverse(): number[][] {
    const column = (j: number): Wide[] =>
      this.#solution(tabulate(this.rows, (i) => Wide.of(Number(i === j))));
    return normwise(transposed(tabulate(this.rows, column)), "the inverse");
  }

  /** As accurate as `pseudoinverse`. */
  inverse(): number[][] {
    this.#requireNonsingular("inverse");
    return this.pseudoinverse();
  }

  #determinant(): Wide {
    requireSquare("determinant", this);
    return factoredDeterminant(this.#factors);
  }

  #solution(rhs: readonly Wide[]): Wide[] {
    this.#pseudoinverse ??= pseudoinverseOf(this.#factors);
    return this.#pseudoinverse(rhs);
  }

  #requireNonsingular(operation: string): void {
    requireSquare(operation, this);
    const rank = this.#factors.diagonal.length;
    if (rank < this.rows)
      throw new LastbitError(
        "singular",
        `the matrix is singular: its order is ${this.rows} and its rank ${rank}`,
      );
  }
}
