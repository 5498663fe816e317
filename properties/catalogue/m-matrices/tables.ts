/** The problems and methods that the M-matrix families and their relatives share. */

import fc from "fast-check";
import * as v from "valibot";
import { LastbitError } from "../../../core/error.js";
import { range } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import { requireLength } from "../../../core/size.js";
import { ldu } from "../../../oracle/m-matrices/ldu.js";
import { smallestEigenvalue } from "../../../oracle/m-matrices/smallest-eigenvalue.js";
import type { Matrix } from "../../../oracle/matrix.js";
import { Rational } from "../../../oracle/numbers/real.js";
import type { DdMMatrix } from "../../../src/m-matrices/dd-m-matrix.js";
import { PIVOT_RULES, type Pivoting } from "../../../src/m-matrices/elimination.js";
import type { MMatrix } from "../../../src/m-matrices/m-matrix.js";
import { nonnegativeVector } from "../../generators/vectors.js";
import type { Truth } from "../answers/truth.js";
import { linearClaim } from "../declarations/claim.js";
import type { Method, Methods, Problems } from "../declarations/family.js";
import { givenAt, type Scalar } from "../declarations/scalar.js";
import { oneOf } from "../declarations/schema.js";
import { hasOneSign, unlessCancelling } from "../matrix/cancellation.js";
import { type Indexed, pickIndices } from "../matrix/fields.js";

export const THESIS = "H. Orera, Numerical methods and accurate computations with structured matrices";

const SUBTRACTION_FREE = linearClaim(4, 8, "observed");

type Rule = { pivoting?: Pivoting };

/** The order of a parameter that is square, with zeros on its diagonal. */
export function hollowOrder(name: string, rows: Scalar[][]): number {
  requireLength(`params.${name}[0]`, rows[0], rows.length);
  const i = range(0, rows.length).findIndex((k) => !Rational.of(givenAt(rows, k, k)).isZero);
  if (i < 0) return rows.length;
  throw new LastbitError(
    "invalid-input",
    `params.${name}[${i}][${i}] must be 0, as the diagonal is not an input`,
  );
}

/** The order of a family with `offDiagonal`, whose other parameters are lists with one entry for each row. */
export function orderOf({ offDiagonal, ...lists }: { offDiagonal: Scalar[][] }): number {
  const n = hollowOrder("offDiagonal", offDiagonal);
  for (const [name, list] of Object.entries<unknown[]>(lists)) requireLength(`params.${name}`, list, n);
  return n;
}

/** The result's permutation, if it is not the truth's. */
function otherPermutation(result: unknown, truth: Truth): unknown {
  const [found, wanted] = [result, truth].map(
    (answer) => (answer as { permutation?: unknown } | null)?.permutation,
  );
  return Array.isArray(found) && String(found) !== String(wanted) ? found : undefined;
}

export const lduProblem: Problems<Matrix> = {
  ldu: {
    summary: "{permutation, L, D, U}, with pivots from the diagonal",
    fields: { pivoting: v.optional(oneOf(...PIVOT_RULES)) },
    needs: "square",
    inputs: () => fc.constantFrom(...PIVOT_RULES).map((pivoting) => ({ pivoting })),
    partial: true,
    choicesOf: otherPermutation,
    truth: (a, { pivoting = "none" }: Rule, { choices }) =>
      ldu(a, pivoting, choices as unknown[] | undefined),
  },
};

export const smallestEigenvalueProblem: Problems<Matrix> = {
  "smallest-eigenvalue": {
    summary: "the eigenvalue of least real part of a Z-matrix, which is real",
    needs: "square",
    truth: (a, _fields, { digits }) => smallestEigenvalue(a, digits),
  },
};

type Algorithms<Subject> = Record<string, Method<Subject>>;

function subtractionFree<Subject>(compute: Method<Subject>["compute"]): Method<Subject> {
  return { compute, claim: SUBTRACTION_FREE };
}

export const determinantAlgorithms: Algorithms<
  Pick<MMatrix, "expand" | "determinant" | "scaledDeterminant">
> = {
  matrix: subtractionFree((a) => a.expand()),
  determinant: subtractionFree((a) => a.determinant()),
  "scaled-determinant": subtractionFree((a) => ({ ...a.scaledDeterminant() })),
};

export const mMatrixAlgorithms: Algorithms<MMatrix> = {
  ...determinantAlgorithms,
  inverse: subtractionFree((a) => a.inverse()),
  solve: {
    compute: (a, { rhs }: { rhs: number[] }) => a.solve(rhs),
    inputs: ({ rows }) =>
      fc
        .tuple(fc.boolean(), nonnegativeVector(rows))
        .map(([isNegative, sizes]) => ({ rhs: sizes.map((x) => (isNegative ? 0 - x : x)) })),
    claim: unlessCancelling(SUBTRACTION_FREE, {
      matrix: "inverse",
      vector: "rhs",
      when: "rhs has one sign",
      cannotCancel: hasOneSign,
    }),
  },
  "smallest-eigenvalue": subtractionFree((a) => a.smallestEigenvalue()),
};

export const ddAlgorithms: Algorithms<DdMMatrix> = {
  ...mMatrixAlgorithms,
  ldu: subtractionFree((a, { pivoting }: Rule) => a.ldu(pivoting)),
  "singular-values": subtractionFree((a, fields: Indexed) => pickIndices(a.singularValues(), fields)),
  eigenvalues: {
    compute: (a, fields: Indexed) => pickIndices(a.eigenvalues(), fields),
    claim: { ...SUBTRACTION_FREE, caveat: "only for a symmetric matrix" },
  },
};

/** The algorithms as methods of one name. */
export function named<Subject>(name: string, algorithms: Algorithms<Subject>): Methods<Subject> {
  return mapValues(algorithms, (method) => ({ [name]: method }));
}
