import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { familyNames, loadFamily } from "../../properties/catalogue/index.js";

const WALK = fileURLToPath(new URL("walk.js", import.meta.url));
const MINUTES = 60_000;

const IGA = "iga-stiffness iga-mass iga-laplacian";
const CLOSED_FORMS =
  "dense bidiagonal symmetric-tridiagonal tridiagonal vandermonde cauchy hilbert pascal bernstein-vandermonde " +
  "generalized-vandermonde cauchy-vandermonde lah bessel-coefficients reverse-bessel-coefficients min max " +
  "symmetric-toeplitz tridiagonal-toeplitz sparse-tridiagonal-toeplitz tau two-level-toeplitz iga-stiffness iga-mass " +
  "rrd graded diagonally-dominant laplacian arrowhead rank-one-update";

/** The families for which a problem is answered at any order. */
const ANSWERED = {
  "truth minor": CLOSED_FORMS,
  "truth submatrix-bd": CLOSED_FORMS,
  "truth structured-condition": "min max",
  "truth count-below": `symmetric-toeplitz preconditioned-toeplitz tau ${IGA}`,
  "truth symbol": `symmetric-toeplitz preconditioned-toeplitz ${IGA}`,
  "truth is-totally-positive": "tridiagonal-toeplitz",
  "truth is-m-matrix": "tridiagonal-toeplitz",
  "truth is-p-matrix": "tridiagonal-toeplitz",
  "compute count-below": "symmetric-toeplitz preconditioned-toeplitz",
  "compute symbol": `symmetric-toeplitz preconditioned-toeplitz ${IGA}`,
  "compute is-totally-positive": "tridiagonal-toeplitz",
  "compute is-m-matrix": "tridiagonal-toeplitz",
  "compute is-p-matrix": "tridiagonal-toeplitz",
  "compute minor": "tridiagonal-toeplitz",
};

function isRight({ family, way, layer, n, problem, code, message }): boolean {
  if (ANSWERED[`${layer} ${problem}`]?.split(" ").includes(family)) return code === undefined;
  if (code === "too-large") return /limit|at most/.test(message);
  // What cannot be asked at this order: a list of 10⁹ numbers, or a matrix by its order alone where it needs nodes.
  if (code === "invalid-input" && way === "integer")
    return message === "params.nodes is missing" || (n > 1e9 && / must (have length|be) /.test(message));
  // What has no route at any order.
  if (layer !== "compute") return false;
  return family === "dense" ? code === "unsupported" : /^p must be .* for eigenvectors/.test(message);
}

test(
  "past its limit on the order, every problem of every family is refused by name within a heap of 1 GB",
  async () => {
    const printed = execFileSync(process.execPath, ["--max-old-space-size=1024", WALK], {
      encoding: "utf8",
      maxBuffer: 2 ** 26,
      timeout: 10 * MINUTES,
    });
    const outcomes = JSON.parse(printed);
    expect(outcomes.filter((outcome) => !isRight(outcome))).toEqual([]);

    const walked = new Set(outcomes.map(({ layer, family, problem }) => `${layer} ${family} ${problem}`));
    for (const name of familyNames()) {
      const { problems, methods } = await loadFamily(name);
      const calls = [
        ...Object.keys(problems).map((problem) => `truth ${name} ${problem}`),
        ...Object.keys(methods).map((problem) => `compute ${name} ${problem}`),
      ];
      expect(calls.filter((call) => !walked.has(call))).toEqual([]);
    }
  },
  11 * MINUTES,
);
