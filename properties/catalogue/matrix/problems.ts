import { requireLength } from "../../../core/size.js";
import * as algebra from "../../../oracle/algebra/index.js";
import * as complex from "../../../oracle/complex/index.js";
import type { Value } from "../../../oracle/complex/value.js";
import type { Matrix } from "../../../oracle/matrix.js";
import { inClass, signedVector } from "../../generators/vectors.js";
import { alignAscending, alignDescending } from "../answers/spectrum.js";
import type { Truth } from "../answers/truth.js";
import { alignEigenvectors, alignSingularVectors } from "../answers/vectors.js";
import type { Problems } from "../declarations/family.js";
import { integer, reals } from "../declarations/schema.js";
import { equationProblems } from "../equations/problems.js";
import { matrixFunctions } from "../functions/problems.js";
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
import { eigenvaluesLadder } from "./ladders/eigenvalues.js";
import { singularValuesLadder } from "./ladders/singular-values.js";
import {
  determinantLadder,
  inverseLadder,
  leastSquaresLadder,
  rankLadder,
  solveLadder,
} from "./ladders/systems.js";
import * as residuals from "./residuals.js";
import { scaledDeterminantProblem } from "./scaled-determinant.js";

type Rhs<T = Value> = { rhs: T[] };

const linearSystems: Problems<Matrix> = {
  matrix: { summary: "the entries", complex: true, reach: "full", ...entriesRules, truth: (a) => a.toRows() },
  multiply: {
    summary: "A·vector",
    knownAs: ["matvec"],
    complex: true,
    fields: { vector: reals },
    validate: ({ vector }: { vector: unknown[] }, { columns }) => requireLength("vector", vector, columns),
    inputs: (scope) => inClass(scope, signedVector(scope.columns)).map((vector) => ({ vector })),
    truth: (a, { vector }: { vector: Value[] }) => complex.multiply(a, vector),
    conventional: (a, { vector }: { vector: number[] }, ml) =>
      a.mmul(ml.Matrix.columnVector(vector)).getColumn(0),
  },
  determinant: {
    summary: "det A",
    knownAs: ["det"],
    complex: true,
    concerns: "determinant",
    needs: "square",
    truth: (a) => complex.determinant(a),
    ladder: determinantLadder,
    conventional: (a, _, ml) => new ml.LuDecomposition(a).determinant,
    standard: 3,
  },
  "scaled-determinant": scaledDeterminantProblem,
  inverse: {
    summary: "A⁻¹",
    knownAs: ["inv"],
    complex: true,
    reach: "verified",
    needs: "nonsingular",
    truth: (a) => complex.inverse(a),
    ladder: inverseLadder,
    residuals: residuals.ofInverse,
    conventional: (a, _, ml) => conventional.solved(a, ml.Matrix.eye(a.rows), ml).to2DArray(),
    standard: 4,
  },
  solve: {
    summary: "x with A·x = rhs",
    knownAs: ["mldivide", "linsolve", "gesv"],
    complex: true,
    ...rightHandSide,
    needs: "nonsingular",
    truth: (a, { rhs }: Rhs) => complex.solve(a, rhs),
    ladder: solveLadder,
    residuals: residuals.ofSolution,
    conventional: (a, { rhs }: Rhs<number>, ml) =>
      conventional.solved(a, ml.Matrix.columnVector(rhs), ml).getColumn(0),
    standard: 5,
  },
  minor: {
    summary: "the determinant of a submatrix",
    complex: true,
    reach: "any",
    ...selection,
    validate: (fields: Selection, size) => {
      requireLength("columns", fields.columns, fields.rows.length);
      selection.validate(fields, size);
    },
    truth: (a, { rows, columns }: Selection) => complex.minor(a, rows, columns),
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
    complex: true,
    concerns: "rank",
    truth: (a) => complex.rank(a),
    ladder: rankLadder,
  },
  "null-space": {
    summary: "a basis of the null space, from the reduced echelon form",
    knownAs: ["null", "kernel"],
    complex: true,
    concerns: "rank",
    truth: (a) => complex.nullSpace(a),
  },
  pseudoinverse: {
    summary: "the Moore–Penrose inverse",
    knownAs: ["pinv"],
    complex: true,
    concerns: "rank",
    reach: "verified",
    truth: (a) => complex.pseudoinverse(a),
    ladder: inverseLadder,
    conventional: (a, _, ml) => ml.pseudoInverse(a).to2DArray(),
  },
  "least-squares": {
    summary: "the shortest x that minimizes ‖A·x − rhs‖₂",
    knownAs: ["lstsq", "lsqminnorm", "gels"],
    complex: true,
    concerns: "rank",
    ...rightHandSide,
    truth: (a, { rhs }: Rhs) => complex.leastSquares(a, rhs),
    ladder: leastSquaresLadder,
    residuals: residuals.ofLeastSquares,
    conventional: (a, { rhs }: Rhs<number>, ml) =>
      ml.solve(a, ml.Matrix.columnVector(rhs), true).getColumn(0),
  },
  "qr-q": {
    summary: "Q of the thin QR factorization whose R has a positive diagonal",
    complex: true,
    reach: "full",
    truth: (a) => complex.qr(a).q,
    answer: "ambiguous",
    residuals: residuals.ofQ,
  },
  "qr-r": {
    summary: "R of that factorization",
    complex: true,
    reach: "full",
    truth: (a) => complex.qr(a).r,
    answer: "ambiguous",
    residuals: residuals.ofR,
  },
  "condition-1": {
    summary: "‖A‖₁·‖A⁻¹‖₁",
    complex: true,
    reach: "full",
    needs: "square",
    truth: (a) => complex.conditionNumber(a, 1),
  },
  "condition-2": {
    summary: "the largest singular value over the least",
    knownAs: ["cond"],
    complex: true,
    truth: (a) => complex.spectralCondition(a),
  },
  "condition-infinity": {
    summary: "‖A‖∞·‖A⁻¹‖∞",
    complex: true,
    reach: "full",
    needs: "square",
    truth: (a) => complex.conditionNumber(a, "infinity"),
  },
};

