import { describe, expect, test } from "vitest";
import { range, transposed } from "../../../core/lists.js";
import * as oracle from "../../../oracle/index.js";
import { KINDS, laplacian, mirrored, randomFrom, smallIntegers, table } from "./matrices.js";

const SEED = Number(process.env.LASTBIT_TEST_SEED ?? 1);
const N = 24;
/** Each leaves one way to an answer, so that the other is refused. */
const VERIFIED = { limits: { order: 2, bandOrder: 5000, verifiedOrder: 2000 } };
const OTHERS = { limits: { verifiedOrder: 1 } };

const valuesIn = (answer) =>
  [answer].flat(2).flatMap((value) => ("re" in value ? [value.re, value.im] : value));
const shapeOf = (answer) => answer.map((value) => "re" in value);
const digitsOf = (answer, digits) => valuesIn(answer).map((value) => value.toString(digits));

/** The first enclosures are the widest, and would show a missing term of the bound. Later ones deepen the slices. */
function expectAgreement(ask, digits = [30, 70]) {
  const [verified, others] = [ask(VERIFIED), ask(OTHERS)];
  expect(shapeOf(verified)).toEqual(shapeOf(others));
  const first = valuesIn(verified).map((value) => value.enclosure(1));
  const truth = digits
    .toReversed()
    .map((count) => digitsOf(others, count))
    .reverse();
  expect(digits.map((count) => digitsOf(verified, count))).toEqual(truth);
  const misses = valuesIn(others).filter((value, k) => {
    const { lower, upper } = value.enclosure(digits.at(-1));
    return upper.lt(first[k].lower) || lower.gt(first[k].upper);
  });
  expect(misses).toEqual([]);
}

function expectRefusal(ask) {
  expect(() => digitsOf(ask(VERIFIED), 30)).toThrow(/Only the verified route goes further/);
}

/** With the limits as they come, whatever the verified route leaves is answered by the others. */
function expectFallback(ask, digits = 30) {
  expect(digitsOf(ask({}), digits)).toEqual(digitsOf(ask(OTHERS), digits));
}

describe.each(Object.entries(KINDS))("%s", (kind, draw) => {
  const random = randomFrom(SEED);
  const [square, tall, symmetric] = [
    draw(N, N, random),
    draw(N + 3, 13, random),
    draw(N + 1, N + 1, random, true),
  ];
  const wide = transposed(tall);
  const rhs = (rows) => range(0, rows.length).map((k) => (k % 2 ? 1 / (k + 2) : `1/${k + 3}`));

  test.each([
    ["solve", square, oracle.solve],
    ["least squares, tall", tall, oracle.leastSquares],
    ["least squares, wide", wide, oracle.leastSquares],
  ])("%s", (_, a, problem) => {
    const ask = (options) => problem(a, rhs(a), options);
    if (kind === "low rank") expectRefusal(ask);
    else expectAgreement(ask);
  });

  test("symmetric eigenvalues", () => expectAgreement((options) => oracle.eigenvalues(symmetric, options)));
  test("general eigenvalues", () => expectAgreement((options) => oracle.eigenvalues(square, options)));
  test("singular values", () => {
    for (const a of [square, wide]) expectAgreement((options) => oracle.singularValues(a, options));
  });
});

