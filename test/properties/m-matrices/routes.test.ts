import { expect, test } from "vitest";
import { LastbitError } from "../../../core/error.js";
import { EXACT } from "../../../properties/catalogue/declarations/claim.js";
import { ddMStructure } from "../../../properties/catalogue/m-matrices/structure.js";
import { structureRoutes } from "../../../properties/catalogue/matrix/structures.js";
import { check, compute } from "../../../properties/index.js";

const dense = (entries, problem) => ({ family: "dense", params: { entries }, problem });

test("a dense matrix with no accurate route says why, and points to truth", async () => {
  const { error } = await compute(
    dense(
      [
        [1, 2],
        [3, 6],
      ],
      "inverse",
    ),
  );
  expect(error.code).toBe("unsupported");
  expect(error.message).toMatch(/not a diagonally dominant M-matrix \(entries\[0\]\[1\].*"truth"/);
});

test("with several structures, the first that fits answers under its own claim", () => {
  const scalar = {
    name: "scalar",
    description: "of order 1",
    recognise: (entries) => {
      if (entries.length > 1) throw new LastbitError("outside-domain", "it is larger");
      return entries[0][0];
    },
    algorithms: { determinant: { compute: (entry) => entry, claim: EXACT } },
    shapes: {},
  };
  const { recognised } = structureRoutes([scalar, ddMStructure]).methods.determinant;
  const route = (entries) => {
    const names = [];
    const result = recognised.compute({ entries }, {}, (name) => names.push(name));
    return [result, ...names, recognised.claim.allowance({ n: 2, params: { entries } }).epsilons];
  };
  expect(route([[-3]])).toEqual([-3, "scalar", 0]);
  expect(
    route([
      [2, -1],
      [-1, 2],
    ]),
  ).toEqual([3, "dd-m-matrix", 16]);
  expect(() =>
    route([
      [0, 1],
      [1, 0],
    ]),
  ).toThrow(/it is larger.*M-matrix/);
});

test("factors are judged for their own permutation only where the pivots nearly tie", async () => {
  const swapped = (rowSums) => {
    const first = 1 + rowSums[1];
    const result = {
      permutation: [1, 0],
      L: [
        [1, 0],
        [-1 / first, 1],
      ],
      D: [first, 1 + rowSums[0] - 1 / first],
      U: [
        [1, -1 / first],
        [0, 1],
      ],
    };
    const params = {
      offDiagonal: [
        [0, -1],
        [-1, 0],
      ],
      rowSums,
    };
    return check({ family: "dd-m-matrix", params, problem: "ldu", pivoting: "diagonal", result });
  };
  expect((await swapped([1 + 2 ** -52, 1])).passed).toBe(true);
  expect((await swapped([2, 1])).reason).toContain("permutation");
});

test("Cauchy nodes choose their route", async () => {
  const cauchy = (x) => ({ family: "cauchy", params: { x, y: [0, 1, 5] }, problem: "singular-values" });
  expect((await compute(cauchy([1, 2, 3]))).chosenMethod).toBe("bd");
  expect(await check(await compute(cauchy([3, -2, 1])))).toMatchObject({
    chosenMethod: "rank-revealing",
    passed: true,
  });
});
