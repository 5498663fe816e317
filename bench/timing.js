import { table } from "../dist/runner/reports/table.js";

/** CPU time includes the compiler's threads, so their work must be over before the clock starts. */
const WARM_UP_MILLISECONDS = 400;

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timeBatch(run, calls) {
  const start = cpuMilliseconds();
  for (let call = 0; call < calls; call++) run();
  return cpuMilliseconds() - start;
}

/** The CPU milliseconds of one call: the best of several batches, each long enough for the clock. */
export function cpuTime(run, batches = 3) {
  const warm = cpuMilliseconds() + WARM_UP_MILLISECONDS;
  while (cpuMilliseconds() < warm) run();
  let calls = 1;
  while (timeBatch(run, calls) < 50) calls *= 2;
  return Math.min(...Array.from({ length: batches }, () => timeBatch(run, calls))) / calls;
}

/** Prints a Markdown table, with numbers to three digits. */
export function printTable(header, rows) {
  const text = (cell) => (typeof cell === "number" ? String(Number(cell.toPrecision(3))) : cell);
  const columns = header.map((title, k) => ({ title, cell: (row) => text(row[k]) }));
  console.log(`${table(columns, rows)}\n`);
}
