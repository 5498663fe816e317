// `guess` on family files that were written elsewhere, without their `bd`: what it writes must be proved, and pass `verify`.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseDocument } from "yaml";
import { guess, prove, verify } from "../dist/runner/index.js";

/** No route of the checker covers the first four, and the last two are not totally positive. */
const LEFT_OUT = [
  "bernstein-wronskian",
  "bspline",
  "filbert",
  "reverse-bessel-coefficients",
  "lagrange",
  "r-geometric-min",
];
/** Proved, but exp(−x²) magnifies the rounding of x² past the claim. */
const INACCURATE = ["gauss-nodes"];
const PRODUCTS = ["r-bell-gram", "wronskian-bessel", "wronskian-jacobi"];

const folder = process.argv[2];
const scratch = mkdtempSync(join(tmpdir(), "lastbit-guesses-"));

/** The step at which the file fails, if one does. */
async function failure(kind, name, problem) {
  const document = parseDocument(readFileSync(join(folder, kind, `${name}.yaml`), "utf8"));
  document.delete("bd");
  const [bare, out] = ["bare", name].map((file) => join(scratch, `${file}.yaml`));
  writeFileSync(bare, `${document}`);
  const [found] = await guess(bare, { out });
  if (!found.allOrders || (found.factors !== undefined) !== PRODUCTS.includes(name))
    return `guess: ${found.statement}`;
  const [proof] = await prove(out);
  if (!proof.allOrders || !proof.totalPositivity) return `prove: ${proof.statement}`;
  if (INACCURATE.includes(name)) return undefined;
  const [report] = await verify(out, { problem, jobs: 1 });
  return report.passed ? undefined : `verify: ${report.summary}`;
}

const right = readdirSync(join(folder, "right")).map((file) => basename(file, ".yaml"));
const groups = [
  ["right", right.filter((name) => !LEFT_OUT.includes(name)), "bd"],
  ["open", PRODUCTS, "singular-values"],
];
try {
  for (const [kind, names, problem] of groups) {
    let met = 0;
    for (const name of names) {
      const step = await failure(kind, name, problem);
      if (step) console.error(`${kind}/${name}: ${step}`);
      else met++;
    }
    console.log(`${kind}: ${met} of ${names.length} guessed as expected`);
    if (met === 0 || met < names.length) process.exitCode = 1;
  }
  console.log(`proved, but not expected to pass verify: ${INACCURATE.join(", ")}`);
} finally {
  rmSync(scratch, { recursive: true });
}
