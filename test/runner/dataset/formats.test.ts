import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeCsv } from "../../../runner/dataset/formats/csv.js";
import { writeMatrixMarket } from "../../../runner/dataset/formats/matrix-market.js";
import { stacksOf } from "../../../runner/dataset/formats/stacks.js";
import { folderWith, jsonLines, lastbit } from "../../cli/run.js";

const entries = [
  [1, 0],
  [0, 2],
];
const dense = { serial: 1, family: "dense", params: { entries }, matrix: entries };

/** The file of the rows, and the path of what is made of them. */
function pathsFor(row) {
  const folder = folderWith({ rows: jsonLines(row) });
  return [join(folder, "rows"), join(folder, "out"), folder];
}

test.each([
  [{ problem: "generalized-eigenvalues", b: entries, expect: ["1", "infinity"] }, "b expect"],
  [{ problem: "riccati", b: entries, q: entries, r: entries, expect: entries }, "b expect q r"],
  [{ problem: "exp", t: 2, expect: entries }, "expect t"],
  [
    { problem: "lu", expect: { permutation: [0, 1], L: entries, U: entries } },
    "expect_L expect_U expect_permutation",
  ],
  [
    { problem: "eigenspaces", expect: [{ value: { re: "1", im: "1" }, multiplicity: 2, basis: entries }] },
    "expect_0_basis expect_0_multiplicity expect_0_value",
  ],
])("Matrix Market has every input and every part of the answer, %#", async (row, names) => {
  const [rows, out, scratch] = pathsFor({ ...dense, ...row });
  await writeMatrixMarket(rows, out, scratch, 2);
  const wanted = `${names} matrix`.split(" ").map((name) => `000001_${name}.mtx`);
  expect(
    readdirSync(out)
      .filter((name) => name.endsWith(".mtx"))
      .sort(),
  ).toEqual(wanted.sort());
});

test("a polynomial has its coefficients in place of a matrix", () => {
  const cwd = folderWith();
  lastbit("dataset polynomial --problem evaluate --count 1 --jobs 1 --format mtx --out d", { cwd });
  expect(readdirSync(join(cwd, "d"))).toEqual(
    expect.arrayContaining(["000001_params_coefficients.mtx", "000001_points.mtx", "000001_expect.mtx"]),
  );
});

const endsReal = { ...dense, problem: "eigenvalues", expect: [{ re: 1, im: 3 }, 2] };

test("stacked imaginary parts have the shape of the real ones", async () => {
  const [rows, , scratch] = pathsFor(endsReal);
  const stacks = await stacksOf(rows, scratch, 2, (values) => Buffer.from(`${values}`));
  const { shape, path } = stacks.find(({ name }) => name === "n2_expect_imag");
  expect([shape, readFileSync(path, "utf8")]).toEqual([[2], "3,0"]);
});

test("in CSV a real number among complex ones has the imaginary part 0", async () => {
  const [rows, out, scratch] = pathsFor(endsReal);
  await writeCsv(rows, out, scratch, 2);
  expect(readFileSync(out, "utf8")).toMatch(/,expect_imag_0,expect_imag_1\n.*,1,2,3,0\n$/);
});
