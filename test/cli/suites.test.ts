import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readConfig } from "../../runner/suites/config.js";
import { folderWith, lastbit } from "./run.js";

test("a broken claim is never accepted, and its counterexample is replayed from then on", () => {
  const cwd = folderWith({ "m.mjs": "export default ({ params: { n } }) => (n === 7 ? 2 : 1);" });
  const args = "verify pascal --problem determinant --module m.mjs --baseline b.json --runs 12";
  expect(lastbit(`${args} --update-baseline`, { cwd }).status).toBe(1);
  expect(lastbit(`${args} --max-order 3`, { cwd }).records).toMatchObject([
    { passed: false, counterexample: { params: { n: 7 } } },
  ]);
  writeFileSync(join(cwd, "b.json"), '{"format":"lastbit-baseline","version":2}');
  expect(lastbit(args, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("it has version 2"),
  });
});

test.each([
  ["suites:\n  - family: pascal\n    maxOrdr: 3", 'line 3: unknown key "maxOrdr"; did you mean "maxOrder"?'],
  ["suite: []", 'line 1: unknown key "suite"; did you mean "suites"?'],
  ["suites:\n  - runs: many", 'line 2: runs must be an integer of at least 1, but is "many"'],
  ["suites:\n  - ranges: { nodes: wide }", "line 2: ranges.nodes must be an interval"],
  ["suites:\n  - a: [\n", "at line 4"],
  ["report: out.doc\nsuites: [{}]", "must be a report file"],
  ["suites:\n  - *nope", "c.yaml: Unresolved alias"],
  ["suites:\n  - tolerance: 3*m", "line 2: tolerance must be a number or a formula"],
  ["", "keys and values are expected"],
])("the config %j is refused", async (text, message) => {
  await expect(readConfig(join(folderWith({ "c.yaml": text }), "c.yaml"))).rejects.toThrow(message);
});

test("a config's paths are relative to it", async () => {
  const folder = folderWith({
    "c.json": '{"suites":[{"family":"pascal","module":"a/m.py","ranges":{"x":[0,1],"q":"(1,inf)"}}]}',
  });
  const { suites } = await readConfig(join(folder, "c.json"));
  expect(suites).toMatchObject([
    {
      families: ["pascal"],
      module: join(folder, "a/m.py"),
      ranges: { x: { from: 0, to: 1 }, q: { above: 1 } },
    },
  ]);
});

test("a module on the command line replaces a suite's command", () => {
  const cwd = folderWith({
    "c.yaml": "suites: [{ family: pascal, problem: determinant, runs: 2, command: exit 9 }]",
    "m.mjs": "export default () => 1;",
  });
  expect(lastbit("verify --config c.yaml --module m.mjs", { cwd }).status).toBe(0);
});

test("each --problem is run, and a flag that a later one outranks is named", () => {
  const { records, stderr } = lastbit(
    "verify pascal --problem bd --problem minor,bd --runs 9 --runs 1 --seed 2 --seed 2",
  );
  expect(records).toMatchObject([
    { problem: "bd", runs: 1 },
    { problem: "minor", runs: 1 },
  ]);
  expect(stderr).toBe("lastbit: --runs is given more than once, and only the last counts\n");
  expect(lastbit("compute pascal --n 2 --n=3 --problem bd").stderr).toContain("--n is given more than once");
});
