import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** What a script of this folder answers to `input`, on one thread, or undefined if no Python here can run it. */
export function askPython(file, input) {
  const script = fileURLToPath(new URL(file, import.meta.url));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };
  const options = { input: JSON.stringify(input), env, maxBuffer: 2 ** 26 };
  for (const python of [process.env.LASTBIT_BENCH_PYTHON ?? "python3", "/usr/bin/python3", "python"]) {
    const { status, stdout } = spawnSync(python, [script], options);
    if (status === 0) return JSON.parse(stdout);
  }
  return undefined;
}
