// What the functions of `lastbit` take: typed arrays, indices, any totally nonnegative structure, and stray options.
import { afterEach, describe, expect, test, vi } from "vitest";
import * as lastbit from "../../src/index.js";
import { expectClose, expectRefusal, times, transposed } from "./accuracy.js";

const { eigenvalues, eigenvectors, expand, hilbert, singularValues, singularVectors } = lastbit;

const nodes = [1, 2, 4];
const unit = [0.125, 0.5, 0.75];
const signs = [1, -1, 1];
const sdd = [
  [7, -1, -2],
  [-1, 9, -3],
  [-2, -3, 11],
];
const offDiagonal = sdd.map((row, i) => row.with(i, 0));
const tensor = [
  [
    [9, -1],
    [-1, -1],
  ],
  [
    [-1, -1],
    [-1, 7],
  ],
];
const recurrence = { r: [1, 1, 1], s: [3, 5], t: [1] };
const tridiagonal = { subdiagonal: [-1, -2], diagonal: [3, 5, 7], superdiagonal: [1, 3] };
const spaces = [lastbit.polynomialSpace(3, [0, 1])];
const net = [
  [1, 3],
  [2, 1],
  [5, 1],
];
const roots = [
  { re: 0, im: 0, multiplicity: 1 },
  { re: 1, im: 0, multiplicity: 1 },
];

/** Totally nonnegative matrices of order 3 that are no Bd. */
const CONVERTIBLE = {
  minMatrix: [nodes],
  maxMatrix: [[4, 2, 1]],
  newton: [nodes],
  newtonChangeOfBasis: [nodes],
  generalizedPascal: [3, 2, { weights: nodes }],
  generalizedSymmetricPascal: [3, 2],
  extendedPascal: [3, 2, 3],
  extendedSymmetricPascal: [3, 2, 3],
  latticePath: [3, 1, 2, 3],
  bidiagonal: [nodes, [3, 5]],
  tridiagonalToeplitz: [3, 5, 1, 2],
  signed: [hilbert(3), { rows: [-1, -1, -1], columns: [-1, -1, -1] }],
};

const WITH_SPECTRA = {
  ...CONVERTIBLE,
  vandermonde: [nodes],
  inverseBd: [hilbert(3)],
  kronecker: [hilbert(2), lastbit.pascal(2)],
  ddMMatrix: [offDiagonal, nodes, [1, 3, 1]],
  symmetricToeplitz: [7, [6, -4, 1]],
  preconditionedToeplitz: [7, [2, -1], [3, 1]],
  sparseTridiagonalToeplitz: [7, 2, 5, 1, 2],
  tau: [7, [6, -4, 1], [1, -1]],
  twoLevelToeplitz: [
    [2, 3],
    [
      [9, -1],
      [-2, 0],
    ],
  ],
  igaMass: [7, 2],
  igaStiffness: [7, 2],
  igaLaplacian: [7, 2],
  igaTensorLaplacian: [
    [3, 4],
    [1, 2],
  ],
};

const each = (names, ...args) => Object.fromEntries(names.split(" ").map((name) => [name, args]));

