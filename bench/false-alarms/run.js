// `npm run false-alarms -- [SEEDS] [double|single]` grades sound LAPACK routines on each seed up to SEEDS (default 20).
// None may fail. It needs NumPy and SciPy, and takes about two minutes of CPU for each seed.
import { logarithmCases } from "../../dist/properties/catalogue/functions/shapes.js";
import { generalShapes } from "../../dist/properties/catalogue/matrix/classes/general.js";
import { verify } from "../../dist/runner/index.js";
import { familyOf } from "../scoreboard/libraries.js";

const CUT = "max(matrix.shape) * np.finfo(matrix.dtype).eps";

/** All but `semidefinite`, on which SciPy's `sqrtm` rightly fails. */
const REGULAR_SHAPES = Object.keys(logarithmCases.shapes("none", generalShapes));

const ROUTINES = [
  ["solve", "general", "np.linalg.solve(matrix, rhs)"],
  ["solve", "positive-definite", "scipy.linalg.cho_solve(scipy.linalg.cho_factor(matrix), rhs)"],
  ["inverse", "general", "np.linalg.inv(matrix)"],
  ["determinant", "general", "np.linalg.det(matrix)"],
  ["least-squares", "general", "scipy.linalg.lstsq(matrix, rhs, lapack_driver='gelsd')[0]"],
  ["least-squares", "general", "scipy.linalg.lstsq(matrix, rhs, lapack_driver='gelsy')[0]"],
  ["pseudoinverse", "general", `np.linalg.pinv(matrix, ${CUT})`],
  ["rank", "general", "np.linalg.matrix_rank(matrix)"],
  ["qr", "general", "np.linalg.qr(matrix)"],
  ["cholesky", "positive-definite", "np.linalg.cholesky(matrix)"],
  ["lu", "general", "scipy.linalg.lu(matrix)"],
  ["svd", "general", "np.linalg.svd(matrix, full_matrices=False)"],
  ["singular-values", "general", "scipy.linalg.svdvals(matrix)"],
  ["eigendecomposition", "symmetric", "scipy.linalg.eigh(matrix, driver='evr')"],
  ["eigendecomposition", "general", "np.linalg.eig(matrix)"],
  ["solve", "complex", "np.linalg.solve(matrix, rhs)"],
  ["least-squares", "complex", "scipy.linalg.lstsq(matrix, rhs)[0]"],
  ["cholesky", "hermitian", "scipy.linalg.cholesky(matrix)"],
  ["svd", "complex", "np.linalg.svd(matrix, full_matrices=False)"],
  ["eigendecomposition", "hermitian", "scipy.linalg.eigh(matrix)"],
  ["eigendecomposition", "complex", "np.linalg.eig(matrix)"],
  ["exp", "general", "scipy.linalg.expm(matrix)"],
  ["log", "general", "scipy.linalg.logm(matrix)"],
  ["sqrt", "general", "scipy.linalg.sqrtm(matrix)", { shapes: REGULAR_SHAPES }],
  ["riccati", "general", "scipy.linalg.solve_continuous_are(matrix, b, q, r)"],
  ["log-determinant", "general", "np.linalg.slogdet(matrix)"],
  ["sylvester", "general", "scipy.linalg.solve_sylvester(matrix, b, c)"],
  ["lyapunov", "complex", "scipy.linalg.solve_continuous_lyapunov(matrix + 0j, -c)"],
  ["generalized-eigenvalues", "general", "scipy.linalg.eigvals(matrix, b)"],
  ["roots", "general", "np.roots(coefficients[::-1])"],
  ["roots", "complex", "np.roots(coefficients[::-1])"],
  ["evaluate", "general", "np.polyval(coefficients[::-1], points)"],
];

const [seeds = "20", precision = "double"] = process.argv.slice(2);
for (let seed = 1; seed <= Number(seeds); seed++) {
  let alarms = 0;
  for (const [problem, matrixClass, call, options] of ROUTINES) {
    const [report] = await verify(familyOf(problem), {
      problem,
      class: matrixClass,
      call,
      seed,
      precision,
      jobs: 1,
      ...options,
    });
    if (report.passed) continue;
    alarms++;
    process.exitCode = 1;
    console.log(`seed ${seed}, ${call}: ${report.summary}; ${report.reason}`);
  }
  console.log(`seed ${seed}: ${ROUTINES.length - alarms} of ${ROUTINES.length} routines pass`);
}
