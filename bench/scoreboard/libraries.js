// What is graded: for each library, the call that its manual gives for each problem. A problem that it lacks is left out.
import { eigen } from "./eigen.js";
import { javascript, julia, octave, python } from "./languages.js";

/** The rows of the table. A name is a problem, with its class after a comma unless that is `general`. */
export const ROWS = [
  "solve",
  "inverse",
  "determinant",
  "least-squares",
  "pseudoinverse",
  "rank",
  "lu",
  "qr",
  "cholesky, positive-definite",
  "singular-values",
  "svd",
  "eigenvalues, symmetric",
  "eigendecomposition, symmetric",
  "eigenvalues",
  "eigendecomposition",
];

const eigenSvd = "matrix.bdcSvd(ComputeThinU | ComputeThinV)";
const eigenPairs = { values: "got.eigenvalues()", vectors: "got.eigenvectors()" };
const mlSvd = "new SingularValueDecomposition(matrix, { autoTranspose: true })";
const mlSymmetric = "new EigenvalueDecomposition(matrix, { assumeSymmetric: true })";

export const LIBRARIES = [
  {
    name: "NumPy",
    language: python("numpy"),
    calls: {
      solve: "np.linalg.solve(matrix, rhs)",
      inverse: "np.linalg.inv(matrix)",
      determinant: "np.linalg.det(matrix)",
      "least-squares": "np.linalg.lstsq(matrix, rhs, rcond=None)[0]",
      pseudoinverse: "np.linalg.pinv(matrix)",
      rank: "np.linalg.matrix_rank(matrix)",
      qr: "np.linalg.qr(matrix)",
      "cholesky, positive-definite": "np.linalg.cholesky(matrix)",
      "singular-values": "np.linalg.svd(matrix, compute_uv=False)",
      svd: "np.linalg.svd(matrix)",
      "eigenvalues, symmetric": "np.linalg.eigvalsh(matrix)",
      "eigendecomposition, symmetric": "np.linalg.eigh(matrix)",
      eigenvalues: "np.linalg.eigvals(matrix)",
      eigendecomposition: "np.linalg.eig(matrix)",
    },
  },
  {
    name: "SciPy",
    language: python("scipy"),
    calls: {
      solve: "scipy.linalg.solve(matrix, rhs)",
      inverse: "scipy.linalg.inv(matrix)",
      determinant: "scipy.linalg.det(matrix)",
      "least-squares": "scipy.linalg.lstsq(matrix, rhs)[0]",
      pseudoinverse: "scipy.linalg.pinv(matrix)",
      lu: "scipy.linalg.lu(matrix)",
      qr: "scipy.linalg.qr(matrix)",
      "cholesky, positive-definite": "scipy.linalg.cholesky(matrix)",
      "singular-values": "scipy.linalg.svdvals(matrix)",
      svd: "scipy.linalg.svd(matrix)",
      "eigenvalues, symmetric": "scipy.linalg.eigvalsh(matrix)",
      "eigendecomposition, symmetric": "scipy.linalg.eigh(matrix)",
      eigenvalues: "scipy.linalg.eigvals(matrix)",
      eigendecomposition: "scipy.linalg.eig(matrix)",
    },
  },
  {
    name: "Octave",
    language: octave,
    calls: {
      solve: "matrix \\ rhs",
      inverse: "inv(matrix)",
      determinant: "det(matrix)",
      "least-squares": "matrix \\ rhs",
      pseudoinverse: "pinv(matrix)",
      rank: "rank(matrix)",
      lu: "lu(matrix)",
      qr: "qr(matrix)",
      "cholesky, positive-definite": "chol(matrix)",
      "singular-values": "svd(matrix)",
      svd: "svd(matrix)",
      "eigenvalues, symmetric": "eig(matrix)",
      "eigendecomposition, symmetric": "eig(matrix)",
      eigenvalues: "eig(matrix)",
      eigendecomposition: "eig(matrix)",
    },
  },
  {
    name: "Eigen",
    language: eigen,
    calls: {
      solve: "matrix.partialPivLu().solve(rhs).eval()",
      inverse: "matrix.inverse().eval()",
      determinant: "matrix.determinant()",
      "least-squares": "matrix.completeOrthogonalDecomposition().solve(rhs).eval()",
      pseudoinverse: "matrix.completeOrthogonalDecomposition().pseudoInverse().eval()",
      rank: "double(matrix.colPivHouseholderQr().rank())",
      qr: {
        call: "matrix.householderQr()",
        parts: { Q: "MatrixXd(got.householderQ())", R: "MatrixXd(got.matrixQR().triangularView<Upper>())" },
      },
      "cholesky, positive-definite": { call: "matrix.llt()", parts: { L: "MatrixXd(got.matrixL())" } },
      "singular-values": "matrix.bdcSvd().singularValues().eval()",
      svd: { call: eigenSvd, parts: { U: "got.matrixU()", S: "got.singularValues()", V: "got.matrixV()" } },
      "eigenvalues, symmetric": "matrix.selfadjointView<Lower>().eigenvalues()",
      "eigendecomposition, symmetric": {
        call: "SelfAdjointEigenSolver<MatrixXd>(matrix)",
        parts: eigenPairs,
      },
      eigenvalues: "matrix.eigenvalues()",
      eigendecomposition: { call: "EigenSolver<MatrixXd>(matrix)", parts: eigenPairs },
    },
  },
  {
    name: "Julia",
    language: julia,
    calls: {
      solve: "matrix \\ rhs",
      inverse: "inv(matrix)",
      determinant: "det(matrix)",
      // A backslash alone is documented to need a square matrix to be regular.
      "least-squares": "qr(matrix, ColumnNorm()) \\ rhs",
      pseudoinverse: "pinv(matrix)",
      rank: "rank(matrix)",
      lu: "lu(matrix, check=false)",
      qr: "qr(matrix)",
      "cholesky, positive-definite": "cholesky(matrix)",
      "singular-values": "svdvals(matrix)",
      svd: "svd(matrix)",
      "eigenvalues, symmetric": "eigvals(Symmetric(matrix))",
      "eigendecomposition, symmetric": "eigen(Symmetric(matrix))",
      eigenvalues: "eigvals(matrix)",
      eigendecomposition: "eigen(matrix)",
    },
  },
  {
    name: "ml-matrix",
    language: javascript("ml-matrix", {
      svd: "[got.leftSingularVectors, got.diagonal, got.rightSingularVectors]",
      qr: "[got.q, got.r]",
      cholesky: "[got.lowerTriangularMatrix]",
      lu: "[got.l, got.u, got.p]",
      // The vector of a complex pair is stored as two real columns.
      eigendecomposition: `[
        got.realEigenvalues.map((re, j) => ({ re, im: got.imaginaryEigenvalues[j] })),
        got.eigenvectorMatrix.to2DArray().map((row) => got.imaginaryEigenvalues.map((im, j) =>
          im > 0 ? { re: row[j], im: row[j + 1] } : im < 0 ? { re: row[j - 1], im: -row[j] } : row[j])),
      ]`,
    }),
    calls: {
      solve: "solve(matrix, Matrix.columnVector(rhs)).to1DArray()",
      inverse: "inverse(matrix)",
      determinant: "determinant(matrix)",
      "least-squares": `${mlSvd}.solve(Matrix.columnVector(rhs)).to1DArray()`,
      pseudoinverse: "pseudoInverse(matrix)",
      rank: `${mlSvd}.rank`,
      // Both factors come in the shape of the matrix, so the padding is cut off.
      lu: `[new LuDecomposition(matrix)].map((f) => ({
  l: f.lowerTriangularMatrix.to2DArray().map((row) => row.slice(0, matrix.length)),
  u: f.upperTriangularMatrix.to2DArray().slice(0, matrix[0].length),
  p: f.pivotPermutationVector,
}))[0]`,
      qr: "[new QrDecomposition(matrix)].map((f) => ({ q: f.orthogonalMatrix, r: f.upperTriangularMatrix }))[0]",
      "cholesky, positive-definite": "new CholeskyDecomposition(matrix)",
      "singular-values": `${mlSvd}.diagonal`,
      svd: mlSvd,
      "eigenvalues, symmetric": `${mlSymmetric}.realEigenvalues`,
      "eigendecomposition, symmetric": mlSymmetric,
      eigenvalues:
        "[new EigenvalueDecomposition(matrix)].flatMap((e) => e.realEigenvalues.map((re, i) => ({ re, im: e.imaginaryEigenvalues[i] })))",
      eigendecomposition: "new EigenvalueDecomposition(matrix)",
    },
  },
  {
    name: "mathjs",
    language: javascript("mathjs", {
      qr: "[got.Q, got.R]",
      lu: "[got.L, got.U, got.p]",
      eigendecomposition:
        "[got.eigenvectors.map((e) => e.value), matrix.map((_, i) => got.eigenvectors.map((e) => e.vector[i]))]",
    }),
    calls: {
      solve: "lusolve(matrix, rhs).flat()",
      inverse: "inv(matrix)",
      determinant: "det(matrix)",
      pseudoinverse: "pinv(matrix)",
      lu: "lup(matrix)",
      qr: "qr(matrix)",
      "eigenvalues, symmetric": "eigs(matrix, { eigenvectors: false }).values",
      "eigendecomposition, symmetric": "eigs(matrix)",
      eigenvalues: "eigs(matrix, { eigenvectors: false }).values",
      eigendecomposition: "eigs(matrix)",
    },
  },
];
