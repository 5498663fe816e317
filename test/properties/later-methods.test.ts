/** A released family has gained methods. What was asked of its first ones is asked of them still. */
import { expect, test } from "vitest";
import { check, compute, verify } from "../../properties/index.js";

const few = { runs: 3, maxOrder: 3 };

async function methodsRun(family, options) {
  const [report] = await verify(family, { ...few, ...options });
  expect(report.passed).toBe(true);
  return [report, ...(report.otherMethods ?? [])].map(({ method }) => method);
}

test("the first default leads the report, and the later methods follow", async () => {
  expect(await methodsRun("vandermonde", { problem: "least-squares" })).toEqual(["bd", "moments"]);
  expect(await methodsRun("cauchy", { problem: "solve" })).toEqual(["bd", "rank-revealing"]);
  expect((await methodsRun("dense", { problem: "rank" }))[0]).toBe("bidiagonal");
});

test.each([
  ["vandermonde", { problem: "least-squares", shapes: ["equispaced"] }, ["bd"]],
  ["cauchy", { problem: "eigenvalues", ranges: { x: [0, 1] } }, ["bd"]],
  ["dense", { problem: "pseudoinverse", tolerance: 1e-13 }, ["bidiagonal"]],
  ["vandermonde", { problem: "least-squares", method: "moments", shapes: ["offset"] }, ["moments"]],
  ["cauchy", { problem: "rank", shapes: ["random"] }, ["rank-revealing"]],
])("a run on %s with %j takes a later method only by name", async (family, options, methods) => {
  expect(await methodsRun(family, options)).toEqual(methods);
});

test("a stored answer of a later default is held to its own claim", async () => {
  const params = { x: [-0.4, -0.9, -0.15, -0.7], y: [0, -1e98, 0, -1e99] };
  const answered = await compute({ family: "cauchy", params, problem: "pseudoinverse" });
  expect(answered.chosenMethod).toBe("rank-revealing");
  expect(await check(answered)).toMatchObject({ passed: true });
});

test("a least-squares solution of zeros is measured against ‖A⁺‖‖rhs‖", async () => {
  const record = {
    family: "vandermonde",
    params: { nodes: [1, 2, 3], degree: 1 },
    problem: "least-squares",
    rhs: [1, -2, 1],
  };
  expect(await check({ ...record, result: [1e-16, 0] })).toMatchObject({ passed: true });
  expect(await check({ ...record, result: [1e-9, 0] })).toMatchObject({ passed: false });
});
