import fc from "fast-check";
import { expect, test } from "vitest";
import * as algebra from "../../../oracle/algebra/index.js";
import { withLimits } from "../../../oracle/limits.js";
import { Matrix } from "../../../oracle/matrix.js";
import { dotProduct, plus, times as timesReal } from "../../../oracle/numbers/arithmetic.js";
import { PI, sqrt } from "../../../oracle/numbers/elementary.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDecimal } from "../../../oracle/numbers/rounding.js";
import {
  exactly,
  expand,
  expectEnclosed,
  graded,
  grid,
  hilbert,
  laplace,
  matrixOf,
  outcome,
  rectangles,
  shapes,
  squares,
  tabulate,
  text,
  times,
  transposed,
  unit,
} from "./matrices.js";

const runs = { numRuns: 60 };

test("determinants and inverses are enclosed narrowly, with exact zeros", () => {
  fc.assert(
    fc.property(squares(6), (rows) => {
      const [a, truth] = [matrixOf(rows), laplace(rows)];
      expectEnclosed([algebra.determinant(a)], [truth]);
      if (truth.isZero) return outcome(() => algebra.inverse(a)[0][0].enclose(60)) === "singular";
      const inverse = exactly(algebra.inverse(a));
      expect(text(times(rows, inverse))).toEqual(text(unit(rows.length)));
      expectEnclosed(algebra.inverse(a), inverse);
    }),
    runs,
  );
});

test("a BD multiplies out to its matrix, whatever its shape, signs and zeros", () => {
  const entry = fc.oneof(graded, graded, fc.constantFrom(Rational.ZERO, Rational.of(-3)));
  const expanded = shapes(6)
    .chain(([m, n]) => grid(entry, m, n))
    .map(expand);
  let decomposed = 0;
  fc.assert(
    fc.property(fc.oneof(expanded, rectangles(5)), (rows) => {
      const a = matrixOf(rows);
      const truth = outcome(() => exactly(algebra.bd(a)));
      if (truth === "outside-domain") return outcome(() => algebra.bd(a)[0][0].enclose(60)) === truth;
      decomposed++;
      expect(text(expand(truth))).toEqual(text(rows));
      expectEnclosed(algebra.bd(a), truth);
    }),
    runs,
  );
  expect(decomposed).toBeGreaterThan(20);
});

test("Neville elimination names the place where it stops, and shows its steps", () => {
  expect(() =>
    text(
      algebra.bd(
        matrixOf([
          [1, 0, 1],
          [1, 1, 1],
        ]),
      ),
    ),
  ).toThrow("(0, 2) has a zero to its left");
  const steps = algebra.nevilleSteps(
    matrixOf([
      [1, 2, 6],
      [4, 13, 69],
      [28, 131, 852],
    ]),
  );
  expect(steps.map((step) => text([step.pivots, step.multipliers, step.matrix[2]]).join(" | "))).toEqual([
    "1,4,28 | 4,7 | 0,40,369",
    "5,40 | 8 | 0,0,9",
  ]);
});

test("the pseudoinverse meets Penrose's conditions, and the null space has the missing rank", () => {
  fc.assert(
    fc.property(rectangles(4), (rows) => {
      const a = matrixOf(rows);
      const x = exactly(algebra.pseudoinverse(a));
      const [ax, xa] = [times(rows, x), times(x, rows)];
      expect(text([times(ax, rows), times(xa, x), transposed(ax), transposed(xa)])).toEqual(
        text([rows, x, ax, xa]),
      );
      const rhs = rows.map((_, i) => Rational.of(i + 0.1));
      expectEnclosed(algebra.leastSquares(a, rhs), times(x, transposed([rhs])));
      const trace = xa.reduce((total, row, i) => total.plus(row[i]), Rational.ZERO);
      expect(`${algebra.rank(a)}`).toBe(`${trace}`);
      const basis = algebra.nullSpace(a);
      expect(basis).toHaveLength(a.columns - algebra.rank(a));
      for (const vector of basis) expect(text(algebra.multiply(a, vector))).toEqual(rows.map(() => "0"));
    }),
    { numRuns: 40 },
  );
  const basis = algebra.nullSpace(
    matrixOf([
      [0, 2, 4, 1],
      [0, 1, 2, 1],
    ]),
  );
  expect(text(basis).map(String)).toEqual(["1,0,0,0", "0,-2,1,0"]);
});

