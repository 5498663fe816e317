// The pins are never made again: stored baselines and datasets rely on them. A new shape needs a new version.
import { expect, test } from "vitest";
import { familyNames, loadFamily } from "../../../properties/catalogue/index.js";
import { LATEST_DRAWS, mathOf } from "../../../properties/generators/draws.js";
import { verify } from "../../../properties/index.js";
import { changedFamilies } from "./checksums.js";
import pins from "./pins.json";

test("every family is pinned in the latest version", () => {
  expect(familyNames().filter((name) => !pins[name]?.checksums[LATEST_DRAWS])).toEqual([]);
});

test("every problem with hard cases of its own is pinned in the classes", async () => {
  const { problems } = await loadFamily("dense");
  const pinned = pins["dense: hard cases"].subjects.split(" ");
  expect(Object.keys(problems).filter((name) => problems[name].hardCases && !pinned.includes(name))).toEqual(
    [],
  );
});

test("version 1 draws what release 0.1.0 drew", async () => {
  // Its pins are those of Node 20. Elsewhere only the families that owe nothing to the engine can be held to them.
  const isPinnedEngine = process.versions.node.startsWith("20.") && process.arch === "x64";
  const held = Object.entries(pins).filter(
    ([, { checksums, isPortable }]) =>
      checksums[1] && (isPinnedEngine || isPortable || checksums[1] === checksums[2]),
  );
  expect(await changedFamilies(Object.fromEntries(held), 1)).toEqual([]);
});

test("version 2 draws what it always has", async () => {
  expect(await changedFamilies(pins, 2)).toEqual([]);
});

test("the functions of version 2 are correctly rounded", () => {
  const { pow, hypot, log10, sin } = mathOf({ draws: 2 });
  expect([pow(10, 23), pow(1e8, -0.25), pow(2, 0.5), pow(7, -0)]).toEqual([1e23, 0.01, Math.SQRT2, 1]);
  expect([hypot(3 * 2 ** 700, 4 * 2 ** 700), hypot(), sin(0)]).toEqual([5 * 2 ** 700, 0, 0]);
  expect([1, 1e15, Number.POSITIVE_INFINITY].map(log10)).toEqual([0, 15, Number.POSITIVE_INFINITY]);
});

test("a report names its version, and one from the future is refused", async () => {
  const options = { problem: "determinant", runs: 2 };
  expect(await verify("hilbert", options)).toMatchObject([{ draws: LATEST_DRAWS }]);
  expect(await verify("hilbert", { ...options, draws: 1 })).toMatchObject([{ draws: 1 }]);
  await expect(verify("hilbert", { draws: LATEST_DRAWS + 1 })).rejects.toThrow(/draws must be at most/);
});

test("a tridiagonal Toeplitz matrix can be drawn in single precision", async () => {
  const options = { problem: "determinant", precision: "single", runs: 12, program: () => 0 };
  expect(await verify("tridiagonal-toeplitz", options)).toMatchObject([{ passed: false, runs: 12 }]);
});
