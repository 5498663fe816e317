import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as v from "valibot";
import { expect, test } from "vitest";
import { describeField, fieldsInSingle, kindOf } from "../../../properties/catalogue/declarations/kind.js";
import {
  complex,
  indexList,
  integer,
  listOf,
  realRows,
  reals,
} from "../../../properties/catalogue/declarations/schema.js";
import { nativeFields } from "../../../runner/programs/bindings.js";

test("one declaration gives a problem to compute, truth, check, verify and datasets", () => {
  const script = fileURLToPath(new URL("new-problem.js", import.meta.url));
  const said = JSON.parse(execFileSync(process.execPath, [script], { encoding: "utf8" }));
  expect(said.computed.result).toEqual({
    left: [
      [0.25, 1],
      [1, 0],
    ],
    right: [
      [4, 4],
      [0, 1],
    ],
  });
  expect(Number(said.known.expect.right[0][0])).toBeCloseTo(Math.sqrt(17), 3);
  expect(said.another).toMatchObject({ passed: true, worst: 0, measure: "backward" });
  expect(said.wrong).toMatchObject({ passed: false, measure: "backward" });
  expect(said.partial.reason).toContain("result.right has the wrong shape");
  expect(said.forward.error.message).toContain("not unique");
  expect(said.wide.error.message).toContain("square");
  expect(said.inherited.passed).toBe(true);
  expect(said.sound).toMatchObject({ passed: true, runs: 8, worst: 0 });
  expect(said.unsound).toMatchObject({ passed: false, counterexample: { problem: "two-factors" } });
  expect(Object.keys(said.row.expect)).toEqual(["left", "right"]);
  expect([said.rowChecked.passed, said.rowAnswered.passed, said.mark.digits]).toEqual([true, true, 16]);
  // ‖A‖∞ = 8 and ‖A⁻¹‖∞ = 3/2, where σmax/σmin is 9.14.
  expect(Number(said.condition)).toBe(12);
  expect(said.namesake.passed).toBe(true);
  expect(said.product).toMatchObject({ passed: true, result: [[2], [6]] });
  expect(said.described.fields).toEqual({ other: "list of rows" });
});

test("a field keeps its kind when it is refined, listed or made optional, whatever its help says", () => {
  const misleading = listOf(integer(0), "rows of numbers");
  expect(kindOf(v.optional(v.pipe(misleading, v.length(2))))).toMatchObject({ element: "integer", depth: 1 });
  expect(kindOf(listOf(listOf(complex, "entries"), "rows"))).toMatchObject({ element: "complex", depth: 2 });
  expect(kindOf(v.optional(indexList)).role).toBe("index");
  expect([complex, v.optional(realRows)].map(describeField)).toEqual([
    "complex number",
    "optional list of rows",
  ]);
});

test("single precision rounds reals and no integer", () => {
  const large = 2 ** 24 + 1;
  const rounded = fieldsInSingle({ offset: large, indices: [large] }, { offset: integer(1), indices: reals });
  expect(rounded).toEqual({ offset: large, indices: [2 ** 24] });
});

test("Octave gets indices from 1, and other integers as they are", async () => {
  const params = { nodes: [1, 2], exponents: [0, 3] };
  const record = { family: "generalized-vandermonde", params, problem: "minor", rows: [0], columns: [1] };
  expect(await nativeFields(record, "octave")).toMatchObject({ exponents: [0, 3], rows: [1], columns: [2] });
});
