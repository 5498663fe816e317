import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { familyNames } from "../../../properties/catalogue/index.js";
import { folderWith, MAIN } from "../../cli/run.js";

const output = (node, args, cwd = undefined) =>
  execFileSync(node, args, { cwd, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });

/** An engine that is an ulp or two off wherever ECMAScript allows, but for powers that are exact. */
const OTHER_ENGINE = `
for (const name of "sin cos tan atan atan2 exp expm1 log log2 log10 log1p cbrt hypot sinh cosh tanh".split(" ")) {
  const own = Math[name];
  Math[name] = (...xs) => { const y = own(...xs); return Number.isInteger(y) ? y : y * (1 + Number.EPSILON); };
}
Math.pow = (x, y) => {
  const z = x ** y;
  const isExact = typeof z === "bigint" || (Number.isInteger(y) && (x === 2 || (y >= 0 && Number.isSafeInteger(z))));
  return isExact ? z : z * (1 + Number.EPSILON);
};`;

test("version 2 owes nothing to the engine's functions, where version 1 does", async () => {
  const outfile = join(folderWith(), "draw.mjs");
  await build({
    stdin: {
      contents: `import { changedFamilies } from "./checksums.js"; import pins from "./pins.json";
        console.log(JSON.stringify([await changedFamilies(pins, 1), await changedFamilies(pins, 2)]));`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    banner: {
      js: `const require = (await import("node:module")).createRequire(import.meta.url);${OTHER_ENGINE}`,
    },
    supported: { "exponent-operator": false },
    bundle: true,
    format: "esm",
    platform: "node",
    logLevel: "silent",
    outfile,
  });
  const [first, second] = JSON.parse(output(process.execPath, [outfile]));
  expect(first).toContain("dense");
  expect(second).toEqual([]);
});

// CI names the current long-term release here.
const otherNode = process.env.LASTBIT_OTHER_NODE;

test.skipIf(!otherNode)("another Node writes the same datasets, for every family", () => {
  const cwd = folderWith();
  const commands = [
    [
      ...familyNames().filter((name) => !["formula-space", "polynomial"].includes(name)),
      ..."--count 700 --max-order 7 --out all.jsonl".split(" "),
    ],
    "formula-space --problem control-points --count 10 --out spaces.jsonl".split(" "),
    "polynomial --problem roots,evaluate --count 20 --out polynomials.jsonl".split(" "),
    "symmetric-toeplitz tau iga-laplacian --problem eigenvalues --extreme --without-condition --count 60 --out large.jsonl".split(
      " ",
    ),
    ...["csv", "npz", "mat"].map((format) =>
      `dense --problem solve --condition 1e8 --count 40 --out dense.${format}`.split(" "),
    ),
    "dense --problem solve,svd,exp,sqrt,log,sylvester --class complex --max-order 4 --count 36 --out complex.jsonl".split(
      " ",
    ),
    "dense --problem exp,sqrt,log,riccati,lyapunov,generalized-eigenvalues --max-order 4 --count 36 --out own.jsonl".split(
      " ",
    ),
    "cauchy --problem determinant --max-condition 1e30 --strata 5 --count 40 --out strata.jsonl".split(" "),
  ];
  for (const words of commands) {
    const [own, other] = [process.execPath, otherNode].map((node, k) => {
      const out = `${k}-${words.at(-1)}`;
      output(node, [MAIN, "dataset", ...words.slice(0, -1), out], cwd);
      return readFileSync(join(cwd, `${out}.manifest.json`), "utf8");
    });
    expect(other).toBe(own);
  }
});