const WITH_LISTS = {
  ...WITH_SPECTRA,
  ...each("barycentricWeights bessel reverseBessel positivitySide", nodes),
  ...each("hermite jacobi", [2, 3, 5]),
  ...each("bernstein saidBall dp rationalMonomial", unit, nodes),
  ...each("cauchy cauchyInverse cauchySingularValues cauchyVandermonde generalizedVandermonde", nodes, nodes),
  ...each("dividedDifferences newtonCoefficientsWithBounds recursiveCollocation", nodes, [3, 7, 2]),
  ...each("bidiagonalCoordinates jacobiFromSpectrum tightPermutation", nodes, [3, 7, 2]),
  ...each(
    "normingConstantsFromChart tridiagonalFromChart spectralData singularValuesByBisection",
    nodes,
    [3, 7],
  ),
  ...each("bMatrix bNekrasov nekrasovZ", offDiagonal, nodes),
  ...each("bPiVector ddMMatrixFromEntries", sdd),
  ...each("inverseNormBound lcpBound singularValueBound", sdd, { pi: [0.25, 0.25, 0.25] }),
  ...each("tensorClasses tensorGuarantees rankOneSplit symmetricSplit", tensor, [0.5, 0.5]),
  ...each("tensorApply tensorForm", tensor, [3, 7]),
  ...each("controlPoints rationalControlPoints elevatedControlPoints", spaces, net),
  ...each("polynomialSpace trigonometricSpace hyperbolicSpace", 3, [0, 1]),
  ...each(
    "recurrenceMatrix recursiveTriangle recursiveTriangleEntries isRecurrenceTotallyNonnegative",
    recurrence,
  ),
  ...each("riordan riordanEntries riordanRecurrence", 4, [1, 3, 4], [2, 3]),
  ...each("signSkewTridiagonal tridiagonalLu tridiagonalLuCondition", tridiagonal),
  ...each("minor submatrix", hilbert(3), [0, 2], [1, 2]),
  bd: [sdd.map((row) => row.map(Math.abs))],
  bernsteinVandermonde: [unit],
  interpolate: [nodes, signs, [3, 7]],
  isRiordanRecurrenceAlwaysTotallyNonnegative: [
    [1, 3, 4],
    [2, 3],
  ],
  laguerre: [[-1, -2, -4]],
  matrixClasses: [sdd, [0.25, 0.25, 0.25]],
  mixedSpace: [roots, [0, 1]],
  nekrasovScaling: [sdd, { epsilons: [1, 1, 1] }],
  polynomialCollocation: [nodes, hilbert(3)],
  qLaguerre: [[-1, -2, -4], 0.5],
  rankRevealingSingularValues: [sdd, nodes, sdd],
  rBellCollocation: [nodes, 1, "second"],
  scale: [hilbert(3), { rows: nodes, columns: nodes }],
  schurPolynomial: [[2, 1], nodes],
  smallestHEigenvalue: [tensor],
  threeTermCollocation: [[5, 6, 9], [1, 1], [1]],
  threeTermThreshold: [[1, 1], [1]],
};

const made = (name, args) => Reflect.get(lastbit, name)(...args);

/** The narrowest typed array for each list, since that one would round the most if it were computed in. */
function typed(value) {
  if (Array.isArray(value)) {
    if (typeof value[0] !== "number") return value.map(typed);
    return (value.every(Number.isInteger) ? Int8Array : Float32Array).from(value);
  }
  if (value?.constructor !== Object || "transformation" in value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, typed(field)]));
}

const METHODS = {
  expand: [],
  decompositionRows: [],
  eigenvalues: [[2, 0]],
  multiply: [nodes],
  solve: [signs],
  leastSquares: [signs],
  minor: [
    [0, 1],
    [1, 2],
  ],
  basisValues: [[0, 0.25, 1]],
};

/** An answer, or what a structure answers when its lists pass through `convert`. */
function shown(answer, convert) {
  const offered = Object.entries(METHODS).filter(
    ([name, [list]]) => typeof answer[name] === "function" && !(list?.length === 3 && answer.rows > 3),
  );
  if (offered.length > 0) return offered.map(([name, args]) => answer[name](...args.map(convert)));
  return answer.spaces ? { ...answer, spaces: answer.spaces.length } : answer;
}

describe("typed arrays", () => {
  test.each(Object.entries(WITH_LISTS))("give %s the bits that arrays give", (name, args) => {
    expect(shown(made(name, args.map(typed)), typed)).toStrictEqual(shown(made(name, args), (list) => list));
  });

  test.each(["multiply", "solve", "leastSquares"])("are right-hand sides of %s", (name) => {
    for (const a of [hilbert(3), lastbit.minMatrix(nodes)])
      expect(made(name, [a, typed(signs)])).toStrictEqual(made(name, [a, signs]));
  });

  test("are not kept", () => {
    const x = Float64Array.from(nodes);
    const a = lastbit.minMatrix(x);
    x[0] = 0;
    expect(a.x).toStrictEqual(nodes);
  });
});

