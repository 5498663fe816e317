import { join } from "node:path";
import { Matrix, QrDecomposition, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { check, describeFamily, truth, verify } from "../../../properties/index.js";
import { folderWith } from "../../cli/run.js";

const fileOf = (text: string): string => join(folderWith({ "p.yaml": text }), "p.yaml");

const INPUTS = `sizes: { m: { from: 1 } }
inputs:
  A: { matrix: definite }
  B: { matrix: general, rows: n, columns: m }
  T: { matrix: triangular }
  Z: { matrix: general, complex: true }
  b: { list: unordered }
  c: { above: 0 }
`;
const i = { re: 0, im: 1 };
const PARAMS = {
  A: [
    [2, 1],
    [1, 3],
  ],
  B: [
    [1, 0, 2],
    [0, 1, 1],
  ],
  T: [
    [2, 1],
    [0, 3],
  ],
  Z: [
    [1, i],
    [0, 2],
  ],
  b: [3, -4],
  c: 2,
};

function answer(expression: string, options: object = { digits: 12 }, params: object = {}) {
  const family = fileOf(`${INPUTS}answer: ${expression}\n`);
  return truth({ family, params: { ...PARAMS, ...params }, problem: "answer" }, options);
}

/** The answer, or else the error, whether it is thrown or recorded. */
async function outcomeOf(asked: Promise<{ expect?: unknown; error?: object }>): Promise<unknown> {
  const { expect: found, error } = await asked.catch(({ code, message }) => ({
    expect: undefined,
    error: { code, message },
  }));
  return error ?? found;
}

describe("the language", () => {
  test.each([
    ["inv(A + c * I) * b", ["1", "-1"]],
    ["b' * A^-1 * b / m", "83/15"],
    ["b' * B", ["3", "-4", "2"]],
    [
      "(I - A)^2",
      [
        ["2", "3"],
        ["3", "5"],
      ],
    ],
    ["-A^0 * 0.1 * b", ["-3/10", "2/5"]],
    ["pinv(B) * b", ["7/3", "-13/3", "1/3"]],
    ["det(kron(A, I(m))) + trace(B' * B)", "132"],
    ["diag(diag(b) * T)", ["6", "-12"]],
    ["diag(Z' * Z)", ["1", "5"]],
    ["inv(Z) * b", [{ re: "3", im: "2" }, "-2"]],
    ["norm(b) + norm(b', 1) + norm(B, inf) + norm(B, 1)", "18"],
  ])("%s is exact", async (expression, wanted) => {
    expect(await outcomeOf(answer(expression, { exact: true }))).toEqual(wanted);
  });

  test.each([
    ["sqrt(A) * sqrt(A)", "A"],
    ["log(exp(A))", "A"],
    ["inv(sqrt(A))^2", "inv(A)"],
    ["sqrt(sqrt(T))^4", "T"],
    ["pinv(sqrt(A) * B) * sqrt(A) * b", "pinv(B) * b"],
    ["det(exp(A))", "exp(trace(A))"],
    ["chol(exp(A)) * chol(exp(A))'", "exp(A)"],
    ["diag(chol(exp(Z + Z')) * chol(exp(Z + Z'))')", "diag(exp(Z + Z'))"],
    ["chol((sqrt(A) * T)' * (sqrt(A) * T))", "chol(T' * A * T)"],
    ["chol(pi * (Z + B * B')' * (Z + B * B'))", "sqrt(pi) * chol((Z + B * B')' * (Z + B * B'))"],
    ["singularValues(chol(A))", "singularValues(sqrt(A))"],
    ["norm(sqrt(A), 2)^2 + norm(sqrt(A), fro)^2", "norm(A, 2) + trace(A)"],
    ["eigenvalues(sqrt(A) * (Z + Z') * sqrt(A))", "eigenvalues(A * (Z + Z'))"],
    ["eigenvalues(inv(chol(A)) * (T + T') * inv(chol(A)'))", "eigenvalues(inv(A) * (T + T'))"],
    ["sqrt(-sqrt(c))", "sqrt(-1) * sqrt(sqrt(c))"],
  ])("%s is %s", async (left, right) => {
    const [found, wanted] = [await answer(left), await answer(right)];
    expect(found.expect).toBeDefined();
    expect(found.expect).toEqual(wanted.expect);
  });

  test("a congruence keeps its repeated eigenvalues", async () => {
    const A = [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => (row === column ? 3 : 1)));
    const family = fileOf("inputs: { A: { matrix: definite } }\nanswer: eigenvalues(sqrt(A) * A * sqrt(A))");
    const found = await truth({ family, params: { A }, problem: "answer" }, { digits: 3 });
    expect(found.expect).toEqual(["4.00e0", "4.00e0", "4.00e0", "3.60e1"]);
  });

  test.each([
    ["sqrt(A) * sqrt(A) - A", {}, "undecided", "in sqrt(A) * sqrt(A) - A:"],
    ["c * inv(sqrt(A) * b * b')", {}, "undecided", "in inv(sqrt(A) * b * b'):"],
    ["chol(sqrt(A) * T)", {}, "undecided", "does not prove it Hermitian"],
    ["A * inv(b * b')", {}, "singular", "line 9, column 13: in inv(b * b'):"],
    ["A / (c - 2)", {}, "singular", "in A / (c - 2):"],
    [
      "A",
      {
        A: [
          [1, 2],
          [2, 1],
        ],
      },
      "outside-domain",
      "params.A: the matrix must be positive definite",
    ],
    [
      "A",
      {
        T: [
          [1, 2],
          [2, 1],
        ],
      },
      "outside-domain",
      "params.T: the matrix must be upper triangular",
    ],
    ["A", { c: 0 }, "outside-domain", "params.c must be above 0"],
    ["A", { b: [1, i] }, "invalid-input", "params.b[1] must be real"],
    ["A", { b: [1] }, "invalid-input", "the length of params.b is 1, but must be n"],
  ])("%s with %j is refused", async (expression, params, code, words) => {
    expect(await outcomeOf(answer(expression, {}, params))).toEqual({
      code,
      message: expect.stringContaining(words),
    });
  });
});

