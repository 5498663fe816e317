import { expect, test } from "vitest";
import { compute } from "../../runner/index.js";
import { nativeFields } from "../../runner/programs/bindings.js";
import { folderWith, lastbit } from "./run.js";

const first = async (run) => (await run[Symbol.asyncIterator]().next()).value;

test("a graph is read from a file of edges or of weights", async () => {
  const cwd = folderWith({ "edges.csv": "0,1\n1,2\n", "weights.csv": "0,1,0\n1,0,1\n0,1,0\n" });
  for (const name of ["edges", "weights"]) {
    const fields = { [name]: `${cwd}/${name}.csv` };
    const { result } = await first(compute("laplacian", { problem: "eigenvalues", fields }));
    expect(result).toEqual([0, expect.closeTo(1, 14), expect.closeTo(3, 14)]);
  }
  const { error } = await first(compute("laplacian", { problem: "rank", fields: { edges: "1,2;2,3" } }));
  expect(error.message).toContain("vertices count from 0");
});

test("scaled-bd keeps the names left and right", async () => {
  const fields = { x: "1", y: "1", left: "3", right: "5", "params-left": "14" };
  const record = await first(compute("cauchy", { problem: "scaled-bd", fields }));
  expect(record).toMatchObject({ params: { left: [14] }, left: [3], result: [[105]] });
  expect(Object.keys(await nativeFields(record, "python"))).toEqual(
    expect.arrayContaining(["left", "paramsLeft"]),
  );
});

test("a refusal is followed by the command that answers", () => {
  const cwd = folderWith({ "a b.csv": "1,2\n2,4\n" });
  const { stderr } = lastbit(["compute", "a b.csv", "--problem", "singular-values"], { cwd });
  expect(stderr).toContain("lastbit truth 'a b.csv' --problem singular-values");
});
