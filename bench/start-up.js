// Small commands, whole process, beside a Node that does nothing. The first run of each fills the code cache.
import { MAIN, processTime } from "./process-time.js";
import { printTable } from "./timing.js";

const RUNS = 9;

const COMMANDS = [
  "compute hilbert --n 5 --problem eigenvalues",
  "compute vandermonde --nodes 1,2,3 --problem inverse",
  "truth hilbert --n 5 --problem eigenvalues",
  "check hilbert --n 5 --problem eigenvalues",
];

export default function startUp() {
  const bare = processTime(["-e", "0"], RUNS);
  const rows = COMMANDS.map((command) => {
    const time = processTime([MAIN, ...command.split(" ")], RUNS);
    return [`\`${command}\``, 1000 * time, 1000 * bare, time / bare];
  });
  printTable(["CPU ms", "lastbit", "`node -e 0`", "ratio"], rows);
}
