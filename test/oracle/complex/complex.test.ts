import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Complex } from "../../../core/answer.js";
import * as oracle from "../../../oracle/index.js";

type Z = Complex<number>;
const z = (re: number, im: number): Z => ({ re, im });
const I = z(0, 1);

const plus = (x: Z, y: Z): Z => z(x.re + y.re, x.im + y.im);
const times = (x: Z, y: Z): Z => z(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);
const sum = (terms: readonly Z[]): Z => terms.reduce(plus, z(0, 0));
const apply = (a: Z[][], x: Z[]): Z[] => a.map((row) => sum(row.map((entry, j) => times(entry, x[j]))));
const adjoint = (a: Z[][]): Z[][] => a[0].map((_, j) => a.map((row) => z(row[j].re, -row[j].im)));
const scaled = (x: Z[], factor: Z): Z[] => x.map((entry) => times(entry, factor));

function inDoubles(value: oracle.ComplexCertified): Z {
  return "re" in value ? z(value.re.toNumber(), value.im.toNumber()) : z(value.toNumber(), 0);
}

function expectNear(found: readonly Z[], wanted: readonly Z[]): void {
  const size = Math.max(1, ...wanted.map(({ re, im }) => Math.hypot(re, im)));
  expect(found).toHaveLength(wanted.length);
  for (const [k, { re, im }] of wanted.entries())
    expect(Math.hypot(found[k].re - re, found[k].im - im) / size).toBeLessThan(1e-11);
}

/** By Laplace's expansion, which is exact for small integers. */
function determinant(a: Z[][]): Z {
  if (a.length === 0) return z(1, 0);
  const cofactor = (j: number): Z => determinant(a.slice(1).map((row) => row.toSpliced(j, 1)));
  return sum(a[0].map((entry, j) => times(times(entry, z((-1) ** j, 0)), cofactor(j))));
}

const entry = fc
  .tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }))
  .map(([x, y]) => z(x, y));
const listOf = <T>(length: number, item: fc.Arbitrary<T>) =>
  fc.array(item, { minLength: length, maxLength: length });
const order = fc.integer({ min: 1, max: 4 });
const square = order.chain((n) => listOf(n, listOf(n, entry)));
const rectangle = fc.tuple(order, order).chain(([m, n]) => listOf(m, listOf(n, entry)));

const wavy = (n: number): Z[][] =>
  Array.from({ length: n }, (_, i) =>
    Array.from({ length: n }, (_, j) => z(Math.sin(i * n + j * j), Math.cos(i * i * j + j))),
  );

describe("complex linear algebra", () => {
  it("has Laplace's determinant, and solves a system that has one", () => {
    fc.assert(
      fc.property(square, (a) => {
        const wanted = determinant(a);
        expect(inDoubles(oracle.determinant(a))).toEqual(plus(wanted, z(0, 0)));
        if (wanted.re === 0 && wanted.im === 0) expect(oracle.rank(a)).toBeLessThan(a.length);
        else expect(oracle.solve(a, apply(a, a[0])).map(inDoubles)).toEqual(a[0]);
      }),
      { numRuns: 40 },
    );
  });

  it("has the same determinant in balls as from the exact polynomial, in a band", () => {
    const general = wavy(18).map((row, i) => row.map((x, j) => (Math.abs(i - j) > 1 ? z(0, 0) : x)));
    const hermitian = general.map((row, i) => row.map((x, j) => plus(x, adjoint(general)[i][j])));
    const imaginary = general.map((row) => row.map(({ re }) => z(0, re)));
    for (const a of [general, hermitian, imaginary, general.with(1, general[0])])
      expect(inDoubles(oracle.determinant(a))).toEqual(inDoubles(oracle.characteristicPolynomial(a)[0]));
  });

  it("keeps the normal equations, with the conjugate transpose", () => {
    fc.assert(
      fc.property(rectangle, (a) => {
        const b = a.map((_, i) => z(i, 1));
        const x = oracle.leastSquares(a, b).map(inDoubles);
        expectNear(apply(adjoint(a), apply(a, x)), apply(adjoint(a), b));
      }),
      { numRuns: 20 },
    );
  });

  it("has the null space of the echelon form, and norms of moduli", () => {
    const a = [
      [1, I],
      [I, -1],
    ];
    expect(oracle.nullSpace(a).map((vector) => vector.map(inDoubles))).toEqual([[z(0, -1), z(1, 0)]]);
    expect(oracle.norm([[z(3, 4), z(5, -12)]], "infinity").toNumber()).toBe(18);
    expect(() => oracle.qr(a)).toThrow("the rank is 1 with 2 columns");
  });

  it("applies the limit on the order to n", () => {
    const a = [0, 1, 2].map((i) => [0, 1, 2].map((j) => z(1 / (i + j + 1), i === j ? 0.1 : 0.3)));
    const limits = { order: 3 };
    expect(oracle.inverse(a, { limits }).flat().map(inDoubles)).toEqual(
      oracle.inverse(a).flat().map(inDoubles),
    );
    expect(oracle.singularValues(a, { limits }).map(String)).toEqual(oracle.singularValues(a).map(String));
    expect(() => oracle.inverse(a, { limits: { order: 2 } })).toThrow(
      "order 3 is past the oracle's order limit of 2",
    );
  });

  it("refuses a problem of real matrices, and a part that is no number", () => {
    expect(() => oracle.bd([[I]] as never)).toThrow("real entries only");
    expect(() => oracle.rank([[{ re: 1 }]] as never)).toThrow("matrix[0][0].im must be a number");
  });
});

