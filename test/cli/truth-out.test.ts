import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readMatrix, truth } from "../../runner/index.js";
import { folderWith, lastbit } from "./run.js";

const dense = (entries, problem, fields = {}) => ({
  family: "dense",
  params: { entries },
  problem,
  ...fields,
});

const WIDE = dense(
  [
    [3, 0, 0],
    [0, 7, 0],
  ],
  "pseudoinverse",
);
const ROTATION = dense(
  [
    [1, -2],
    [2, 1],
  ],
  "eigenvalues",
);
const FORMATS = ["npy", "npz", "mat", "mtx", "csv"];

async function written(input, name) {
  const out = join(folderWith(), name);
  const [record] = await truth(input, { out });
  expect(record).toEqual({ family: input.family, problem: input.problem, out });
  return out;
}

test.each(FORMATS)("a .%s file holds the correctly rounded doubles, real or complex", async (extension) => {
  expect(await readMatrix(await written(WIDE, `x.${extension}`))).toEqual([
    [1 / 3, 0],
    [0, 1 / 7],
    [0, 0],
  ]);
  const inverse = dense(
    [
      [{ re: 0, im: 3 }, 1],
      [0, 1],
    ],
    "inverse",
  );
  expect(await readMatrix(await written(inverse, `z.${extension}`), { complex: true })).toEqual([
    [
      { re: 0, im: -1 / 3 },
      { re: 0, im: 1 / 3 },
    ],
    [0, 1],
  ]);
});

test("a value just past a tie is not rounded twice", async () => {
  const entry = `${2n ** 200n + 2n ** 147n + 1n}/${2n ** 200n}`;
  const [record] = await truth(dense([[entry]], "determinant"), { doubles: true });
  expect(record.expect).toBe(1 + 2 ** -52);
});

test.skipIf(spawnSync("python3", ["-c", "import scipy.io"]).status !== 0)(
  "NumPy and SciPy read them",
  async () => {
    const files = [
      await written(ROTATION, "x.npy"),
      await written(ROTATION, "x.mat"),
      await written(ROTATION, "x.csv"),
      await written(
        dense(
          [
            [2, 1],
            [0, 3],
          ],
          "lu",
        ),
        "x.npz",
      ),
      await written(
        dense(
          [
            [2, 1],
            [0, 3],
          ],
          "determinant",
        ),
        "x.npy",
      ),
    ];
    const script = `import sys, numpy as np, scipy.io
_, npy, mat, csv, npz, scalar = sys.argv
print(np.load(npy).tolist(), scipy.io.loadmat(mat)["eigenvalues"].tolist(), np.loadtxt(csv, complex).tolist())
print(np.load(npz)["U"].tolist(), np.load(scalar).tolist())`;
    expect(spawnSync("python3", ["-c", script, ...files], { encoding: "utf8" }).stdout).toBe(
      "[(1-2j), (1+2j)] [[(1-2j)], [(1+2j)]] [(1-2j), (1+2j)]\n[[2.0, 1.0], [0.0, 3.0]] 6.0\n",
    );
  },
);

test.each([
  ["x.txt", [WIDE], /must end in/],
  ["x.npy", [WIDE, WIDE], /one case and one problem/],
  ["x.npy", [dense([[2]], "lu")], /has the parts .* write .npz or .mat/],
])("%s is refused for what it cannot hold", async (name, cases, message) => {
  const out = join(folderWith(), name);
  await expect(truth(cases, { out })).rejects.toThrow(message);
  expect(existsSync(out)).toBe(false);
});

test.each(["1e400", "1e-310", "1e-400"])("an answer of %s is an error, and the old file stays", (entry) => {
  const cwd = folderWith({ "x.csv": "old" });
  const input = JSON.stringify(dense([[entry]], "determinant"));
  const { status, records } = lastbit("truth - --out x.csv", { cwd, input });
  expect([status > 0, records[0].error.code]).toEqual([true, "out-of-range"]);
  expect(readFileSync(join(cwd, "x.csv"), "utf8")).toBe("old");
});

test("digits do not go with doubles", async () => {
  await expect(truth(WIDE, { out: join(folderWith(), "x.npy"), digits: 40 })).rejects.toThrow(/digits/);
});
