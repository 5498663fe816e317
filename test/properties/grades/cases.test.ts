import * as ml from "ml-matrix";
import { describe, expect, test } from "vitest";
import { check, truth } from "../../../properties/index.js";
import * as routines from "./routines.js";

const rows = (text) => text.split(";").map((row) => row.trim().split(/ +/).map(Number));
const dense = (text, problem, fields = {}) => ({
  family: "dense",
  params: { entries: rows(text) },
  problem,
  ...fields,
});
const graded = async (record, result, options) => {
  const { grade, passed, reason, error } = await check({ ...record, result }, options);
  return passed ? grade : `${grade}: ${reason ?? error.message}`;
};
const turned = (a) => a[0].map((_, j) => a.map((row) => row[j]));

describe("a factorization is read as its library returns it", () => {
  test("svd", async () => {
    const record = dense("0 2 0; 0 0 3; 1 0 0; 0 0 0", "svd");
    const [full, s, vt] = [
      rows("0 1 0 0; 1 0 0 0; 0 0 1 0; 0 0 0 1"),
      [3, 2, 1],
      rows("0 0 1; 0 1 0; 1 0 0"),
    ];
    const u = full.map((row) => row.slice(0, 3));
    for (const result of [
      [u, s, vt],
      [full, s, vt],
      [full, rows("3 0 0; 0 2 0; 0 0 1; 0 0 0"), turned(vt)],
      { U: u, S: s, Vh: vt },
    ])
      expect(await graded(record, result)).toBe("hra");
    expect(await graded(record, [u, [1, 2, 3], vt])).toContain("do not descend");
    expect(await graded(record, s.slice(1))).toContain("(U, s, Vᵀ)");
    expect(await graded(dense("2 0; 0 2", "svd"), [rows("2 0; 0 2"), [1, 1], rows("1 0; 0 1")])).toContain(
      "wrong: the loss of orthogonality in U",
    );
  });

  test("V is not taken for its transpose", async () => {
    const record = dense("0 3 0; 0 0 2; 1 0 0", "svd");
    const [u, s, vt] = [rows("1 0 0; 0 1 0; 0 0 1"), [3, 2, 1], rows("0 1 0; 0 0 1; 1 0 0")];
    expect([await graded(record, { u, s, vt }), await graded(record, { u, s, v: turned(vt) })]).toEqual([
      "hra",
      "hra",
    ]);
    expect(await graded(record, [u, s, turned(vt)])).toContain("is V, where a list must hold Vᵀ");
  });

  test("lu", async () => {
    const record = dense("1 2 4; 2 3 3; 4 2 2", "lu");
    const [l, u, p] = [
      rows("1 0 0; 0.5 1 0; 0.25 0.75 1"),
      rows("4 2 2; 0 2 2; 0 0 2"),
      rows("0 0 1; 0 1 0; 1 0 0"),
    ];
    const packed = [rows("4 2 2; 0.5 2 2; 0.25 0.75 2"), [2, 1, 2]];
    for (const result of [[p, l, u], [l, u, p], [l, u, [3, 2, 1]], { L: l, U: u, p: [2, 1, 0] }, packed])
      expect(await graded(record, result)).toBe("hra");
    expect(await graded(record, { l, u, p: [0, 1, 2] })).toContain("wrong: the residual");
    expect(await graded(record, { l, u, p: [2, 2, 0] })).toContain("not a permutation");
    expect(
      await graded(record, { l: record.params.entries, u: rows("1 0 0; 0 1 0; 0 0 1"), p: [0, 1, 2] }),
    ).toContain("not lower triangular");
  });

  test("qr and cholesky", async () => {
    const qr = dense("0 2; 3 1", "qr");
    expect(await graded(qr, [rows("0 1; -1 0"), rows("-3 -1; 0 2")])).toBe("hra");
    expect(await graded(qr, [rows("1 0; 0 1"), qr.params.entries])).toContain("not upper triangular");
    const [definite, l] = [dense("4 2; 2 10", "cholesky"), rows("2 0; 1 3")];
    expect([await graded(definite, l), await graded(definite, turned(l))]).toEqual(["hra", "hra"]);
    expect(await graded(definite, rows("2 0; 1 -3"))).toContain("not positive");
    expect(await graded(dense("1 2; 2 1", "cholesky"), l)).toContain("must be positive definite");
  });

  test("eigendecomposition", async () => {
    const [record, v] = [dense("2 1; 0 3", "eigendecomposition"), rows("1 1; 0 1")];
    const paired = {
      values: [2, 3],
      eigenvectors: [
        { value: 2, vector: [1, 0] },
        { value: 3, vector: [1, 1] },
      ],
    };
    for (const result of [[[2, 3], v], [v, rows("2 0; 0 3")], { values: [2, 3], vectors: v }, paired])
      expect(await graded(record, result)).toBe("hra");
    expect(await graded(record, [[2, 3], rows("1 0; 0 1")])).toContain("wrong: the residual");
    expect(await graded(record, [[2, 2], rows("1 1; 0 0")])).toContain("wrong: the error of the traces");
    const tied = dense("2 0; 0 2", "eigendecomposition");
    expect(await graded(tied, [[2, 2], v])).toBe("hra");
    expect(await graded(tied, [[2, 2], v], { class: "symmetric" })).toContain("orthogonality");
    expect(await graded(record, [[2, 3], v], { class: "symmetric" })).toContain("not symmetric");
  });

  test.each([
    ["qr", ml.QrDecomposition],
    ["lu", ml.LuDecomposition],
    ["svd", ml.SingularValueDecomposition],
    ["eigendecomposition", ml.EigenvalueDecomposition],
  ])("%s from ml-matrix, and from the oracle", async (problem, Decomposition) => {
    const record = dense("1 -5 2; 3 1 0.3; 7 -1 2", problem);
    const program = (asked) => new Decomposition(routines.matrixOf(asked));
    expect(await check(record, { program })).toMatchObject({ passed: true });
    expect(await graded(record, (await truth(record)).expect)).toBe("hra");
  });
});

