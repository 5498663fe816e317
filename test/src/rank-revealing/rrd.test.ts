import { describe, expect, test } from "vitest";
import { check, verify } from "../../../properties/index.js";
import * as lastbit from "../../../src/index.js";
import { arenaFor } from "../../../src/rank-revealing/arena.js";
import { uncertaintyOf } from "../../../src/rank-revealing/sources/error-bound.js";
import { eliminated } from "../../../src/rank-revealing/sources/pivoting.js";
import { plainElimination } from "../../../src/rank-revealing/sources/plain-elimination.js";
import { PreciseComplement } from "../../../src/rank-revealing/sources/precise-complement.js";
import { expectClose, expectRefusal, range, table } from "../accuracy.js";

const { cauchyLike, determinant, diagonallyDominant, eigenvalues, eigenvectors, graded, laplacian } = lastbit;
const { leastSquares, rank, rrd, singularValues, singularVectors, solve } = lastbit;

const noise = (i, j) => Math.sin(1 + 7 * i * i + 3 * j * j + i * j);
const scales = (n, decades, shift = 0) =>
  range(n).map((i) => 10 ** Math.round(decades * noise(i, n + shift)));

async function expectClaimKept(family, params, problem, fields = {}) {
  const { error, passed, unclaimed, reason } = await check({ family, params, problem, ...fields });
  expect({ error, passed, unclaimed, reason }).toEqual({ passed: true });
}

describe("the shared operations", () => {
  const hadamard = [
    [1, 1],
    [1, -1],
  ];
  const a = rrd(hadamard, [1e-200, -1e200]);

  test("take an Rrd", () => {
    expectClose(singularValues(a), [2e200, 2e-200], 4);
    expectClose(eigenvalues(a), [-2e200, 2e-200], 4);
    expectClose(eigenvectors(a, [1]), [[Math.SQRT1_2, Math.SQRT1_2]], 4);
    expectClose(singularVectors(a, [0]).left, [[-Math.SQRT1_2, Math.SQRT1_2]], 4);
    expectClose([determinant(a), ...solve(a, [1, 1])], [-4, 5e199, 5e199], 8);
    expect(rank(a)).toBe(2);
  });

  test("give the shortest solution where the rank is not full", () => {
    const singular = rrd(hadamard, [1, 0]);
    expectClose(leastSquares(singular, [3, 1]), [1, 1], 4);
    expectClose(eigenvectors(singular, [0]), [[Math.SQRT1_2, -Math.SQRT1_2]], 4);
    expectRefusal(() => solve(singular, [3, 1]), "singular", "its rank 1");
    expect([determinant(singular), solve(rrd([[2]], [3]), [0])]).toEqual([0, [0]]);
  });

  test("refuse what has no answer, or none in range", () => {
    expectRefusal(
      () =>
        eigenvalues(
          rrd(
            hadamard,
            [1, 2],
            [
              [1, 0],
              [0, 1],
            ],
          ),
        ),
      "unsupported",
      "transpose of left",
    );
    expectRefusal(() => eigenvectors(rrd(hadamard, [1, 1])), "outside-domain", "eigenvalue 0 is multiple");
    expectRefusal(
      () =>
        rank(
          rrd(
            [
              [1, 1],
              [1, 1],
            ],
            [1, 2],
          ),
        ),
      "outside-domain",
      "ill conditioned",
    );
    expectRefusal(() => singularValues(rrd(hadamard, [1e308, 1])), "out-of-range", "2.0e+308");
    expectRefusal(() => solve(rrd(hadamard, [1e-300, 1]), [1e300, 0]), "out-of-range", "the solution");
  });
});

