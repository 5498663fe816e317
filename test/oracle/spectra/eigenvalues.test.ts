import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withLimits } from "../../../oracle/limits.js";
import { Matrix } from "../../../oracle/matrix.js";
import { binomial } from "../../../oracle/numbers/combinatorics.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { partsOf } from "../../../oracle/spectra/eigenvalues.js";
import {
  characteristicPolynomial,
  distinctEigenvalues,
  eigenvalues,
  singularValues,
  spectralCondition,
} from "../../../oracle/spectra/index.js";
import { inOvertime } from "../overtime.js";
import {
  blockDiagonal,
  counted,
  diagonalRows,
  digits,
  disguised,
  jordan,
  matrix,
  near,
  range,
  real,
  reflector,
  root,
  rotation,
  squares,
  tabulated,
  times,
  tridiagonal,
} from "./fixtures.js";

const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe("identities", () => {
  test("the eigenvalues sum to the trace and multiply to the determinant, and a similarity keeps them", () => {
    const property = fc.property(squares(6), (rows) => {
      const values = eigenvalues(matrix(rows));
      expect(digits(eigenvalues(matrix(disguised(rows))))).toEqual(digits(values));
      const parts = values.map(partsOf).map(({ re, im }) => [near(re), near(im)]);
      const size = parts.reduce((sum, [re]) => sum.plus(re.abs()), Rational.ZERO);
      const excess = parts.reduce((sum, [re], i) => sum.plus(re).minus(rows[i][i]), Rational.ZERO);
      expect(excess.abs().compare(size.scaled(-190))).toBeLessThanOrEqual(0);
      const square = parts.reduce(
        (product, [re, im]) => product.times(re.pow(2).plus(im.pow(2))),
        Rational.ONE,
      );
      const exact = characteristicPolynomial(matrix(rows))[0].exact().pow(2);
      expect(square.minus(exact).abs().compare(exact.scaled(-190))).toBeLessThanOrEqual(0);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("Pascal's spectrum is its own reciprocal, with an exact 1 in the middle", () => {
    const a = tabulated(15, (i, j) => binomial(i + j, i));
    const values = eigenvalues(a);
    expect(digits(values.map((x) => Rational.ONE.over(near(x))))).toEqual(digits(singularValues(a)));
    expect(values.map((x) => x.exact()?.toString()).filter(Boolean)).toEqual(["1"]);
  });

  test("a known Jordan form gives its eigenvalues with their multiplicities", () => {
    const blocks = fc.array(fc.tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: 1, max: 3 })), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.property(blocks, (list) => {
      const a = matrix(disguised(blockDiagonal(list.map(([k, size]) => jordan(`${k}/3`, size)))));
      const sizeOf = (k) => list.reduce((sum, [value, size]) => sum + (value === k ? size : 0), 0);
      const expected = [-2, -1, 0, 1, 2].filter(sizeOf).map((k) => [digits(`${k}/3`), sizeOf(k)]);
      expect(counted(distinctEigenvalues(a))).toEqual(expected);
    });
    fc.assert(property, { numRuns: 30 });
  });

  test("non-real values are ordered by real and then imaginary part, and zero parts are exact", () => {
    const a = matrix(
      disguised(blockDiagonal([rotation(1, 2), rotation(0, 3), rotation(1, 2), [[1]], rotation(1, "1e-40")])),
    );
    const expected = [
      [0, -3, 1],
      [0, 3, 1],
      [1, -2, 2],
      [1, "-1e-40", 1],
      [1, 0, 1],
      [1, "1e-40", 1],
      [1, 2, 2],
    ];
    expect(counted(distinctEigenvalues(a))).toEqual(
      expected.map(([re, im, count]) => [digits(im ? { re, im } : re), count]),
    );
  });
});

describe("ties and exact values", () => {
  const q = reflector([1, 2, 4]);
  const spectrum = ["-0.35", "0.25", real("0.25").plus(real("1e-80"))];
  const rounded = ["-4e-1", "2e-1", "3e-1"];

  test("a tie goes to even, and a value next to it does not", () => {
    const symmetric = matrix(times(times(q, diagonalRows(spectrum)), q));
    expect(digits(eigenvalues(symmetric), 1)).toEqual(rounded);
    expect(digits(singularValues(symmetric), 1)).toEqual(["4e-1", "3e-1", "2e-1"]);
    expect(digits(eigenvalues(matrix(disguised(diagonalRows(spectrum)))), 1)).toEqual(rounded);
    const blocks = blockDiagonal([disguised(diagonalRows(spectrum)), [["0.25"]]]);
    expect(digits(eigenvalues(matrix(blocks)), 1)).toEqual(["-4e-1", "2e-1", "2e-1", "3e-1"]);
  });

  test("both parts of a non-real value can tie", () => {
    const a = matrix(disguised(blockDiagonal([rotation("0.45", "0.15"), [[7]]])));
    expect(digits(eigenvalues(a, { digits: 1 })[1], 1)).toEqual({ re: "4e-1", im: "2e-1" });
  });

  test("rational values are exact, and others are not", () => {
    const exact = (values) => values.map((x) => x.exact()?.toString());
    expect(exact(eigenvalues(tridiagonal(["1/3", "1/3", "1/3"], [1, 1])))).toEqual([
      undefined,
      "1/3",
      undefined,
    ]);
    expect(exact(singularValues(matrix([["3/7", "4/7"]])))).toEqual(["5/7"]);
    expect(
      exact(
        characteristicPolynomial(
          matrix([
            [1, "1/2"],
            [3, 4],
          ]),
        ),
      ),
    ).toEqual(["5/2", "-5", "1"]);
  });
});

test("the spectral condition number is the ratio of the extreme singular values", () => {
  const a = matrix(times(reflector([1, 2, 4]), diagonalRows([3, "-1e-50", 7])));
  expect(digits(spectralCondition(a))).toBe(digits("7e50"));
  expect(() => spectralCondition(tabulated(3, () => 1))).toThrow(failure("singular", "least singular value"));
});

describe("band matrices", () => {
  test("are not filled in, even when given as full ones past the limit for those", () => {
    // The square of the second difference has the squares of its eigenvalues, and 2² is one of them.
    const n = 401;
    const a = tabulated(
      n,
      (i, j) => ([6, -4, 1][Math.abs(i - j)] ?? 0) - (i === j && i % (n - 1) === 0 ? 1 : 0),
    );
    const indices = [0, 200];
    const roots = eigenvalues(tridiagonal(Array(n).fill(2), Array(n).fill(-1)), { indices });
    const values = eigenvalues(a, { indices });
    expect(digits(values)).toEqual(digits(roots.map((x) => near(x).pow(2))));
    expect(values[1].equals(real(4))).toBe(true);
  });

  test("an unreduced tridiagonal matrix has simple eigenvalues, and two copies of it have double ones", () => {
    const diagonal = range(41).map((i) => Math.abs(i - 20));
    const multiplicities = (a) => distinctEigenvalues(a).map(({ multiplicity }) => multiplicity);
    expect(multiplicities(tridiagonal(diagonal, Array(40).fill(1)))).toEqual(Array(41).fill(1));
    const twice = tridiagonal(
      [...diagonal, ...diagonal],
      range(81).map((i) => (i === 40 ? 0 : 1)),
    );
    expect(multiplicities(twice)).toEqual(Array(41).fill(2));
  });
});

describe("irrational entries", () => {
  test("give the digits of the same matrix with rational ones, on every route", () => {
    const entry = (i, j) => 1 + ((3 * i * i + 5 * j + i * j * j + (i === j ? 2 * i : 0)) % 7);
    const shapes = [
      [entry],
      [(i, j) => entry(Math.max(i, j), Math.min(i, j))],
      [entry, { below: 1, above: 1 }],
      [entry, { below: 0, above: 1 }],
    ];
    const hidden = range(8).map((k) => root(k * k));
    for (const [value, band] of shapes) {
      const [a, b] = [tabulated(5, value, band), tabulated(5, (i, j) => hidden[value(i, j)], band)];
      for (const problem of [eigenvalues, singularValues, characteristicPolynomial]) {
        expect(digits(problem(b))).toEqual(digits(problem(a)));
      }
    }
  });

  test("keep a zero that the pattern forces", () => {
    const hermite = tridiagonal([0, 0, 0], [root(1), root(2)]);
    expect(digits(eigenvalues(hermite))).toEqual([`-${digits(root(3))}`, "0", digits(root(3))]);
    expect(digits(singularValues(hermite))).toEqual(digits([root(3), root(3), 0]));
  });

  test("leave any other zero or multiplicity undecided, and say so", () => {
    const singular = matrix([
      [1, root(2), 3],
      [root(2), 2, root(18)],
      [1, 1, 5],
    ]);
    for (const problem of [eigenvalues, singularValues]) {
      expect(() => withLimits({ zeroBits: 500 }, () => digits(problem(singular)))).toThrow(
        failure("undecided", "irrational"),
      );
    }
    expect(() => distinctEigenvalues(matrix(diagonalRows([root(2), root(2)])))).toThrow(
      failure("undecided", "equal"),
    );
  });
});

test("bad input and limits are named", () => {
  const unread = (n) =>
    new Matrix(n, n, (i, j) =>
      ["0 1", `${n - 1} 0`].includes(`${i} ${j}`) ? Rational.ONE : expect.unreachable(),
    );
  const hilbert = tabulated(30, (i, j) => `1/${i + j + 1}`);
  expect(() => eigenvalues(matrix([[1, 2]]))).toThrow(failure("invalid-input", "1×2"));
  expect(() => singularValues(matrix([[1, 2]]), { indices: [1] })).toThrow(
    failure("invalid-input", "indices: 1"),
  );
  expect(() => eigenvalues(unread(2001))).toThrow(
    failure("too-large", "300 for full matrices, and that of 2000"),
  );
  expect(() => singularValues(unread(5001))).toThrow(failure("too-large", "5000"));
  expect(() => withLimits({ bits: 200 }, () => digits(eigenvalues(hilbert)))).toThrow(
    failure("undecided", "200 bits"),
  );
  expect(() => inOvertime(() => digits(eigenvalues(hilbert)))).toThrow(failure("undecided", "time limit"));
});
