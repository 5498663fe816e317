import { spawnSync } from "node:child_process";

const runs = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

export const hasOctave = runs("octave", "--version");

/** One that has NumPy. */
export const PYTHON = ["/usr/bin/python3", "python3", "python"].find((python) =>
  runs(python, "-c", "import numpy"),
);

if (!hasOctave) console.warn("Octave is not installed, so its tests are skipped.");
if (PYTHON === undefined) console.warn("NumPy is not installed, so its tests are skipped.");