describe("a file", () => {
  test.each([
    [
      "answer: A + B * b",
      "line 9, column 15: answer: in B * b: the columns on the left must match the rows on the right, but B is n×m and b is n×1",
    ],
    ["answer: A + c", "A is n×n and c is a number"],
    ["answer: B + I", "I is added only to a square matrix"],
    ["answer: inv(B)", "in inv(B): the matrix must be square"],
    ["answer: b / A", "only a number can divide"],
    ["answer: kron(I, A)", "nothing gives I a size"],
    ["answer: c * I", "nothing gives I a size"],
    ["answer: norm(A)", "name one of 1, 2, inf, fro"],
    ["answer: inv(A, b)", "inv takes 1 argument, not 2"],
    ["answer: A^0.5", "a power must be an integer"],
    ["answer: A^1e300", "past the limit of 256"],
    ["answer: (A^20)^20", "the degree 400 is past the limit"],
    ["answer: kron(I(20), I(20))", "past the limit of 300"],
    ["answer: expm(A)", 'answer: unknown function "expm"'],
    ["answer: A’", "has no meaning"],
    ["answer: X", 'unknown name "X"'],
    [
      "answer: A\ndefine:\n  X: Y\n  Y: X + A",
      "line 12, column 6: define.Y: in X: X is defined by itself: X → Y → X",
    ],
    ["answer: A\ndefine: { b: A }", 'the name "b", which is taken'],
    ["answer: A\ntolerence: 3", 'unknown key "tolerence"'],
    ["answer: A\ntolerance: 1e-12", "tolerance is a multiple of"],
    ["answer:", "answer is empty"],
    ["", 'needs both "inputs" and "answer"'],
    ["  X: { matrx: general }\nanswer: A", 'did you mean "matrix"'],
    ["  X: { matrix: symetric }\nanswer: A", 'did you mean "symmetric"'],
    ["  X: { matrix: definite, rows: n, columns: m }\nanswer: A", "inputs.X must be square"],
    ["  X: { matrix: general, rows: 1e9 }\nanswer: A", "inputs.X.rows must be a size"],
    ["  X: { list: unordered, length: k }\nanswer: A", 'inputs.X.length: unknown name "k"'],
    ["  X: { above: 0, complex: true }\nanswer: A", "no order and no bounds"],
    ["  X: { matrix: polynomial }\nanswer: A", "which has no matrix"],
  ])("that ends in %j is refused", async (end, words) => {
    await expect(describeFamily(fileOf(INPUTS + end))).rejects.toThrow(words);
  });

  test("with a size that has no value, or that no input has, is refused", async () => {
    const withSize = (range: string, rows = "m") =>
      describeFamily(
        fileOf(`sizes: { m: ${range} }\ninputs: { A: { matrix: general, rows: ${rows} } }\nanswer: A`),
      );
    await expect(withSize("{ from: 1000 * n }")).rejects.toThrow("sizes.m has no value");
    await expect(withSize("{ from: n }", "n")).rejects.toThrow("sizes.m is the length of no input");
  });

  test("is read as people save it, and its example has an answer", async () => {
    const text = `\uFEFF---\n${INPUTS}answer: >\n  inv(A)\n  * b\n`.replaceAll("\n", "\r\n");
    const { example } = await describeFamily(fileOf(text));
    expect((await truth(example)).expect).toHaveLength(2);
  });
});

