import { expect, test } from "vitest";
import { compute } from "../../../properties/index.js";
import { arrowhead, eigenvectors, expm, fromEntries, markovChain, stationary } from "../../../src/index.js";
import { expectClose, expectRefusal, transposed } from "../accuracy.js";

const RATES = [
  [0, 0.1, 0.2],
  [0.3, 0, 1e-20],
  [0.5, 0, 0],
];
const withRowSum = (total) => RATES.map((row, i) => row.with(i, total - (row[0] + row[1] + row[2])));

test("an arrowhead is recognised with its border in the middle", () => {
  const a = fromEntries([
    [1, 1e-30, 0],
    [1e-30, 5, 2],
    [0, 2, -3],
  ]);
  const swapped = eigenvectors(arrowhead([1, -3], [1e-30, 2], 5)).map(([x, y, z]) => [x, z, y]);
  expect(a.answer("eigenvectors").method).toBe("arrowhead");
  expectClose(eigenvectors(a), swapped, 2);
  expect(
    fromEntries([
      [1, 2, 3],
      [2, 1, 4],
      [3, 4, 1],
    ]).answer("eigenvalues").method,
  ).not.toBe("arrowhead");
});

test("the stationary vector reads no rounded diagonal", () => {
  for (const total of [0, 1])
    expect(stationary(fromEntries(withRowSum(total)))).toEqual(stationary(markovChain(RATES)));
  expectRefusal(
    () => stationary(fromEntries(withRowSum(0.5))),
    "unsupported",
    "do not all sum to 0 or all to 1",
  );
  expectRefusal(() => stationary(fromEntries(transposed(withRowSum(1)))), "unsupported", "transpose it");
});

test("the exponential takes the diagonal as it is, by rows or by columns", () => {
  const [a, b] = [Math.exp(-3), Math.exp(-6)];
  expectClose(
    expm(
      fromEntries([
        [-1, 0],
        [1, -2],
      ]),
      3,
    ),
    [
      [a, 0],
      [a - b, b],
    ],
    16,
  );
  expectClose(expm(fromEntries([[-700]])), [[Math.exp(-700)]], 1);
  const byColumns = [
    [-3e20, 1e20],
    [3e20, -1e20],
  ];
  expectClose(
    expm(fromEntries(byColumns)),
    [
      [0.25, 0.25],
      [0.75, 0.75],
    ],
    16,
  );
  expectRefusal(
    () =>
      expm(
        fromEntries([
          [0, -1],
          [1, 0],
        ]),
      ),
    "unsupported",
    "[0][1] is -1",
  );
  expectRefusal(
    () =>
      expm(
        fromEntries([
          [0, 1e9],
          [0, 0],
        ]),
      ),
    "unsupported",
    "half the digits",
  );
});

test("a rounded generator is pointed to its family, and an exact one is not", async () => {
  const notesOn = async (entries) =>
    (await compute({ family: "dense", params: { entries }, problem: "exp" })).accuracyNotes;
  expect(await notesOn(withRowSum(0))).toEqual([expect.stringContaining('"markov-chain"')]);
  expect(
    (await notesOn([
      [-1, 1],
      [2, -2],
    ])) ?? [],
  ).toEqual([]);
});
