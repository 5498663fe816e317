import fc from "fast-check";
import { expect, test } from "vitest";
import { Matrix } from "../../../oracle/matrix.js";
import { matrixClasses as exactClasses } from "../../../oracle/matrix-classes/classes.js";
import { Rational } from "../../../oracle/numbers/real.js";
import {
  bPiVector,
  inverseNormBound,
  lcpBound,
  matrixClasses,
  nekrasovScaling,
  singularValueBound,
} from "../../../src/index.js";
import { expectClose, expectRefusal, table } from "../accuracy.js";

const smallIntegers = fc
  .integer({ min: 1, max: 4 })
  .chain((n) =>
    fc.tuple(
      ...table(n, n, (i, j) => fc.integer(i === j ? { min: 0, max: 6 } : { min: -3, max: 2 })).map((row) =>
        fc.tuple(...row),
      ),
    ),
  );

const IMPLICATIONS = [
  "sdd dd",
  "sdd nekrasov",
  "nekrasov h",
  "m h",
  "m mb",
  "b bNekrasov",
  "bNekrasov mb",
  "mb p",
  "b bPi",
  "bPi p",
];

test("the oracle's classes nest as the theorems say, and doubles agree with it on every tie", () => {
  fc.assert(
    fc.property(smallIntegers, (a) => {
      const classes = exactClasses(Matrix.fromRows(a.map((row) => row.map((x) => Rational.of(x)))));
      const broken = IMPLICATIONS.map((pair) => pair.split(" ")).filter(
        ([from, to]) => classes[from] && !classes[to],
      );
      expect(broken).toEqual([]);
      expect(matrixClasses(a)).toEqual(classes);
    }),
    { numRuns: 300 },
  );
});

test("an ulp decides, where plain sums would round it away", () => {
  const row = (last) => [
    [1, -(2 ** -60), last],
    [-1, 1, 0],
    [-1, 0, 1],
  ];
  expect(matrixClasses(row(-1))).toMatchObject({ z: true, dd: false, m: false, p: false });
  expect(matrixClasses(row(2 ** -53 - 1))).toMatchObject({ dd: true, sdd: false, m: true, p: true });
});

test("a large Laplacian is told from a nonsingular one without elimination", () => {
  const path = (end) =>
    table(60, 60, (i, j) =>
      i === j ? (i === 0 ? 0.1 : i === 59 ? end : 0.2) : Math.abs(i - j) === 1 ? -0.1 : 0,
    );
  expect([matrixClasses(path(0.1)).m, matrixClasses(path(0.2)).m]).toEqual([false, true]);
});

test("a search for a P-matrix past its limit is refused", () => {
  const blocks = table(24, 24, (i, j) =>
    i >> 1 === j >> 1
      ? [
          [1, 9],
          [-1, 1],
        ][i % 2][j % 2]
      : 0,
  );
  expectRefusal(() => matrixClasses(blocks), "too-large", "limit of 22");
});

test("a bound stays accurate at a margin of one ulp, and is rounded outward", () => {
  expect(
    inverseNormBound(
      [
        [1 + 2 ** -52, -1],
        [0, 1],
      ],
      { method: "varah" },
    ).value,
  ).toBe(2 ** 52);
  expect(inverseNormBound([[3]]).value).toBe(1 / 3 + 2 ** -54);
  expect(singularValueBound([[3]]).value).toBeLessThanOrEqual(3);
});

test("the default is the best bound, by name", () => {
  const k = 1000;
  const a = [
    [k, 2 - k, -1],
    [-k, k, 0],
    [-k, -1 / k, k],
  ];
  expect(inverseNormBound(a).method).toBe("comparison");
  expect(lcpBound(a).method).toMatch(/^scaled/);
  expectClose(lcpBound(a, { method: "comparison" }).value, (2 * k ** 3 + 2 * k) / (k * k - 1), 64);
});

test("the bound of the 1-norm is that of the transpose", () => {
  const a = [
    [4, 3],
    [0, 8],
  ];
  expect([undefined, 1].map((norm) => inverseNormBound(a, { method: "varah", norm }).value)).toEqual([
    1, 0.25,
  ]);
});

test("the scaling keeps a margin where the published rule leaves none", () => {
  expect(
    nekrasovScaling([
      [1, 0],
      [1, 1],
    ]),
  ).toEqual([0.25, 0.5]);
});

const identity = [
  [1, 0],
  [0, 1],
];

test.each([
  [
    () =>
      inverseNormBound([
        [1, 2],
        [2, 1],
      ]),
    "outside-domain",
    "no bound applies",
  ],
  [
    () =>
      inverseNormBound(
        [
          [2, 1],
          [4, 1],
        ],
        { method: "gao" },
      ),
    "outside-domain",
    "row 1",
  ],
  [() => inverseNormBound(identity, { method: "magic" }), "invalid-input", "varah"],
  [() => inverseNormBound(identity, { method: "b-pi", pi: [0.75, 0.5] }), "outside-domain", "this pi"],
  [() => inverseNormBound([[1e-310]]), "out-of-range", "the bound"],
  [() => lcpBound([[-1]]), "outside-domain", "entries[0][0]"],
  [() => nekrasovScaling(identity, { t: 1 }), "outside-domain", "t must"],
  [() => nekrasovScaling(identity, { t: 0.5, epsilons: [1, 1] }), "invalid-input", "t must"],
  [() => nekrasovScaling(identity, { epsilons: [0, 1] }), "outside-domain", "row 0"],
  [
    () =>
      bPiVector([
        [1, 2],
        [2, 1],
      ]),
    "outside-domain",
    "any π",
  ],
  [() => matrixClasses([[1, 2]]), "invalid-input", "square"],
])("refusal %#", expectRefusal);