describe("linear systems", () => {
  const random = randomFrom(SEED);
  const [doubles, integers] = [KINDS.doubles(N, N, random), KINDS.integers(N, N, random)];
  const x = range(0, N).map((k) => k % 3);
  const rhs = integers.map((row) => row.reduce((sum, entry, k) => sum + entry * x[k], 0));

  test("an inverse and a pseudoinverse", () => {
    expectAgreement((options) => oracle.inverse(doubles, options), [30]);
    for (const a of [doubles.slice(0, 5), transposed(doubles.slice(0, 5))])
      expectAgreement((options) => oracle.pseudoinverse(a, options));
  });

  test("rows and columns scaled over hundreds of decades", () => {
    const [rows, columns] = table(2, N, () => 10 ** Math.round(140 * random()));
    const a = doubles.map((row, i) => row.map((entry, j) => entry * rows[i] * columns[j]));
    expectAgreement((options) => oracle.solve(a, rows, options));
    expectAgreement((options) => oracle.solve(a, x, options));
  });

  test("the zeros of a permuted triangular inverse follow from the pattern", () => {
    const a = doubles.map((row, i) => row.map((entry, j) => (j <= i ? entry : 0))).reverse();
    expectAgreement((options) => oracle.inverse(a, options), [30]);
  });

  test("a component that is tiny, because the pattern just fails, is not taken for zero", () => {
    const a = table(N, N, (i, j) => (j <= i ? doubles[i][j] : Number(i === 0 && j === N - 1) * 1e-200));
    expectAgreement((options) =>
      oracle.solve(
        a,
        range(0, N).map((k) => Number(k === N - 1)),
        options,
      ),
    );
  });

  test("a solution in integers is exact, zeros too", () => {
    expect(oracle.solve(integers, rhs, VERIFIED).map((value) => value.toNumber())).toEqual(x);
    const quarters = oracle.solve(
      integers,
      rhs.map((entry) => entry / 4),
      VERIFIED,
    );
    expect([quarters[1].toString(1), quarters[2].toFraction().toFraction()]).toEqual(["2e-1", "1/2"]);
  });

  test("a zero among thirds falls back alone", () => {
    const ask = (options) =>
      oracle.solve(
        integers,
        rhs.map((entry) => `${entry}/3`),
        options,
      );
    const solution = ask(VERIFIED);
    expect(() => solution[0].toString()).toThrow(/Only the verified route/);
    expect(solution[1].toString(5)).toBe("3.3333e-1");
    expectFallback(ask);
  });

  test("ties and fractions are settled by the exact route", () => {
    const solution = oracle.solve(
      integers,
      rhs.map((entry) => `${entry}/40`),
    );
    expect(solution[1].toString(1)).toBe("2e-2");
    expect(solution[2].toFraction().toFraction()).toBe("1/20");
  });

  test("a singular matrix is found so", () => {
    expect(() => oracle.solve(doubles.with(3, doubles[7]), x)[0].toString()).toThrow(
      expect.objectContaining({ code: "singular" }),
    );
    expectFallback((options) => oracle.leastSquares(integers.with(3, integers[7]), x, options));
  });

  test("sums past 1024 terms are exact", () => {
    const a = table(2500, 2, () => 1 - Math.abs(random()) / 64);
    const fit = oracle.leastSquares(
      a,
      a.map(([first]) => first),
    );
    expect(fit.map((value) => value.toString(40))).toEqual([`1.${"0".repeat(39)}e0`, "0"]);
  });
});

