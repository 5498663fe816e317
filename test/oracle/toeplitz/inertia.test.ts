import fc from "fast-check";
import { expect, test } from "vitest";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDecimal } from "../../../oracle/numbers/rounding.js";
import { eigenvalues, eigenvectors } from "../../../oracle/spectra/index.js";
import { FixedPencil } from "../../../oracle/toeplitz/inertia/count.js";
import { countBelow, countedEigenvalues } from "../../../oracle/toeplitz/inertia/spectrum.js";
import { sparseEigenvectors, sparseMatrix } from "../../../oracle/toeplitz/sparse.js";
import { toeplitzMatrix, toeplitzPencil } from "../../../oracle/toeplitz/symmetric.js";

const paramsOf = (n, v, u) => ({ n, coefficients: v.map(Rational.of), preconditioner: u?.map(Rational.of) });
const digits = (values) => values.map((value) => toDecimal(value, 30));
const coefficients = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 4 });

test("counting agrees with the oracle's route for any matrix", () => {
  const agrees = fc.property(coefficients, fc.integer({ min: 1, max: 40 }), fc.nat(), (v, n, draw) => {
    const [params, indices] = [paramsOf(n, v), [draw % n]];
    expect(digits(countedEigenvalues(toeplitzPencil(params), indices))).toEqual(
      digits(eigenvalues(toeplitzMatrix(params), { indices })),
    );
  });
  fc.assert(agrees, { numRuns: 20 });
});

test("a pencil has the eigenvalues of its quotient", () => {
  const params = paramsOf(6, [6, -4, 1], [3, 1]);
  expect(digits(countedEigenvalues(toeplitzPencil(params)))).toEqual(
    digits(eigenvalues(toeplitzMatrix(params))),
  );
});

test("the bounds on a count hold at a precision where rounding shows", () => {
  const holds = fc.property(
    coefficients,
    fc.integer({ min: 1, max: 60 }),
    fc.bigInt(-9000n, 9000n),
    (v, n, x) => {
      const problem = toeplitzPencil(
        paramsOf(
          n,
          v.map((entry) => entry / 7),
        ),
      );
      const coarse = new FixedPencil(problem.pencil, 12);
      const below = countBelow(problem, coarse.value(x));
      return coarse.fewestBelow(x) <= below && below <= coarse.mostUpTo(x);
    },
  );
  fc.assert(holds, { numRuns: 100 });
});

test("an exact eigenvalue is proved by a null vector, at any order", () => {
  expect(countBelow(toeplitzPencil(paramsOf(3, [2, -1])), Rational.of(2))).toBe(1);
  expect(digits(countedEigenvalues(toeplitzPencil(paramsOf(1e9 + 1, [0, 1])), [5e8]))).toEqual(["0"]);
  const problem = toeplitzPencil(paramsOf(100_000, [2, 1, -1]));
  expect(countBelow(problem, Rational.of(2))).toBe(countBelow(problem, Rational.of(2 - 1e-13)));
});

test("eigenvectors taken row by row have the digits and the zeros of the route for any matrix", () => {
  const params = { n: 26, a: Rational.of(3), b: Rational.of(-1), c: Rational.of(-2) };
  const [found] = sparseEigenvectors(params, [8], 30);
  expect(digits(found)).toEqual(digits(eigenvectors(sparseMatrix(params), { indices: [8] })[0]));
  expect(digits(found)[2]).toBe("0");
});

test("what is out of reach or undefined is refused", () => {
  expect(() => countedEigenvalues(toeplitzPencil(paramsOf(1e6, [2, -1])))).toThrow(/indices/);
  expect(() => toeplitzPencil(paramsOf(1e300, [2, -1]))).toThrow(/order/);
  expect(() => toeplitzPencil(paramsOf(2, [2, -1], [1, 1]))).toThrow(/positive definite/);
});