const spectral: Problems<Matrix> = {
  eigenvalues: {
    summary: "ascending, repeated by multiplicity",
    knownAs: ["eig", "eigs", "eigvals", "eigvalsh"],
    complex: true,
    concerns: "eigenvalues",
    needs: "square",
    ...spectrumIndices,
    align: alignAscending,
    truth: (a, { indices }: Indexed, { digits }) => complex.eigenvalues(a, { indices, digits }),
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
    complex: true,
    ...spectrumIndices,
    align: alignDescending,
    truth: (a, { indices }: Indexed, { digits }) => complex.singularValues(a, { indices, digits }),
    ladder: singularValuesLadder,
    // By Weyl's theorem.
    residuals: { backward: "normwise", residual: "normwise" },
    conventional: conventional.singularValues,
    standard: 8,
    spectrum: { value: "singular value", first: "largest" },
  },
  "distinct-eigenvalues": {
    summary: "each eigenvalue once, with its algebraic multiplicity",
    complex: true,
    concerns: "eigenvalues",
    needs: "square",
    truth: (a) => complex.distinctEigenvalues(a).map((entry) => ({ ...entry })),
  },
  "distinct-singular-values": {
    summary: "each singular value once, with its multiplicity",
    complex: true,
    truth: (a) => complex.distinctSingularValues(a).map((entry) => ({ ...entry })),
  },
  "characteristic-polynomial": {
    summary: "the coefficients of det(xI − A), constant term first",
    knownAs: ["poly", "charpoly"],
    complex: true,
    reach: "full",
    needs: "square",
    truth: (a) => complex.characteristicPolynomial(a),
  },
  eigenvectors: {
    summary: "one unit vector for each simple eigenvalue, its first nonzero component positive",
    complex: true,
    concerns: "eigenvalues",
    needs: "square",
    ...spectrumIndices,
    partial: true,
    align: alignEigenvectors,
    truth: (a, { indices }: Indexed) => complex.eigenvectors(a, { indices }),
    answer: "ambiguous",
    residuals: residuals.ofEigenvectors,
  },
  "singular-vectors": {
    summary: "the left and right vectors of simple singular values",
    complex: true,
    ...spectrumIndices,
    partial: true,
    align: alignSingularVectors,
    truth: (a, { indices }: Indexed) => ({ ...complex.singularVectors(a, { indices }) }),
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
  ...equationProblems,
  ...matrixFunctions,
};
