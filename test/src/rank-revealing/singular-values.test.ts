import { test } from "vitest";
import {
  cauchySingularValues,
  hilbert,
  rankRevealingSingularValues,
  singularValues,
} from "../../../src/index.js";
import { expectClose, expectRefusal, range, table } from "../accuracy.js";

test("orthogonal factors give back the magnitudes of the diagonal, and zeros past the rank", () => {
  const left = [
    [0.6, 0.8],
    [0.8, -0.6],
    [0, 0],
  ];
  const right = [
    [0, 1, 0, 0],
    [0.6, 0, 0.8, 0],
  ];
  expectClose(rankRevealingSingularValues(left, [1e-300, -1e300], right), [1e300, 1e-300, 0], 4);
});

test("factors that hide the rank are refused", () => {
  const [flat, identity] = [
    [
      [1, 1],
      [1, 1],
    ],
    [
      [1, 0],
      [0, 1],
    ],
  ];
  expectRefusal(
    () => rankRevealingSingularValues(flat, [1, 2], identity),
    "outside-domain",
    "ill conditioned",
  );
  expectRefusal(
    () => rankRevealingSingularValues(identity, [1, 2], flat),
    "outside-domain",
    "ill conditioned",
  );
  expectRefusal(() => rankRevealingSingularValues(identity, [1], identity), "invalid-input", "left[0]");
});

test("the Hilbert matrix keeps its singular values when shuffled and negated", () => {
  const x = range(20).map((i) => -((7 * i) % 20));
  const y = range(20).map((j) => -1 - ((3 * j) % 20));
  expectClose(cauchySingularValues(x, y), singularValues(hilbert(20)), 32);
});

test("a repeated node gives an exact zero, and a pole is refused", () => {
  expectClose(cauchySingularValues([1, 1], [0, -2]), [2, 0], 2);
  expectRefusal(() => cauchySingularValues([1, 2], [0, -2]), "outside-domain", "x[1] + y[1]");
});

test.each([3, 24])("a sweep that only swaps rows is not the last, at order %i", (n) => {
  const corner = [
    [2, 0, 0],
    [0, 2, 0],
    [0, 2, 2],
  ];
  const identity = table(n, n, (i, j) => Number(i === j));
  const right = table(n, n, (i, j) => corner[i]?.[j] ?? identity[i][j]);
  const values = rankRevealingSingularValues(identity, new Array(n).fill(1), right, [0, 1, 2]);
  expectClose(values, [Math.sqrt(5) + 1, 2, Math.sqrt(5) - 1], 4);
});