describe("the whole range", () => {
  const core = table(4, 4, (i, j) => noise(Math.min(i, j), Math.max(i, j)));
  const offDiagonal = [
    [0, 1e300, -5e-324],
    [1e300, 0, 3e-300],
    [-5e-324, 3e-300, 0],
  ];

  test.each([
    ["graded", { left: [1e150, 1e-150, 1, 3e-70], core }, "eigenvalues"],
    [
      "graded",
      { left: [1e300, 5e-324, 1e-300, 1], core, right: [1e300, 1e-10, 1e290, 1e-310] },
      "scaled-determinant",
    ],
    ["graded", { left: [1e300, 1e-300, 1, 7], core, right: [1, 1, 1, 1] }, "singular-vectors"],
    ["diagonally-dominant", { offDiagonal, margins: [1e-290, 0, 1e-310] }, "eigenvalues"],
    [
      "laplacian",
      {
        edges: [
          [0, 1, 1e300],
          [1, 2, 1e-300],
          [0, 2, -5e-324],
        ],
      },
      "scaled-determinant",
    ],
    ["cauchy", { x: [1.7e308, -3e-310], y: [1.7e308, 5e-324], left: [1e300, 1e-300] }, "singular-values"],
    ["vandermonde", { nodes: [-1e150, 5e-324, 1e-300] }, "singular-values"],
    [
      "dense",
      {
        entries: [
          [1e300, 1e-310, 2],
          [3, 1e-300, 5e-324],
          [1e-20, 2e-300, 1e-150],
        ],
      },
      "singular-values",
    ],
  ])("%s: %j, %s", (family, params, problem) => expectClaimKept(family, params, problem));

  test.each(["implicit-jacobi", "rank-revealing"])("%s", (method) =>
    expectClaimKept("rrd", { left: core, diagonal: [1e300, -1e300, 1e-300, -1] }, "eigenvalues", { method }),
  );
});

describe("the kernel", () => {
  const matrix = (m, n, decades) => ({
    left: scales(m, decades),
    core: table(m, n, noise),
    right: scales(n, decades, 1),
  });

  test.each([
    [25, 25],
    [31, 24],
    [24, 27],
  ])("finds the pivots and the bound of the scalar code at %i×%i", (m, n) => {
    const given = matrix(m, n, 20);
    const [{ diagonal, left, right }, uncertainty] = plainElimination(given);
    const scalar = eliminated(new PreciseComplement(given));
    expect([left.pivots, right.pivots]).toEqual([scalar.left.pivots, scalar.right.pivots]);
    expectClose(
      ...[diagonal, scalar.diagonal].map((pivots) => pivots.map((pivot) => pivot.nearestDouble())),
      1,
    );
    expectClose(Object.values(uncertainty), Object.values(uncertaintyOf(scalar)), 1e6);
  });

  test("keeps the claims, and so does the scalar code where the range is too wide for it", async () => {
    expect([arenaFor(24, []) === undefined, plainElimination(matrix(24, 24, 70)) === undefined]).toEqual([
      false,
      true,
    ]);
    await expectClaimKept("graded", matrix(27, 25, 5), "singular-values");
    await expectClaimKept("graded", matrix(24, 24, 70), "scaled-determinant");
    const core = table(25, 25, (i, j) => noise(Math.min(i, j), Math.max(i, j)));
    await expectClaimKept("graded", { left: scales(25, 5), core }, "eigenvalues");
  });

  test("gives vectors that go with their values", () => {
    const { core } = matrix(27, 25, 0);
    const a = lastbit.fromEntries(core);
    const [values, { left, right }] = [singularValues(a), singularVectors(a)];
    const rebuilt = (i, j) => values.reduce((sum, value, k) => sum + left[k][i] * value * right[k][j], 0);
    expect(Math.max(...table(27, 25, (i, j) => Math.abs(rebuilt(i, j) - core[i][j])).flat())).toBeLessThan(
      1e-13,
    );
  });
});