test("the oracle's factors are exact", async () => {
  expect((await truth(dense("1 2; 3 4; 3 1", "lu"), { exact: true })).expect).toEqual({
    permutation: [1, 2, 0],
    L: [
      ["1", "0"],
      ["1", "1"],
      ["1/3", "-2/9"],
    ],
    U: [
      ["3", "4"],
      ["0", "-3"],
    ],
  });
  expect((await truth(dense("2 1; 1 2", "cholesky"), { digits: 6 })).expect).toEqual([
    ["1.41421e0", "0"],
    ["7.07107e-1", "1.22474e0"],
  ]);
});

test("one case shows each rung", async () => {
  const solved = (text, rhs, x) => graded(dense(text, "solve", { rhs, require: "stable" }), x);
  expect(await solved("1 0; 0 1", [1, 1e-9], [1, 1e-9])).toBe("hra");
  // The small component is a difference of the right-hand sides, so it is ill conditioned.
  expect(await solved("1 0; 1 1", [1, 1 + 2 ** -30], [1, 2 ** -30 + 1e-16])).toBe("componentwise");
  expect(await solved("1 0; 0 1", [1, 1e-9], [1, 1e-9 + 1e-16])).toBe("stable");
  expect(await solved("1 0; 0 1", [1, 1], [1, 1 + 1e-9])).toMatch(/^unstable/);
  expect(await solved("1 0; 0 1", [1, 1], [1, 2])).toMatch(/^wrong/);
});

test("a normwise claim of the structure that is recognised does not make an answer hra", async () => {
  expect(await graded(dense("1 0; 1 1", "solve", { rhs: [1, 1 + 2 ** -30] }), [1, 2 ** -30 + 1e-16])).toBe(
    "componentwise",
  );
});

test("a program on dense passes from stable up, and a stored result only by the claim", async () => {
  const [record, result] = [dense("1 1; 1 1.000001", "eigenvalues"), [4.9999987495e-7, 2.000000500000125]];
  const asked = await check(record, { program: () => result });
  expect(asked).toMatchObject({
    passed: true,
    require: "stable",
    expect: [expect.any(String), expect.any(String)],
  });
  expect(await check({ ...record, result })).toMatchObject({ passed: false, grade: asked.grade });
});

test("the backward error of least squares is that of Karlson and Waldén", async () => {
  // s = (−1/2, 1), g = −1/2 and t² = 9/4 + 2, so ν² = (1/4)/(17/4 + 5/4).
  const { worst } = await check({
    ...dense("1; 0", "least-squares", { rhs: [1, 1], measure: "backward" }),
    result: [1.5],
  });
  expect(worst * 2 ** -52).toBeCloseTo(Math.sqrt(1 / 22), 14);
  const wide = dense("1 1", "least-squares", { rhs: [2], class: "general" });
  expect(await graded(wide, [2, 0])).toContain("wrong: the distance from the shortest solution");
  expect(await graded(dense("1 1", "pseudoinverse", { class: "general" }), rows("0; 0"))).toMatch(/^wrong/);
});

test("general eigenvalues are held to the least change that makes them exact", async () => {
  // A cyclic shift is normal, so that change is the distance to the nearest fourth root of 1, and its norm is 2.
  const record = dense("0 0 1 0; 0 0 0 1; 0 1 0 0; 1 0 0 0", "eigenvalues", { class: "general" });
  const off = 2 ** -30;
  const { worst } = await check({
    ...record,
    result: [1, -1, { re: 0, im: 1 + off }, { re: 0, im: -1 - off }],
  });
  expect((worst * 2 ** -52) / off).toBeCloseTo(1 / 2, 4);
});

test("a case whose limit allows any answer is unclaimed, and fails a strict check", async () => {
  const hopeless = {
    ...dense(`1 1; 1 ${1 + 2 ** -50}`, "inverse", { require: "stable" }),
    result: rows("7 7; 7 7"),
  };
  const lax = { family: "hilbert", params: { n: 2 }, problem: "determinant", tolerance: 1, result: 0 };
  for (const record of [hopeless, lax]) {
    expect(await check(record)).toMatchObject({ passed: true, unclaimed: true });
    expect(await check(record, { strict: true })).toMatchObject({ passed: false, unclaimed: true });
  }
  expect((await check(hopeless)).grade).toBeUndefined();
  expect(await check({ ...lax, tolerance: 1e-9, result: 1 / 12 }, { strict: true })).not.toHaveProperty(
    "unclaimed",
  );
});

test("a grade that nobody requires depends on the order, and a required one does not", async () => {
  // Each singular value of a diagonal matrix is 1e-9 too large, which breaks the claim.
  const gradeAt = async (n, options?) => {
    const values = Array.from({ length: n }, (_, i) => n - i);
    const bd = values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
    const result = values.map((value) => value * (1 + 1e-9));
    return (await check({ family: "bd", params: { bd }, problem: "singular-values", result }, options)).grade;
  };
  const grade = await gradeAt(20);
  expect(["unstable", "wrong"]).toContain(grade);
  expect([await gradeAt(21), await gradeAt(21, { require: "stable" })]).toEqual([undefined, grade]);
});