describe("the verdict", () => {
  const family = "examples/problems/ridge.yaml";

  /** With the large rows first. */
  function byQr({ params: { A, b, alpha } }) {
    const rows = [
      ...A.map((row, k) => [...row, b[k]]),
      ...Matrix.eye(A[0].length, A[0].length + 1, Math.sqrt(alpha)).to2DArray(),
    ];
    const size = (row: number[]): number => Math.hypot(...row.slice(0, -1));
    const sorted = rows.sort((x, y) => size(y) - size(x));
    return new QrDecomposition(sorted.map((row) => row.slice(0, -1)))
      .solve(sorted.map((row) => row.slice(-1)))
      .to1DArray();
  }

  function byNormalEquations({ params: { A, b, alpha } }) {
    const [a, at] = [new Matrix(A), new Matrix(A).transpose()];
    return solve(
      at.mmul(a).add(Matrix.eye(a.columns).mul(alpha)),
      at.mmul(Matrix.columnVector(b)),
    ).to1DArray();
  }

  test("passes QR for ridge regression, and fails the normal equations on a small case", async () => {
    const options = { runs: 20, maxOrder: 4, shapes: ["ill-conditioned"] };
    expect(await verify(family, { ...options, program: byQr })).toMatchObject([
      { passed: true, require: "stable" },
    ]);
    const [report] = await verify(family, { ...options, program: byNormalEquations });
    expect(report).toMatchObject({ passed: false, grade: "unstable" });
    expect(report.counterexample?.params?.A).toEqual(
      expect.arrayContaining([[expect.any(Number), expect.any(Number)]]),
    );
  });

  const judged = async (text: string, params: object, result: unknown) =>
    (await check({ family: fileOf(text), params, problem: "answer", result })).passed;

  test("allows what the inputs' roundings can change, and the file's tolerance", async () => {
    const difference = "inputs: { x: {}, y: {} }\nanswer: x - y\n";
    expect(await judged(difference, { x: 1e9 + 1, y: 1e9 }, 1 + 1e-7)).toBe(true);
    expect(await judged(difference, { x: 2, y: 1 }, 1 + 1e-11)).toBe(false);
    expect(await judged(`${difference}tolerance: 1e5`, { x: 2, y: 1 }, 1 + 1e-11)).toBe(true);
  });

  test("takes a spectrum in any order, and needs no zero decided", async () => {
    const text = (expression: string) => `inputs: { A: { matrix: definite } }\nanswer: ${expression}`;
    const A = [
      [2, 1],
      [1, 2],
    ];
    expect(await judged(text("eigenvalues(A)"), { A }, [3, 1])).toBe(true);
    expect(await judged(text("eigenvalues(A)"), { A }, [3, 3])).toBe(false);
    expect(
      await judged(text("sqrt(A) * inv(sqrt(A))"), { A }, [
        [1, 1e-17],
        [0, 1],
      ]),
    ).toBe(true);
    expect(
      await judged(text("sqrt(A) * inv(sqrt(A))"), { A }, [
        [1, 1e-9],
        [0, 1],
      ]),
    ).toBe(false);
  });

  test("eigenvalues of one real part are no worse conditioned for changing places", async () => {
    const A = [
      [1, 1e-5, 0, 0],
      [-1e-5, 1, 0, 0],
      [0, 0, 1, 2e-5],
      [0, 0, -2e-5, 1],
    ];
    const found = (...ims: number[]) =>
      judged(
        "inputs: { A: { matrix: general } }\nanswer: eigenvalues(A)",
        { A },
        ims.map((im) => ({ re: 1, im })),
      );
    expect(await found(1e-5, 2e-5, -1e-5, -2e-5)).toBe(true);
    expect(await found(1e-5, 1e-5, -1e-5, -1e-5)).toBe(false);
  });

  test.each([
    ...["general", "symmetric", "semidefinite", "stable", "triangular"].map(
      (name) => `${name}, complex: true`,
    ),
    ...["definite", "semidefinite", "stable", "stochastic", "lower-triangular", "cauchy"],
  ])("every draw of %s is in its class", async (kind) => {
    const file = fileOf(`inputs: { A: { matrix: ${kind} } }\nanswer: A`);
    const [report] = await verify(file, { runs: 16, maxOrder: 4, program: ({ params }) => params.A });
    expect(report).toMatchObject({ passed: true, discarded: 0, grade: "hra" });
  });

  test("refuses an order that is past the oracle before it draws", async () => {
    const file = fileOf("inputs: { A: { matrix: general } }\nanswer: kron(A, A)");
    await expect(verify(file, { maxOrder: 20, program: () => 0 })).rejects.toThrow("400 rows or columns");
  });
});