describe("complex spectra", () => {
  it("has eigenvalues whose product is the determinant and whose sum is the trace", () => {
    fc.assert(
      fc.property(square, (a) => {
        const values = oracle.eigenvalues(a).map(inDoubles);
        expectNear([values.reduce(times), sum(values)], [determinant(a), sum(a.map((row, i) => row[i]))]);
      }),
      { numRuns: 40 },
    );
  });

  it("tells a value from its conjugate, and proves parts zero", () => {
    // The companion matrix of (x − i)²(x + i)(x − 2).
    const a = [
      [z(2, 1), z(-1, -2), z(2, 1), z(0, -2)],
      [1, 0, 0, 0],
      [0, 1, 0, 0],
      [0, 0, 1, 0],
    ];
    const distinct = oracle.distinctEigenvalues(a);
    expect(distinct.map(({ value, multiplicity }) => [inDoubles(value), multiplicity])).toEqual([
      [z(0, -1), 1],
      [I, 2],
      [z(2, 0), 1],
    ]);
    expect(() => oracle.eigenvectors(a)).toThrow("eigenvalue 1 has multiplicity 2");
  });

  it("has the same digits by the verified route as from the roots, and leaves it a real value", () => {
    const a = wavy(26);
    const coefficients = oracle.characteristicPolynomial(a);
    expect(JSON.stringify(oracle.eigenvalues(a))).toBe(JSON.stringify(oracle.roots(coefficients)));
    // Each row sums to 2.
    const whole = a.map((row) => row.map(({ re, im }) => z(Math.round(8 * re), Math.round(8 * im))));
    const balanced = whole.map((row) => row.with(0, plus(z(2, 0), times(z(-1, 0), sum(row.slice(1))))));
    expect(
      oracle
        .eigenvalues(balanced)
        .filter((value) => !("re" in value))
        .map(String),
    ).toEqual([oracle.Certified.of(2).toString()]);
  });

  it("rounds a part that is a tie", () => {
    const [lower] = oracle.eigenvalues([
      [z(2.5, 1), 1],
      [-2, z(2.5, 1)],
    ]) as Complex<oracle.Certified>[];
    expect(lower.re.toString(1)).toBe("2e0");
    expect(lower.im.toNumber()).toBeCloseTo(1 - Math.SQRT2, 15);
  });

  it("takes irrational parts", () => {
    const root = oracle.Certified.of(2).sqrt();
    const a = [
      [{ re: root, im: 1 }, 1],
      [I, z(3, 2)],
    ];
    const values = oracle.eigenvalues(a).map(inDoubles);
    expectNear([inDoubles(oracle.determinant(a))], [values.reduce(times)]);
    expectNear(
      [sum(values), values.reduce(times)],
      [z(3 + Math.SQRT2, 3), z(3 * Math.SQRT2 - 2, 2 + 2 * Math.SQRT2)],
    );
  });

  it("has unit eigenvectors whose first component is positive", () => {
    const hermitian = [
      [z(2, 0), I, z(0, 0)],
      [z(0, -1), z(2, 0), I],
      [z(0, 0), z(0, -1), z(2, 0)],
    ];
    const general = hermitian.with(2, [z(1, 2), z(3, -1), z(0, 5)]);
    for (const a of [hermitian, general]) {
      const values = oracle.eigenvalues(a).map(inDoubles);
      for (const [k, vector] of oracle.eigenvectors(a).entries()) {
        const v = vector.map(inDoubles);
        expectNear(apply(a, v), scaled(v, values[k]));
        expect(Math.hypot(...v.flatMap(({ re, im }) => [re, im]))).toBeCloseTo(1, 14);
        expect([Math.sign(v[0].re), v[0].im]).toEqual([1, 0]);
      }
    }
  });

  it("has singular vectors with A·right = σ·left, for σ = 0 too", () => {
    const wide = [
      [z(1, 2), z(0, 1), z(3, 0)],
      [z(2, -1), z(1, 1), z(0, -2)],
    ];
    const singular = [wide[0].slice(0, 2), scaled(wide[0].slice(0, 2), z(1, 1))];
    for (const a of [wide, singular]) {
      const { left, right } = oracle.singularVectors(a);
      for (const [k, value] of oracle.singularValues(a).map(inDoubles).entries()) {
        const [u, v] = [left[k].map(inDoubles), right[k].map(inDoubles)];
        expectNear(apply(a, v), scaled(u, value));
        expectNear(apply(adjoint(a), u), scaled(v, value));
        expect(Math.hypot(...u.flatMap(({ re, im }) => [re, im]))).toBeCloseTo(1, 14);
      }
    }
  });
});
