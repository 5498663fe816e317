/** Algorithms of the literature with narrower claims, which answer only when they are named. */
import type { Rows } from "../../../core/answer.js";
import { transposed } from "../../../core/lists.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { chosenValues } from "../../../src/indices.js";
import type { Eigenpair } from "../../../src/rank-revealing/eigenvalues.js";
import { type Factors, requireJacobiSize } from "../../../src/rank-revealing/factors.js";
import { chosenEigenvectors, requireSymmetric, type Source } from "../../../src/rank-revealing/rrd.js";
import { gradedSource, wideEntries } from "../../../src/rank-revealing/sources/graded.js";
import type { Graded } from "../../../src/rank-revealing/sources/precise-complement.js";
import { choleskyFactors, choleskyJacobi } from "../../../src/rank-revealing/variants/cholesky-jacobi.js";
import { qrJacobi } from "../../../src/rank-revealing/variants/qr-jacobi.js";
import type { Shapes } from "../../generators/shapes.js";
import type { ErrorClaim } from "../declarations/claim.js";
import { type Methods, via } from "../declarations/family.js";
import type { Indexed } from "../matrix/fields.js";
import { oneVector } from "../totally-positive/vector-methods.js";
import { conditionOfUnitRows, extremeValues, timesCondition } from "./conditions.js";
import { type Graded as Drawn, definite, oneSided } from "./graded-shapes.js";
import { eigenvectorClaim } from "./methods.js";

/** The methods of one name for a symmetric matrix, from an algorithm that gives all its eigenpairs. */
export function eigenpairMethods(
  name: string,
  pairsOf: (factors: Factors) => Eigenpair[],
  claim: ErrorClaim,
): Methods<Source> {
  const factorsOf = (source: Source): Factors => {
    requireSymmetric(source);
    requireJacobiSize(source);
    return source.factors();
  };
  const values = (source: Source, { indices }: Indexed): number[] =>
    chosenValues(
      pairsOf(factorsOf(source)).map(({ value }) => value),
      "eigenvalues",
      indices,
    );
  const vectors = (source: Source, { indices }: Indexed): number[][] => {
    const factors = factorsOf(source);
    return chosenEigenvectors(factors, pairsOf(factors), indices);
  };
  return {
    eigenvalues: { [name]: { compute: values, claim, onlyByName: true } },
    eigenvectors: {
      [name]: { compute: vectors, claim: eigenvectorClaim(claim), inputs: oneVector, onlyByName: true },
    },
  };
}

/** The scales of the longer side are forgiven only in a square matrix. */
const oneSidedClaim: ErrorClaim = {
  ...timesCondition("κ", ({ ask }) => {
    const a = ask("matrix") as Rows<Rational>;
    const sides = [a, transposed(a)].filter((rows) => rows.length <= rows[0].length);
    return Math.min(...sides.map(conditionOfUnitRows));
  }),
  caveat:
    "κ is the condition number with the rows or with the columns at unit length, so scales on both sides count",
};

const definiteClaim: ErrorClaim = {
  ...timesCondition("‖H⁻¹‖₂", ({ ask }) => {
    const a = ask("matrix") as Rows<Rational>;
    if (a.some((row, i) => row[i].sign <= 0)) return Number.POSITIVE_INFINITY;
    const h = a.map((row, i) =>
      row.map((x, j) => x.sign * Math.sqrt(toDouble(x.times(x).over(a[i][i].times(a[j][j]))))),
    );
    return 1 / extremeValues(h)[1];
  }),
  caveat: "only for a positive definite matrix; H is that matrix scaled to a unit diagonal",
};

/** Two routes in plain doubles from the entries of a graded matrix. */
export const gradedVariants: Methods<Graded> = {
  "singular-values": {
    "qr-jacobi": {
      compute: (matrix, { indices }: Indexed) => {
        requireJacobiSize({ rows: matrix.left.length, columns: matrix.right.length });
        return chosenValues(qrJacobi(wideEntries(matrix)), "singular values", indices);
      },
      claim: oneSidedClaim,
      onlyByName: true,
    },
  },
  ...via(eigenpairMethods("cholesky-jacobi", choleskyJacobi, definiteClaim), (matrix: Graded) =>
    gradedSource(matrix, () => choleskyFactors(wideEntries(matrix))),
  ),
};

/** Their `shapesFor`. */
export const variantShapes: Record<string, Shapes<Drawn>> = {
  "singular-values/qr-jacobi": oneSided,
  "eigenvalues/cholesky-jacobi": definite,
  "eigenvectors/cholesky-jacobi": definite,
};
