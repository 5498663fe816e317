// A proof for all orders, whole process, beside a small `compute`. LASTBIT_BENCH_FAMILIES names another folder of files.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { MAIN, processTime } from "./process-time.js";
import { printTable } from "./timing.js";

const RUNS = 3;
const FOLDER =
  process.env.LASTBIT_BENCH_FAMILIES ?? fileURLToPath(new URL("../examples/families", import.meta.url));

export default function proofs() {
  const compute = processTime([MAIN, "compute", "hilbert", "--n", "5", "--problem", "eigenvalues"], 3 * RUNS);
  const rows = readdirSync(FOLDER).flatMap((file) => {
    const words = [MAIN, "prove", join(FOLDER, file), "--all-orders"];
    if (spawnSync(process.execPath, words).status !== 0) return [];
    const time = processTime(words, RUNS);
    return [[file, 1000 * time, 1000 * compute, time / compute]];
  });
  printTable(["CPU ms", "`prove`", "`compute`", "ratio"], rows);
}