describe("indices", () => {
  const choices = [[2, 0], { indices: [2, 0] }, Int8Array.of(2, 0), { indices: Uint32Array.of(2, 0) }];

  test.each(Object.entries(WITH_SPECTRA))("choose among the values of %s", (name, args) => {
    const a = made(name, args);
    for (const operation of a.singularValues || name === "vandermonde"
      ? [eigenvalues, singularValues]
      : [eigenvalues]) {
      const all = operation(a);
      for (const choice of choices) {
        expectClose(operation(a, choice), [all[2], all[0]], 4);
        if (name !== "vandermonde") expect(a[operation.name](choice)).toStrictEqual(operation(a, choice));
      }
      expect(operation(a, [])).toEqual([]);
      expect([a, a].map(operation)).toStrictEqual([all, all]);
      expectRefusal(() => operation(a, { indices: [all.length] }), "invalid-input", "indices[0]");
    }
  });

  test("choose among vectors, and among the values of the other routes", () => {
    const a = hilbert(3);
    const answers = [
      (choice) => eigenvectors(a, choice),
      (choice) => eigenvectors(lastbit.tau(5, [2, -1]), choice),
      (choice) => lastbit.tridiagonalToeplitz(5, 1, -1, 2).complexEigenvalues(choice),
      (choice) => singularVectors(a, choice).left,
      (choice) => lastbit.preciseSingularValues(a, choice),
      (choice) => lastbit.cauchySingularValues(nodes, unit, choice),
      (choice) => lastbit.singularValuesByBisection(nodes, [1, 1], choice),
      (choice) => lastbit.rankRevealingSingularValues(sdd, nodes, sdd, choice),
      (choice) => eigenvalues(lastbit.signed(a, { rows: [-1, -1, -1] }), choice),
      (choice) => eigenvalues({ eigenvalues: () => [1, 2, 3] }, choice),
    ];
    for (const answer of answers) {
      const all = answer(undefined);
      for (const choice of choices) expect(answer(choice)).toStrictEqual([all[2], all[0]]);
    }
    for (const operation of [eigenvectors, singularVectors, lastbit.preciseSingularValues])
      expect([a].map(operation)).toStrictEqual([operation(a)]);
    expectRefusal(() => eigenvectors(a, 1), "invalid-input", "indices must be an array");
  });

  test("reach a value whose neighbours are too many, or out of range", () => {
    expectClose(
      eigenvalues(lastbit.tridiagonalToeplitz(1e12, 2, -1, -1), { indices: [0] }),
      (Math.PI / (1e12 + 1)) ** 2,
      8,
    );
    const a = lastbit.bd([
      [1e-200, 1e200],
      [1e200, 1e-200],
    ]);
    expectRefusal(() => eigenvalues(a), "out-of-range", "eigenvalues[0]");
    expectClose(eigenvalues(a, [1]), 1e200, 8);
  });
});

