import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));

/** The output and the CPU seconds of Node with these arguments. The shell's clock counts workers and child processes too. */
export function timedRun(words) {
  const command = ["-c", 'TIMEFORMAT="%3U %3S"; time "$@"', "bash", process.execPath, ...words];
  // Reading extra certificates would triple the time of Node alone, and so flatter every ratio to it.
  const env = { ...process.env, LC_ALL: "C", OPENBLAS_NUM_THREADS: "1", NODE_EXTRA_CA_CERTS: undefined };
  const { status, stdout, stderr } = spawnSync("bash", command, {
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`node ${words.join(" ")} ended with ${status}: ${stderr}`);
  const [user, system] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  return { seconds: user + system, stdout };
}

/** The best of some runs. */
export function processTime(words, runs = 1) {
  return Math.min(...Array.from({ length: runs }, () => timedRun(words).seconds));
}
