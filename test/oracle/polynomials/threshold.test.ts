import fc from "fast-check";
import { expect, test } from "vitest";
import { determinant, minor, totalPositivity } from "../../../oracle/algebra/index.js";
import { Matrix } from "../../../oracle/matrix.js";
import { product, sum } from "../../../oracle/numbers/arithmetic.js";
import { subsets } from "../../../oracle/numbers/combinatorics.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDecimal } from "../../../oracle/numbers/rounding.js";
import { hermiteCoefficients, jacobiCoefficients } from "../../../oracle/polynomials/bases.js";
import { schurPolynomial } from "../../../oracle/polynomials/symmetric.js";
import { positivityThreshold } from "../../../oracle/polynomials/threshold.js";
import { besselCoefficientMatrix } from "../../../oracle/totally-positive/families/bessel.js";
import { collocationMatrix } from "../../../oracle/totally-positive/families/collocation.js";
import { laguerreCoefficientMatrix } from "../../../oracle/totally-positive/families/laguerre.js";
import { vandermondeMatrix } from "../../../oracle/totally-positive/families/vandermonde.js";
import { range, table } from "../../src/accuracy.js";

const { of } = Rational;
const integers = (count) => fc.array(fc.integer({ min: -9, max: 9 }), { minLength: count, maxLength: count });

test("for orthogonal polynomials the Wronskians lead to the outermost zero of the last one", () => {
  for (const c of [
    hermiteCoefficients(6),
    jacobiCoefficients(5, of(1), of(-0.5)),
    laguerreCoefficientMatrix(5, of(2)),
  ]) {
    expect(toDecimal(positivityThreshold(c), 30)).toBe(toDecimal(positivityThreshold(c, true), 30));
  }
  expect(toDecimal(positivityThreshold(besselCoefficientMatrix(7)), 5)).toBe("-1.1334e-1");
});

test("a threshold that lies between two roundings is decided", () => {
  const c = Matrix.fromRows([
    [of(1), of(0)],
    [of(-3), of(20)],
  ]);
  expect(toDecimal(positivityThreshold(c), 1)).toBe("2e-1");
});

test("the threshold is sharp: clustered nodes are strictly totally positive just past it, and not just before", () => {
  const property = fc.property(integers(16), (x) => {
    const c = Matrix.fromRows(
      table(4, 4, (i, j) => of(j < i ? x[4 * i + j] : j === i ? Math.abs(x[5 * i]) + 1 : 0)),
    );
    const { lower } = positivityThreshold(c).enclose(60);
    const isPositive = (offset) =>
      totalPositivity(
        collocationMatrix(
          range(4).map((i) => lower.plus(offset + i * 2 ** -40)),
          c,
        ),
      ).holds;
    expect([isPositive(2 ** -20), isPositive(-(2 ** -20))]).toEqual([true, false]);
  });
  fc.assert(property, { numRuns: 15 });
});

test("a minor of a collocation matrix is a sum of Schur polynomials (Díaz, Mainar and Rubio)", () => {
  const indices = fc
    .integer({ min: 1, max: 4 })
    .chain((m) => fc.tuple(...range(2).map(() => fc.constantFrom(...subsets(4, m)))));
  const property = fc.property(integers(16), integers(4), indices, (x, t, [rows, columns]) => {
    const c = Matrix.fromRows(table(4, 4, (i, j) => of(x[4 * i + j])));
    const nodes = rows.map((i) => of(t[i]));
    const terms = subsets(4, rows.length).map((powers) =>
      product([
        minor(c, columns, powers),
        schurPolynomial(powers.map((power, k) => power - k).reverse(), nodes),
      ]),
    );
    const expanded = product([determinant(vandermondeMatrix(nodes)), sum(terms)]);
    expect(`${expanded.exact()}`).toBe(`${minor(collocationMatrix(t.map(of), c), rows, columns).exact()}`);
  });
  fc.assert(property, { numRuns: 30 });
});
