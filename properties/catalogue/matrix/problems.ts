import { requireLength } from "../../../core/size.js";
import * as algebra from "../../../oracle/algebra/index.js";
import type { Matrix } from "../../../oracle/matrix.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import * as spectra from "../../../oracle/spectra/index.js";
import { signedVector } from "../../generators/vectors.js";
import { alignAscending, alignDescending } from "../answers/spectrum.js";
import type { Truth } from "../answers/truth.js";
import { alignEigenvectors, alignSingularVectors } from "../answers/vectors.js";
import type { Problems } from "../declarations/family.js";
import { integer, reals } from "../declarations/schema.js";
import { bdProblems } from "../totally-positive/bd-problems.js";
import * as conventional from "./conventional.js";
import { factorizations } from "./factorizations.js";
import {
  entriesRules,
  type Indexed,
  rightHandSide,
  type Selection,
  selection,
  spectrumIndices,
} from "./fields.js";
import { matrixFunctions } from "./functions.js";
import { eigenvaluesLadder, singularValuesLadder } from "./ladders/spectra.js";
import {
  determinantLadder,
  inverseLadder,
  leastSquaresLadder,
  rankLadder,
  solveLadder,
} from "./ladders/systems.js";
import * as residuals from "./residuals.js";
import { scaledDeterminantProblem } from "./scaled-determinant.js";

type Rhs<T = Rational> = { rhs: T[] };

const linearSystems: Problems<Matrix> = {
  matrix: { summary: "the entries", reach: "full", ...entriesRules, truth: (a) => a.toRows() },
  multiply: {
    summary: "A·vector",
    knownAs: ["matvec"],
    fields: { vector: reals },
    validate: ({ vector }: { vector: unknown[] }, { columns }) => requireLength("vector", vector, columns),
    inputs: ({ columns }) => signedVector(columns).map((vector) => ({ vector })),
    truth: (a, { vector }: { vector: Rational[] }) => algebra.multiply(a, vector),
    conventional: (a, { vector }: { vector: number[] }, ml) =>
      a.mmul(ml.Matrix.columnVector(vector)).getColumn(0),
  },
  determinant: {
    summary: "det A",
    knownAs: ["det"],
    concerns: "determinant",
    needs: "square",
    truth: (a) => algebra.determinant(a),
    ladder: determinantLadder,
    conventional: (a, _, ml) => new ml.LuDecomposition(a).determinant,
    standard: 3,
  },
  "scaled-determinant": scaledDeterminantProblem,
  inverse: {
    summary: "A⁻¹",
    knownAs: ["inv"],
    reach: "full",
    needs: "nonsingular",
    truth: (a) => algebra.inverse(a),
    ladder: inverseLadder,
    residuals: residuals.ofInverse,
    conventional: (a, _, ml) => conventional.solved(a, ml.Matrix.eye(a.rows), ml).to2DArray(),
    standard: 4,
  },
  solve: {
    summary: "x with A·x = rhs",
    knownAs: ["mldivide", "linsolve", "gesv"],
    ...rightHandSide,
    needs: "nonsingular",
    truth: (a, { rhs }: Rhs) => algebra.solve(a, rhs),
    ladder: solveLadder,
    residuals: residuals.ofSolution,
    conventional: (a, { rhs }: Rhs<number>, ml) =>
      conventional.solved(a, ml.Matrix.columnVector(rhs), ml).getColumn(0),
    standard: 5,
  },
  minor: {
    summary: "the determinant of a submatrix",
    reach: "any",
    ...selection,
    validate: (fields: Selection, size) => {
      requireLength("columns", fields.columns, fields.rows.length);
      selection.validate(fields, size);
    },
    truth: (a, { rows, columns }: Selection) => algebra.minor(a, rows, columns),
    conventional: (a, { rows, columns }: Selection, ml) =>
      rows.length === 0 ? 1 : new ml.LuDecomposition(a.selection(rows, columns)).determinant,
    standard: 6,
  },
  minors: {
    summary: "all minors of one order, with index sets in lexicographic order",
    reach: "full",
    fields: { order: integer(1) },
    truth: (a, { order }: { order: number }) => algebra.minors(a, order),
  },
  rank: {
    summary: "the rank",
    knownAs: ["matrix_rank"],
    concerns: "rank",
    truth: (a) => algebra.rank(a),
    ladder: rankLadder,
  },
  "null-space": {
    summary: "a basis of the null space, from the reduced echelon form",
    knownAs: ["null", "kernel"],
    concerns: "rank",
    truth: (a) => algebra.nullSpace(a),
  },
  pseudoinverse: {
    summary: "the Moore–Penrose inverse",
    knownAs: ["pinv"],
    concerns: "rank",
    reach: "full",
    truth: (a) => algebra.pseudoinverse(a),
    ladder: inverseLadder,
    conventional: (a, _, ml) => ml.pseudoInverse(a).to2DArray(),
  },
  "least-squares": {
    summary: "the shortest x that minimizes ‖A·x − rhs‖₂",
    knownAs: ["lstsq", "lsqminnorm", "gels"],
    concerns: "rank",
    ...rightHandSide,
    truth: (a, { rhs }: Rhs) => algebra.leastSquares(a, rhs),
    ladder: leastSquaresLadder,
    residuals: residuals.ofLeastSquares,
    conventional: (a, { rhs }: Rhs<number>, ml) =>
      ml.solve(a, ml.Matrix.columnVector(rhs), true).getColumn(0),
  },
  "qr-q": {
    summary: "Q of the thin QR factorization whose R has a positive diagonal",
    reach: "full",
    truth: (a) => algebra.qr(a).q,
    answer: "ambiguous",
    residuals: residuals.ofQ,
  },
  "qr-r": {
    summary: "R of that factorization",
    reach: "full",
    truth: (a) => algebra.qr(a).r,
    answer: "ambiguous",
    residuals: residuals.ofR,
  },
  "condition-1": {
    summary: "‖A‖₁·‖A⁻¹‖₁",
    reach: "full",
    needs: "square",
    truth: (a) => algebra.conditionNumber(a, 1),
  },
  "condition-2": {
    summary: "the largest singular value over the least",
    knownAs: ["cond"],
    truth: (a) => spectra.spectralCondition(a),
  },
  "condition-infinity": {
    summary: "‖A‖∞·‖A⁻¹‖∞",
    reach: "full",
    needs: "square",
    truth: (a) => algebra.conditionNumber(a, "infinity"),
  },
};

