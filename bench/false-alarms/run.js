// `npm run false-alarms -- [SEEDS] [double|single] [ROUTINE...]` grades sound LAPACK routines, none of which may fail.
// SEEDS is the last seed (default 20) or a range such as 5-8. A ROUTINE is a problem, or `problem:class`; the default is all.
// It needs NumPy and SciPy, and all the routines take about two minutes of CPU for each seed.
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

function seedRange(text) {
  const [, first = 1, last] = /^(?:(\d+)-)?(\d+)$/.exec(text) ?? [];
  if (!(Number(first) <= Number(last))) throw new Error(`the seeds must be such as 20 or 5-8, not ${text}`);
  return [Number(first), Number(last)];
}

function routinesNamed(name) {
  const named = ROUTINES.filter(([problem, matrixClass]) =>
    [problem, `${problem}:${matrixClass}`].includes(name),
  );
  if (named.length === 0) throw new Error(`no routine is listed for ${name}`);
  return named;
}

const [seeds = "20", precision = "double", ...names] = process.argv.slice(2);
const [firstSeed, lastSeed] = seedRange(seeds);
const routines = names.length > 0 ? names.flatMap(routinesNamed) : ROUTINES;
for (let seed = firstSeed; seed <= lastSeed; seed++) {
  let alarms = 0;
  for (const [problem, matrixClass, call, options] of routines) {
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
  console.log(`seed ${seed}: ${routines.length - alarms} of ${routines.length} routines pass`);
}