describe("the sources", () => {
  test("a Laplacian has one exact zero for each balanced part", () => {
    const triangle = (weight) => [
      [0, 1],
      [1, 2],
      [0, 2, weight],
    ];
    expectClose(eigenvalues(laplacian(4, triangle(1))), [0, 0, 3, 3], 4);
    expectClose(eigenvalues(laplacian(3, triangle(-1))), [1, 1, 4], 4);
    expectClose(
      eigenvalues(
        lastbit.laplacianFromWeights([
          [0, 3],
          [3, 0],
        ]),
      ),
      [0, 6],
      4,
    );
  });

  test("symmetry is decided exactly", () => {
    expectClose(eigenvalues(cauchyLike([3, 1, 2], [2, 0, 1])), eigenvalues(lastbit.hilbert(3)), 16);
    expectClose(
      eigenvalues(
        graded(
          [1, 2],
          [
            [1, 2],
            [1, 0.5],
          ],
          [2, 2],
        ),
      ),
      [-2, 6],
      4,
    );
    expectRefusal(
      () => eigenvalues(cauchyLike([1, 2], [0, 1 + 2 ** -52])),
      "unsupported",
      "[1][0] and [0][1]",
    );
  });

  test("the inputs are copied", () => {
    const core = [
      [2, 1],
      [1, 2],
    ];
    const all = [graded([1, 1], core), lastbit.fromEntries(core), lastbit.byElimination(core)];
    core[0][0] = 7;
    expect(all.map((a) => determinant(a))).toEqual([3, 3, 3]);
  });

  test("bad parameters are named", () => {
    const hollow = [
      [0, 1],
      [2, 0],
    ];
    expectRefusal(
      () => laplacian(2, [[1, 2]]),
      "invalid-input",
      "edges[0][1] must be an integer from 0 to 1",
    );
    expectRefusal(
      () =>
        laplacian(2, [
          [0, 1],
          [1, 0],
        ]),
      "invalid-input",
      "edges[0] and edges[1] both join 0 and 1",
    );
    expectRefusal(() => laplacian(2, [[1, 1]]), "invalid-input", "to itself");
    expectRefusal(() => laplacian(1001, []), "too-large", "1000");
    expectRefusal(() => lastbit.laplacianFromWeights(hollow), "invalid-input", "symmetric");
    expectRefusal(() => diagonallyDominant(hollow, [0, -1]), "outside-domain", "margins[1]");
    expectRefusal(() => diagonallyDominant(hollow, [0, 1], [1, 2]), "outside-domain", "signs[1]");
    expectRefusal(() => graded([1, Number.NaN], hollow), "invalid-input", "left[1]");
  });
});

test("fill that cancels exactly leaves no noise to outweigh a steep grading", async () => {
  const core = [
    [0, 0, 0, 0, 1],
    [0, 3, 7, 0, 1],
    [0, 7, 0, 0, 0],
    [0, 0, 0, 1, 1],
    [1, 1, 0, 1, 0],
  ];
  const params = { left: [1, 3e60, 7e40, 1, 1e39], core };
  expect(
    uncertaintyOf(eliminated(new PreciseComplement({ ...params, right: params.left }))).perturbation,
  ).toBeGreaterThan(1);
  await expectClaimKept("graded", params, "eigenvalues");
  expect(
    rank(
      graded(
        [1, 1e-50, 3],
        [
          [1, 3, 0],
          [0, 7, 1],
          [1, 10, 1],
        ],
      ),
    ),
  ).toBe(2);
});

test("the vectors of a zero singular value are judged without long numbers", async () => {
  const x = [0.1, 0.46, 2.37, -2.6, 0.57, -0.35, 2.85, 1.78, -1.43, 1.24];
  const y = [2.33, -0.32, 0.5, 0.26, 0.86, 0.33, 2.33, 0.94, 1.83, -3.5];
  const record = { family: "cauchy", params: { x, y }, problem: "singular-vectors", indices: [9] };
  expect(await check(record, { limits: { bits: 2048 } })).toMatchObject({ passed: true });
});

test("a matrix of weights that is given as edges is told where it goes", async () => {
  const edges = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => Number(i !== j)));
  const { error } = await check({ family: "laplacian", params: { edges }, problem: "eigenvalues" });
  expect(error.message).toContain('has 4 entries; a matrix of weights goes in "weights"');
});

test.each([
  ["graded", { problem: "eigenvalues", measure: "backward" }],
  ["rrd", { problem: "eigenvalues", measure: "backward" }],
  ["diagonally-dominant", { problem: "eigenvalues", measure: "backward" }],
  ["diagonally-dominant", { problem: "eigenvalues", ranges: { offDiagonal: [1, 2] } }],
  ["markov-chain", { problem: "stationary", ranges: { offDiagonal: [1, 2] } }],
])("%s with %j is drawn inside its domain", async (family, options) => {
  expect(await verify(family, { runs: 8, maxOrder: 4, ...options })).toMatchObject([
    { passed: true, runs: 8 },
  ]);
});
