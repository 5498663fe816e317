// `prove` on family files that were written elsewhere: those of right/ are right at every order, and none of wrong/ is.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { prove } from "../dist/runner/index.js";

/** These have entries that are sums, Fibonacci numbers, or a `floor` in the BD, which no route covers. */
const BEYOND_THE_ROUTES = ["bernstein-wronskian", "bspline", "filbert", "reverse-bessel-coefficients"];

const EXPECTED = {
  right: (record, name) =>
    record.verdict === "proved" && (record.allOrders || BEYOND_THE_ROUTES.includes(name)),
  wrong: (record) => record.verdict === "refuted" && !record.allOrders && record.wrong.witness !== undefined,
};

for (const [kind, isExpected] of Object.entries(EXPECTED)) {
  const folder = join(process.argv[2], kind);
  const files = readdirSync(folder);
  let [met, forAllOrders] = [0, 0];
  for (const file of files) {
    const [record] = await prove(join(folder, file));
    if (isExpected(record, basename(file, ".yaml"))) met++;
    else console.error(`${kind}/${file}: ${record.statement}`);
    if (record.allOrders) forAllOrders++;
  }
  console.log(`${kind}: ${met} of ${files.length} as expected, and ${forAllOrders} proved for all orders`);
  if (met === 0 || met < files.length) process.exitCode = 1;
}