describe("spectra", () => {
  const random = randomFrom(SEED);

  test("a Laplacian has repeated eigenvalues, and that of a graph a zero", () => {
    for (const a of [laplacian(6), laplacian(5, true)]) {
      expectAgreement((options) => oracle.eigenvalues(a, options));
      expectAgreement((options) => oracle.singularValues(a, options));
    }
  });

  test("pairs that agree to every depth, as Wilkinson's do", () => {
    const wilkinson = (i, j) => (i === j ? Math.abs(i - 20) : Number(Math.abs(i - j) === 1));
    const a = table(41, 41, (i, j) => wilkinson((7 * i) % 41, (7 * j) % 41));
    expectAgreement((options) => oracle.eigenvalues(a, options), [30, 70]);
  });

  test("hundreds of digits, and chosen values", () => {
    const a = KINDS.fractions(N, N, random);
    expectAgreement(
      (options) => oracle.eigenvalues(mirrored(a), { ...options, indices: [N - 1, 0, 0] }),
      [400],
    );
    expectAgreement((options) => oracle.eigenvalues(laplacian(5), options), [400]);
    expectAgreement((options) => oracle.eigenvalues(a, { ...options, indices: [5] }), [400]);
    expectAgreement((options) => oracle.solve(a, a[0], options), [400]);
  });

  test("ties and exact values are settled by ranks", () => {
    const a = table(N, N, (i, j) => (i === j ? 3.5 : 1));
    for (const values of [oracle.eigenvalues(a, VERIFIED), oracle.singularValues(a, VERIFIED).reverse()]) {
      expect([values[0].toString(1), values[N - 1].toString(2)]).toEqual(["2e0", "2.6e1"]);
      expect(values[1].toFraction().toFraction()).toBe("5/2");
    }
    expect(oracle.eigenvalues(laplacian(6), VERIFIED)[0].toFraction()).toBeUndefined();
  });

  test("a similarity by a diagonal of hundreds of decades is balanced away", () => {
    const scales = range(0, N).map(() => 2 ** Math.round(400 * random()));
    const a = KINDS.doubles(N, N, random);
    const scaled = a.map((row, i) => row.map((entry, j) => (entry * scales[i]) / scales[j]));
    expect(digitsOf(oracle.eigenvalues(scaled, VERIFIED), 30)).toEqual(
      digitsOf(oracle.eigenvalues(a, OTHERS), 30),
    );
  });

  test("a narrow band that is not symmetric has no route of its own", () => {
    const a = table(N, N, (i, j) => (Math.abs(i - j) <= 1 ? random() : 0));
    expectAgreement((options) => oracle.eigenvalues(a, options), [30]);
  });

  test.each([1e-12, 1e-17, 1e-25])(
    "three copies of a block, joined by %s, have clusters off the real axis",
    (link) => {
      const block = table(9, 9, random);
      const a = table(27, 27, (i, j) =>
        i % 3 === j % 3 ? block[Math.floor(i / 3)][Math.floor(j / 3)] : link * random(),
      );
      expectAgreement((options) => oracle.eigenvalues(a, options));
    },
  );

  test("a reducible matrix is taken block by block", () => {
    const a = table(2 * N + 1, 2 * N + 1, (i, j) => (Math.floor(i / N) <= Math.floor(j / N) ? random() : 0));
    expectAgreement((options) => oracle.eigenvalues(a, options), [30]);
  });

  const skew = (n) =>
    mirrored(table(n, n, smallIntegers(random))).map((row, i) => row.map((x, j) => x * Math.sign(i - j)));

  test("a skew-symmetric matrix has real parts of exactly zero, and one with a tiny diagonal entry has not", () => {
    const nearly = skew(N);
    nearly[3][3] = 1e-20;
    for (const a of [skew(N), skew(N + 1), nearly])
      expectAgreement((options) => oracle.eigenvalues(a, options));
  });

  /** A unimodular similarity, which fills the matrix in and keeps it of integers. */
  function disguised(rows) {
    const a = rows.map((row) => [...row]);
    for (const i of [...range(0, N), ...range(0, N)]) {
      const j = (i + 1 + Math.floor(11 * (random() + 1))) % N;
      for (const k of range(0, N)) a[i][k] += a[j][k];
      for (const row of a) row[j] -= row[i];
    }
    return a;
  }

  test.each([
    ["defective", disguised(table(N, N, (i, j) => (i === j ? 1 + (i >> 1) : Number(j === i + 1))))],
    ["disguised skew-symmetric", disguised(skew(N))],
  ])("a %s matrix is left to the other routes", (_, a) => {
    expectRefusal((options) => oracle.eigenvalues(a, options));
    expectFallback((options) => oracle.eigenvalues(a, options));
  });

  test("so is Hilbert's", () => {
    const a = table(50, 50, (i, j) => `1/${i + j + 1}`);
    expect(() => oracle.eigenvalues(a, VERIFIED)).toThrow("order limit");
    expect(oracle.eigenvalues(a)[0].toString(10)).toBe("1.459157797e-74");
  });
});
