import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));

/** The CPU seconds of Node with these arguments, at best. The shell's clock counts workers and child processes too. */
export function processTime(words, runs = 1) {
  const script = 'TIMEFORMAT="%3U %3S"; time "$@" >/dev/null';
  // Reading extra certificates would triple the time of Node alone, and so flatter every ratio to it.
  const env = { ...process.env, LC_ALL: "C", OPENBLAS_NUM_THREADS: "1", NODE_EXTRA_CA_CERTS: undefined };
  const once = () => {
    const command = ["-c", script, "bash", process.execPath, ...words];
    const { status, stderr } = spawnSync("bash", command, { env, encoding: "utf8" });
    if (status !== 0) throw new Error(`node ${words.join(" ")} ended with ${status}: ${stderr}`);
    const [user, system] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
    return user + system;
  };
  return Math.min(...Array.from({ length: runs }, once));
}
