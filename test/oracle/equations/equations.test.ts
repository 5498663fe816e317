import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Certified,
  cholesky,
  determinant,
  discreteLyapunov,
  eigenvalues,
  evaluate,
  generalizedEigenvalues,
  logDeterminant,
  lu,
  lyapunov,
  roots,
  sylvester,
} from "../../../oracle/index.js";
import { adjoint, combined, exact, rows, shown, times } from "./matrices.js";

const part = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constantFrom("1/3", 0.1, 2 ** -70));
const grid = (m: number, n: number) =>
  fc
    .constantFrom(part, fc.record({ re: part, im: part }))
    .chain((entry) =>
      fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: m, maxLength: m }),
    );
const order = fc.integer({ min: 1, max: 4 });
const refusal = (code: string, words: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

function expectZero(a) {
  expect(new Set(shown(a).flat())).toEqual(new Set(["0"]));
}

function unlessSingular(solve) {
  try {
    return solve();
  } catch (thrown) {
    fc.pre(thrown.code !== "singular");
    throw thrown;
  }
}

describe("an exact solution leaves no residual", () => {
  test("sylvester", () => {
    const inputs = fc.tuple(order, order).chain(([m, n]) => fc.tuple(grid(m, m), grid(n, n), grid(m, n)));
    const holds = ([a, b, c]) => {
      const x = exact(unlessSingular(() => sylvester(a, b, c)));
      expectZero(combined([1, 1, -1], times(a, x), times(x, b), c));
    };
    fc.assert(fc.property(inputs, holds), { numRuns: 30 });
  });

  test("both of Lyapunov's equations, with any C and with a Hermitian one", () => {
    const inputs = order.chain((n) => fc.tuple(grid(n, n), grid(n, n), fc.boolean()));
    const holds = ([a, any, isHermitian]) => {
      const c = isHermitian ? combined([1, 1], any, adjoint(any)) : any;
      const [x, y] = [lyapunov, discreteLyapunov].map((solve) => exact(unlessSingular(() => solve(a, c))));
      expectZero(combined([1, 1, 1], times(a, x), times(x, adjoint(a)), c));
      expectZero(combined([1, -1, 1], times(times(a, y), adjoint(a)), y, c));
    };
    fc.assert(fc.property(inputs, holds), { numRuns: 30 });
  });

  test("lu", () => {
    const holds = (a) => {
      const { permutation, L, U } = lu(a);
      expectZero(
        combined(
          [1, -1],
          times(L, U),
          permutation.map((i) => a[i]),
        ),
      );
    };
    fc.assert(
      fc.property(
        fc.tuple(order, order).chain(([m, n]) => grid(m, n)),
        holds,
      ),
      { numRuns: 30 },
    );
  });
});

test("a singular equation is refused, even if it is consistent", () => {
  expect(() => sylvester(rows("1 5; 0 2"), rows("-2"), rows("0; 0"))).toThrow(
    refusal("singular", "minus one of B"),
  );
  expect(() => lyapunov(rows("i"), rows("1"))).toThrow(refusal("singular", "conjugate"));
  expect(() => discreteLyapunov(rows("3/5 -4/5; 4/5 3/5"), rows("1 0; 0 1"))).toThrow(
    refusal("singular", "is 1"),
  );
  // Only the conjugate of B's eigenvalue is minus A's.
  expect(shown(sylvester(rows("i"), rows("i"), rows("2")))).toEqual([["0,-1"]]);
});

test("input of the wrong size or kind is named", () => {
  expect(() => sylvester(rows("1"), rows("1 2; 3 4"), rows("1; 2"))).toThrow("c must be 1×2, but is 2×1");
  expect(() => generalizedEigenvalues(rows("1"), rows("1 2"))).toThrow("b must be 1×1, but is 1×2");
  expect(() => roots([1, Certified.PI])).toThrow(refusal("unsupported", "rational"));
});

test("Cholesky's factor has exact zeros, and a refusal names its place", () => {
  expect(shown(cholesky(rows("4 2 2i; 2 3 i; -2i -i 10")))).toEqual([
    ["2", "0", "0"],
    ["1", "1.41421e0", "0"],
    ["0,-1", "0", "3"],
  ]);
  expect(() => cholesky(rows("1 0 0; 0 1 i; 0 -i 1"))).toThrow(refusal("outside-domain", "pivot 2"));
  expect(() => cholesky(rows("1 2 0; 2 1 0; 0 0 1"))).toThrow("pivot 1");
  expect(() => cholesky(rows("2 i; i 2"))).toThrow("not Hermitian: row 1");
});

test("LU takes the first pivot of greatest |re| + |im|, and skips a column of zeros", () => {
  expect(lu(rows("5 0; 3+3i 1")).permutation).toEqual([1, 0]);
  // After a complex pivot, the sizes are still those of the entries.
  expect(lu(rows("1+i 0 0; 0 5 0; 0 3+3i 1")).permutation).toEqual([0, 2, 1]);
  expect(shown(lu(rows("0 1 1; 0 2 1; 0 -2 3")))).toEqual({
    permutation: [0, 1, 2],
    L: rows("1 0 0; 0 1 0; 0 -1 1"),
    U: rows("0 1 1; 0 2 1; 0 0 4"),
  });
});

test("the logarithm of a determinant is exactly 0 at modulus 1, and keeps its digits near it", () => {
  expect(logDeterminant(rows("3/5+4/5i 7; 0 -1")).toString()).toBe("0");
  expect(
    logDeterminant([
      ["1e-50", 1],
      [-1, "1e-50"],
    ]).toString(10),
  ).toBe("1.000000000e-100");
  expect(logDeterminant(rows("1e5000 0; 1 -1e5000")).toString(8)).toBe("2.3025851e4");
  expect(() => logDeterminant(rows("1 i; i -1"))).toThrow(refusal("singular", "no logarithm"));
});

test("a pencil has an infinite eigenvalue for each degree that it lacks", () => {
  const identity = rows("1 0 0; 0 1 0; 0 0 1");
  expect(shown(generalizedEigenvalues(identity, rows("0 1 0; 0 0 0; 0 0 3i")))).toEqual([
    "0,-1/3",
    "infinity",
    "infinity",
  ]);
  expect(generalizedEigenvalues(rows("2"), rows("0"))).toEqual(["infinity"]);
  expect(() => generalizedEigenvalues(rows("1 2; 2 4"), rows("1 0; 2 0"))).toThrow(
    refusal("singular", "every λ"),
  );
});

test("the pencil of B·A and B has the eigenvalues of A", () => {
  const holds = ([a, b]) => {
    fc.pre(shown(determinant(b)) !== "0");
    const digits = (values) =>
      values.map((z) => [z.re ?? z, z.im ?? 0].map((x) => Certified.of(x).toString()));
    expect(digits(generalizedEigenvalues(times(b, a), b))).toEqual(digits(eigenvalues(a)));
  };
  fc.assert(
    fc.property(
      order.chain((n) => fc.tuple(grid(n, n), grid(n, n))),
      holds,
    ),
    { numRuns: 20 },
  );
});

test("roots repeat, and have exact parts", () => {
  // x·(3x − 1)²·(x² + 2), and two leading zeros.
  expect(shown(roots([0, 2, -12, 19, -6, 9, 0, 0]))).toEqual([
    "0,-1.41421e0",
    "0",
    "0,1.41421e0",
    "1/3",
    "1/3",
  ]);
  // (x − i)²·(x + i).
  expect(shown(roots(rows("-i 1 -i 1")[0]))).toEqual(["0,-1", "0,1", "0,1"]);
  expect(roots([-1, 4])[0].toString(1)).toBe("2e-1");
  expect(roots([7, 0])).toEqual([]);
  expect(() => roots([0, 0])).toThrow(refusal("outside-domain", "zero polynomial"));
});

test("a polynomial is evaluated exactly", () => {
  expect(shown(evaluate([-1, 3, -3, 1], rows("1 1001/1000 1+i")[0]))).toEqual(["0", "1/1000000000", "0,-1"]);
});