describe("a totally nonnegative structure", () => {
  const ON_A_BD = {
    ...each(
      "expand determinant scaledDeterminant inverse conditionInfinity rank pseudoinverse singularVectors",
    ),
    ...each("transpose jInverse inverseBd converse schurComplement preciseSingularValues signed"),
    ...each("multiply solve leastSquares", signs),
    ...each("chase prepend", 1, 2),
    ...each("minor submatrix", [0, 2], [0, 1]),
    scale: [{ rows: nodes }],
  };
  const numbers = (x) =>
    x.decompositionRows ? expand(x) : typeof x === "object" ? Object.values(x).flat(2) : x;

  test.each(Object.entries(CONVERTIBLE))("made by %s has every operation of a Bd", (name, args) => {
    const a = made(name, args);
    const [b, entries] = [a.toBd(), expand(a)];
    for (const [operation, rest] of Object.entries(ON_A_BD))
      expectClose(numbers(made(operation, [a, ...rest])), numbers(made(operation, [b, ...rest])), 64);
    expectClose(expand(lastbit.transpose(a)), transposed(entries), 16);
    expectClose(expand(lastbit.product(a, a)), times(entries, entries), 32);
    expectClose(expand(lastbit.kronecker(a, hilbert(1))), entries, 0);
    expect(lastbit.polynomialCollocation(nodes, a).toRows()).toEqual(
      lastbit.polynomialCollocation(nodes, b).toRows(),
    );
    const r = expand(lastbit.qr(a).r);
    expectClose(times(transposed(r), r), times(transposed(entries), entries), 32);
    if (name === "newtonChangeOfBasis")
      return expectRefusal(() => eigenvectors(a), "outside-domain", "multiple");
    const [[value], [x]] = [eigenvalues(a, [2]), eigenvectors(a, [2])];
    for (const [i, image] of lastbit.multiply(a, x).entries()) expect(image / value).toBeCloseTo(x[i], 14);
  });

  test("is told from one that is not, with the cause", () => {
    expectRefusal(() => lastbit.qr(lastbit.maxMatrix(nodes)), "outside-domain", "is negative");
    expectRefusal(() => lastbit.transpose(lastbit.inverseBd(hilbert(2))), "outside-domain", "nonnegative");
    expectRefusal(
      () => lastbit.qr(lastbit.tridiagonalToeplitz(3, 5, -1, 1)),
      "outside-domain",
      "nonnegative",
    );
  });

  test("has names that say what is meant", () => {
    const a = lastbit.minMatrix([1, 2, 2]);
    expect([a.isTotallyNonnegative(), a.isTotallyPositive(), lastbit.rank(a)]).toEqual([true, true, 2]);
    const rows = [
      [1, 1, 1],
      [1, 1, 0],
      [1, 0, 0],
    ];
    for (const b of [a, a.toBd(), lastbit.signed(a)])
      expect([b.decompositionRows(), b.toRows()]).toEqual([rows, rows]);
    expect(lastbit.tridiagonalToeplitz(3, 1, 1, 1).isTotallyNonnegative()).toBe(false);
  });
});

describe("an option with no effect", () => {
  afterEach(() => vi.restoreAllMocks());
  const a = hilbert(3);
  const toeplitz = lastbit.symmetricToeplitz(9, [2, -1]);

  test.each([
    ['"index"', (stray) => eigenvalues(a, stray), { index: [0] }],
    ["a number in place of { indices }", (stray) => singularValues(a, stray), 2],
    ["extra argument of solve", (stray) => lastbit.solve(a, signs, stray), { digits: 5 }],
    ["extra argument of rank", (stray) => lastbit.rank(a, stray), 1e-9],
    ["extra argument of qr", (stray) => lastbit.qr(a, stray), "full"],
    ["extra argument of eigenvalues", (stray) => eigenvalues(toeplitz, [0], stray), { method: "sampling" }],
    ['"levels" of the method "phase"', (levels) => toeplitz.eigenvalues([0], { levels }), 3],
    [
      '"levels" of the default method',
      (levels) => lastbit.igaLaplacian(9, 3).eigenvalues([0], { levels }),
      3,
    ],
    ['"t" of the method "varah"', (t) => lastbit.lcpBound(sdd, { method: "varah", t }), 0.25],
    ['"sigma"', (sigma) => lastbit.tridiagonalLu({ ...tridiagonal, sigma }), 1],
  ])("is named once, and changes nothing: %s", (named, run, stray) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const answer = run(undefined);
    expect(warn).not.toHaveBeenCalled();
    expect([run(stray), run(stray)]).toEqual([answer, answer]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(named)]]);
  });

  test("is not what list.map passes", () => {
    const warn = vi.spyOn(console, "warn");
    for (const name of "eigenvalues singularValues eigenvectors determinant inverse expand rank qr".split(
      " ",
    ))
      expect([a, a].map(Reflect.get(lastbit, name))[1]).toEqual(made(name, [a]));
    expect(warn).not.toHaveBeenCalled();
  });
});