test("Q·R is A, the columns of Q are orthonormal, and qrBd is the BD of R", () => {
  const rows = [
    [0.1, 0.3, 2],
    [0.7, 1e-30, 5],
    [3, 0.2, -1],
    [1, 1, 1e20],
  ];
  const a = matrixOf(rows);
  const { q, r } = algebra.qr(a);
  const digits = (values) => values.map((row) => row.map((x) => toDecimal(x, 25)));
  expect(digits(algebra.product(Matrix.fromRows(q), Matrix.fromRows(r)).toRows())).toEqual(
    digits(a.toRows()),
  );
  const columns = transposed(q);
  expect(digits(tabulate(3, 3, (i, j) => plus(1, dotProduct(columns[i], columns[j]))))).toEqual(
    digits(tabulate(3, 3, (i, j) => Rational.of(i === j ? 2 : 1))),
  );
  expect(digits(algebra.qrBd(a))).toEqual(digits(algebra.bd(Matrix.fromRows(r))));
  const small = algebra.qr(
    matrixOf([
      [3, 4],
      [4, -3],
      [0, 0],
    ]),
  );
  expect(text([small.q, small.r]).map(String)).toEqual(["3/5,4/5,4/5,-3/5,0,0", "5,0,0,5"]);
  expect(() =>
    algebra.qr(
      matrixOf([
        [1, 2],
        [2, 4],
      ]),
    ),
  ).toThrow("rank is 1");
});

test("compound matrices multiply, by the Cauchy–Binet formula", () => {
  const [a, b] = [matrixOf(hilbert(4).slice(1)), matrixOf(tabulate(4, 3, (i, j) => (i - 1.5) ** j))];
  const compound = (matrix) => exactly(algebra.minors(matrix, 2));
  expect(text(compound(algebra.product(a, b)))).toEqual(text(times(compound(a), compound(b))));
  expect(() => algebra.minors(matrixOf(hilbert(40)), 20)).toThrow("limit of 1000000 values");
  expect(() => algebra.minor(a, [0, 3], [0, 1])).toThrow("rows[1] is 3");
});

test("a Schur complement is the inverse of a block of the inverse", () => {
  const a = matrixOf(hilbert(5));
  const block = algebra
    .inverse(a)
    .slice(2)
    .map((row) => row.slice(2));
  expect(text(algebra.inverse(algebra.schurComplement(a, 2)))).toEqual(text(block));
  expect(() =>
    algebra
      .schurComplement(
        matrixOf([
          [0, 1],
          [1, 0],
        ]),
        1,
      )
      .toRows(),
  ).toThrow("block of order 1");
});

test("norms and condition numbers", () => {
  const a = matrixOf([
    [1, -7],
    [-2, 0.5],
  ]);
  expect(text([algebra.norm(a, 1), algebra.norm(a, "infinity")])).toEqual(["15/2", "8"]);
  expect(text(algebra.conditionNumber(matrixOf(hilbert(4)), 1))).toBe("28375");
  expect(outcome(() => text(algebra.conditionNumber(matrixOf([[0]]), 1)))).toBe("singular");
});

test("band matrices past the full limit are not filled in", () => {
  const n = 1000;
  const band = { below: 1, above: 1 };
  const laplacian = (scale, corner = 2) =>
    new Matrix(n, n, (i, j) => Rational.of(scale).times(i !== j ? -1 : i % (n - 1) === 0 ? corner : 2), band);
  expect(text(algebra.determinant(laplacian(1)))).toBe(`${n + 1}`);
  expect(algebra.rank(laplacian(1, 1))).toBe(n - 1);
  const x = tabulate(1, n, (_, j) => Rational.of(j + 1))[0];
  for (const a of [laplacian(1), laplacian(0.1)]) expectEnclosed(algebra.solve(a, algebra.multiply(a, x)), x);
  expect(() => withLimits({ bandOrder: 999 }, () => algebra.rank(laplacian(1)))).toThrow("999 for band");
  expect(() => withLimits({ verifiedOrder: 999 }, () => algebra.inverse(laplacian(1)))).toThrow(
    "300 for full",
  );
});

test("irrational entries have proved answers, or a zero that is called undecided", () => {
  const [one, two, root] = [Rational.ONE, Rational.of(2), sqrt(2)];
  const a = Matrix.fromRows([
    [PI, one],
    [root, two],
  ]);
  expect(toDecimal(algebra.determinant(a), 20)).toBe("4.8689717448064914281e0");
  expect(
    algebra.rank(
      Matrix.fromRows([
        [PI, PI, one],
        [PI, PI, two],
      ]),
    ),
  ).toBe(2);
  const flat = Matrix.fromRows([
    [root, two],
    [one, root],
  ]);
  expect(() => algebra.determinant(flat).enclose(60)).toThrow("cannot be told from zero");
  expect(outcome(() => algebra.rank(flat))).toBe("undecided");
  expect(text(algebra.multiply(Matrix.fromRows([[timesReal(0, PI), one]]), [PI, two]))).toEqual(["2"]);
});

test("wrong shapes are named", () => {
  const wide = matrixOf([[1, 2, 3]]);
  expect(() => algebra.determinant(wide)).toThrow("square matrix, not 1×3");
  expect(() => algebra.solve(matrixOf([[1]]), [])).toThrow("rhs must have length 1");
  expect(() => algebra.product(wide, wide)).toThrow("cannot be multiplied");
});
