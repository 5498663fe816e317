// What a grade costs: a default run of `verify` on a NumPy routine, beside a run of one case, which is mostly start-up.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { printTable } from "./timing.js";

const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));

const CALLS = {
  solve: "np.linalg.solve(matrix, rhs)",
  "least-squares": "np.linalg.lstsq(matrix, rhs, rcond=None)",
  inverse: "np.linalg.inv(matrix)",
  eigenvalues: "np.linalg.eigvals(matrix)",
  svd: "np.linalg.svd(matrix)",
};

/** The shell's clock counts the command's workers and Python too. */
function cpuSeconds(flags) {
  const script = 'TIMEFORMAT="%U %S"; time "$@" >/dev/null';
  const command = [process.execPath, MAIN, "verify", "dense", ...flags];
  const env = { ...process.env, LC_ALL: "C", OPENBLAS_NUM_THREADS: "1" };
  const { status, stderr } = spawnSync("bash", ["-c", script, "bash", ...command], { env, encoding: "utf8" });
  if (status !== 0) throw new Error(`verify dense ${flags.join(" ")} ended with ${status}: ${stderr}`);
  const [user, system] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  return user + system;
}

export default function grading() {
  const rows = Object.entries(CALLS).map(([problem, call]) => {
    const flags = ["--problem", problem, "--call", call];
    const [whole, single] = [flags, [...flags, "--runs", "1"]].map(cpuSeconds);
    return [problem, whole, single, whole / single];
  });
  printTable(["CPU seconds", "default run", "one run", "ratio"], rows);
}
