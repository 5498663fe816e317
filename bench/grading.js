// What a grade costs: a default run of `verify` on a NumPy routine, beside a run of one case, which is mostly start-up.
import { MAIN, processTime } from "./process-time.js";
import { printTable } from "./timing.js";

const CALLS = {
  solve: "np.linalg.solve(matrix, rhs)",
  "least-squares": "np.linalg.lstsq(matrix, rhs, rcond=None)",
  inverse: "np.linalg.inv(matrix)",
  eigenvalues: "np.linalg.eigvals(matrix)",
  svd: "np.linalg.svd(matrix)",
};

export default function grading() {
  const rows = Object.entries(CALLS).map(([problem, call]) => {
    const command = [MAIN, "verify", "dense", "--problem", problem, "--call", call];
    const [whole, single] = [command, [...command, "--runs", "1"]].map((words) => processTime(words));
    return [problem, whole, single, whole / single];
  });
  printTable(["CPU seconds", "default run", "one run", "ratio"], rows);
}
