import { expect, test } from "vitest";
import { check, compute } from "../../../properties/index.js";
import { byElimination, eigenvalues, fromEntries, singularValues, solve } from "../../../src/index.js";
import { expectClose, expectRefusal, table } from "../accuracy.js";

const dense = (entries, problem, fields = {}) => ({
  family: "dense",
  params: { entries },
  problem,
  ...fields,
});
const hilbert = (n) => table(n, n, (i, j) => 1 / (i + j + 1));

test.each([
  [
    "dd-m-matrix",
    [
      [2, -1],
      [-1, 2],
    ],
  ],
  [
    "acyclic",
    [
      [0, 2, 0],
      [3, 1, 4],
      [0, 5, 0],
    ],
  ],
  [
    "diagonally-dominant",
    [
      [-2, 1, 1],
      [1, 3, 2],
      [1, 1, 2],
    ],
  ],
  [
    "diagonally-dominant",
    [
      [2, 9],
      [1, 9.5],
    ],
  ],
  ["elimination", hilbert(9)],
])("the library and compute both find %s", async (method, entries) => {
  const { result, ...provenance } = fromEntries(entries).answer("singularValues");
  expect(provenance).toMatchObject({ method, advice: [] });
  const computed = await compute(dense(entries, "singular-values"));
  expect(computed).toMatchObject({ result, chosenMethod: method });
  const { worst } = await check(computed);
  expect(worst * Number.EPSILON).toBeLessThan(provenance.errorBound);
});

test("a system in mixed units is solved in each component", () => {
  expectClose(
    solve(
      fromEntries([
        [1e150, 2e-150],
        [3e150, 1e-150],
      ]),
      [3, 4],
    ),
    [1e-150, 1e150],
    4,
  );
});

test("a refusal names its cause and the command that answers", () => {
  const refused = (entries, cause) =>
    expectRefusal(() => singularValues(fromEntries(entries)), "unsupported", cause);
  refused(
    table(3, 3, (i, j) => 3 * i + j + 1),
    "another rank",
  );
  refused(hilbert(14), "η = ");
  refused(
    table(30, 30, (i, j) => (i === j ? 1 : i < j ? -0.999 : 0)),
    "does not reveal its rank",
  );
  refused(hilbert(14), "lastbit truth FILE --problem singular-values");
  expectRefusal(
    () =>
      eigenvalues(
        fromEntries([
          [1, 2],
          [3, 1],
        ]),
      ),
    "unsupported",
    "[1][0] and [0][1] differ",
  );
});

test("the bound is offered where it is too large, and holds", async () => {
  const a = byElimination(hilbert(14));
  const { worst } = await check(dense(hilbert(14), "singular-values", { result: singularValues(a) }));
  expect(a.errorBound()).toBeGreaterThan(Math.max(worst, 256) * Number.EPSILON);
  expect(
    byElimination([
      [1, 2],
      [2, 4],
    ]).errorBound(),
  ).toBe(Number.POSITIVE_INFINITY);
});

test("a rounded Laplacian is named, whether it is answered or not", async () => {
  const rounded = ([a, b, c]) => [
    [a + b, -a, -b],
    [-a, a + c, -c],
    [-b, -c, b + c],
  ];
  for (const weights of [
    [0.1, 0.2, 0.7],
    [1, 1e-40, 3e-40],
  ]) {
    const { error, accuracyNotes } = await compute(dense(rounded(weights), "eigenvalues"));
    expect(error?.message ?? accuracyNotes.join()).toContain('the family "laplacian"');
  }
  expect(fromEntries(rounded([1, 2, 3])).answer("eigenvalues").advice).toEqual([]);
});

test("another program's solution is held to the claim of release 0.1.0, and that of compute to its own", async () => {
  const record = dense(
    [
      [1, 2],
      [3, 1],
    ],
    "solve",
    { rhs: [1, 3], result: [1, 1e-30] },
  );
  expect((await check(record)).passed).toBe(false);
  expect((await check({ ...record, chosenMethod: "elimination" })).passed).toBe(true);
});

test("the two vectors of a singular value turn apart only if it is 0", async () => {
  const passes = async (index, left, right) =>
    (
      await check(
        dense(
          [
            [2, 0],
            [0, 0],
          ],
          "singular-vectors",
          { indices: [index], result: { left: [left], right: [right] } },
        ),
      )
    ).passed;
  expect([await passes(1, [0, -1], [0, 1]), await passes(0, [-1, 0], [1, 0])]).toEqual([true, false]);
});

test("an answer that is accurate only normwise has no bound on its entries", () => {
  // The true solution is [0.3, 0], and the second component comes out near 1e-5.
  const solved = fromEntries([
    [1, 1],
    [1, 1 + 2 ** -40],
  ]).answer("solve", [0.3, 0.3]);
  expect(solved.errorBound).toBeUndefined();
  expect(solved.advice).toEqual([expect.stringContaining("‖A⁺‖‖rhs‖/‖x‖")]);
  const arrow = fromEntries([
    [1, 1e-20],
    [1e-20, 2],
  ]).answer("eigenvectors");
  expect(arrow).toMatchObject({ method: "arrowhead", errorBound: expect.any(Number), advice: [] });
});

test("the minors of a singular matrix of small integers stay short", () => {
  const n = 48;
  const entry = (i, j) => (Math.floor(Math.sqrt(2 + i * n + j) * 1e6) % 5) - 2;
  expect(fromEntries(table(n, n, (i, j) => entry(i % (n - 1), j))).rank()).toBe(n - 1);
});