const spectral: Problems<Matrix> = {
  eigenvalues: {
    summary: "ascending, repeated by multiplicity",
    knownAs: ["eig", "eigs", "eigvals", "eigvalsh"],
    concerns: "eigenvalues",
    needs: "square",
    ...spectrumIndices,
    align: alignAscending,
    truth: (a, { indices }: Indexed, { digits }) => spectra.eigenvalues(a, { indices, digits }),
    ladder: eigenvaluesLadder,
    residuals: residuals.ofEigenvalues,
    conventional: conventional.eigenvalues,
    standard: 7,
    spectrum: { value: "eigenvalue", first: "least" },
    isExample: true,
  },
  "singular-values": {
    summary: "descending, zeros included",
    knownAs: ["svdvals"],
    ...spectrumIndices,
    align: alignDescending,
    truth: (a, { indices }: Indexed, { digits }) => spectra.singularValues(a, { indices, digits }),
    ladder: singularValuesLadder,
    // By Weyl's theorem.
    residuals: { backward: "normwise", residual: "normwise" },
    conventional: conventional.singularValues,
    standard: 8,
    spectrum: { value: "singular value", first: "largest" },
  },
  "distinct-eigenvalues": {
    summary: "each eigenvalue once, with its algebraic multiplicity",
    concerns: "eigenvalues",
    needs: "square",
    truth: (a) => spectra.distinctEigenvalues(a).map((entry) => ({ ...entry })),
  },
  "distinct-singular-values": {
    summary: "each singular value once, with its multiplicity",
    truth: (a) => spectra.distinctSingularValues(a).map((entry) => ({ ...entry })),
  },
  "characteristic-polynomial": {
    summary: "the coefficients of det(xI − A), constant term first",
    knownAs: ["poly", "charpoly"],
    reach: "full",
    needs: "square",
    truth: (a) => spectra.characteristicPolynomial(a),
  },
  eigenvectors: {
    summary: "one unit vector for each simple eigenvalue, its first nonzero component positive",
    concerns: "eigenvalues",
    needs: "square",
    ...spectrumIndices,
    partial: true,
    align: alignEigenvectors,
    truth: (a, { indices }: Indexed) => spectra.eigenvectors(a, { indices }),
    answer: "ambiguous",
    residuals: residuals.ofEigenvectors,
  },
  "singular-vectors": {
    summary: "the left and right vectors of simple singular values",
    ...spectrumIndices,
    partial: true,
    align: alignSingularVectors,
    truth: (a, { indices }: Indexed) => ({ ...spectra.singularVectors(a, { indices }) }),
    answer: "ambiguous",
    residuals: residuals.ofSingularVectors,
  },
};

function decision(test: ReturnType<typeof algebra.oscillation>): Truth {
  if (test.holds) return { holds: true };
  return { holds: false, reason: test.reason, ...(test.witness && { witness: { ...test.witness } }) };
}

const positivity: Problems<Matrix> = {
  "is-totally-positive": {
    summary: "whether every minor is ≥ 0",
    reach: "full",
    truth: (a) => algebra.totalNonnegativity(a).holds,
  },
  "total-positivity": {
    summary:
      "whether A is totally nonnegative, strictly totally positive and oscillatory; each no has a minor as witness",
    reach: "full",
    truth: (a) => ({
      nonnegative: decision(algebra.totalNonnegativity(a)),
      strict: decision(algebra.totalPositivity(a)),
      ...(a.rows === a.columns && { oscillatory: decision(algebra.oscillation(a)) }),
    }),
  },
};

/** What the oracle answers for any matrix whose entries it is given. */
export const matrixProblems: Problems<Matrix> = {
  ...linearSystems,
  ...spectral,
  ...positivity,
  ...bdProblems,
  ...factorizations,
  ...matrixFunctions,
};
