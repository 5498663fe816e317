// Cases and rows for each second of CPU time, beside another build of lastbit if LASTBIT_BENCH_OTHER names its main.js.
import { MAIN, timedRun } from "./process-time.js";
import { printTable } from "./timing.js";

const OTHER = process.env.LASTBIT_BENCH_OTHER;

const WORK = [
  ["cases judged", ["verify", "vandermonde"], ({ runs, extra }) => runs + extra],
  ["rows written", ["dataset", "vandermonde", "--problem", "eigenvalues", "--count", "2000"], () => 1],
];

function rate(main, words, countIn) {
  const { seconds, stdout } = timedRun([main, ...words]);
  const records = stdout.trim().split("\n");
  return records.reduce((count, line) => count + countIn(JSON.parse(line)), 0) / seconds;
}

export default function throughput() {
  const rows = WORK.map(([unit, words, countIn]) => {
    const [ours, theirs] = [MAIN, OTHER].map((main) => main && rate(main, words, countIn));
    return [`${unit} by ${words.join(" ")}`, ours, ...(theirs ? [theirs, ours / theirs] : [])];
  });
  printTable(["for each CPU second", "lastbit", ...(OTHER ? ["other build", "ratio"] : [])], rows);
}
