import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as node from "../../runner/index.js";
import { folderWith, lastbit } from "../cli/run.js";

const { check, compute, dataset, explain, readMatrix, score, truth, verify } = node;

const pascal = (n) => ({ family: "pascal", params: { n }, problem: "determinant" });
const SMALL = { problem: "determinant", runs: 8, maxOrder: 4 };
const wrongFromThree = ({ params: { n } }) => (n >= 3 ? 2 : 1);

test("a run gives the records of its command, awaited or in a loop, and only once", async () => {
  const { records } = lastbit("truth vandermonde --nodes 1,2,7/2 --problem solve --rhs 1,-1,1 --digits 5");
  const fields = { nodes: [1, 2, "7/2"], rhs: Float64Array.of(1, -1, 1) };
  const start = () => truth("vandermonde", { problem: "solve", fields, digits: 5 });
  const [awaited, looped] = [start(), start()];
  expect([await awaited, await awaited]).toEqual([records, records]);
  const seen = [];
  for await (const record of looped) seen.push(record);
  expect(seen).toEqual(records);
  await expect(looped).rejects.toThrow("has been started already");
});

test("cases may be one, a list or another run, and a bad one spoils no other", async () => {
  const circular = pascal(2);
  circular.self = circular;
  expect(await compute(pascal(3))).toMatchObject([{ result: 1 }]);
  expect(await check(compute([pascal(2), { family: "pascl" }]))).toMatchObject([
    { passed: true },
    { error: {} },
  ]);
  expect(await compute([circular, 7, pascal(2)])).toMatchObject([
    { error: {} },
    { error: {} },
    { result: 1 },
  ]);
});

test.each([
  [() => verify("pascal", { rns: 1 }), 'unknown option "rns"; did you mean "runs"?'],
  [() => compute(pascal(2), { digits: 3 }), 'unknown option "digits"'],
  [() => verify({ runs: 1 }), "the options come second"],
  [() => verify({ entry: () => 1 }), "give the path of its module"],
  [() => verify("pascal", { program: () => 1, module: "m.py" }), "program cannot be used with module"],
  [() => verify("pascal", { onNote: true }), "onNote must be a function"],
  [() => check(pascal(2), { fields: { n: 3 } }), "not for cases"],
  [() => check(pascal(2), { result: "1" }), "not for cases"],
  [() => check([].values()), "there are no cases"],
  [() => explain([]), "there are no cases"],
  [() => node.draw(["u", "u"], {}), "the option u is missing"],
  [() => node.prove(), "one file is needed"],
])("%s is refused", async (start, message) => {
  await expect(start()).rejects.toMatchObject({
    code: "invalid-input",
    message: expect.stringContaining(message),
  });
});

test("verify holds a function to a baseline, and tells its listeners", async () => {
  const folder = folderWith();
  const [baseline, report] = [join(folder, "b.json"), join(folder, "r.xml")];
  const [notes, progress, texts] = [[], [], []];
  const listeners = {
    onNote: (text) => notes.push(text),
    onProgress: (step) => progress.push(step),
    onText: (text) => texts.push(text),
  };
  const passing = await verify("pascal", {
    ...SMALL,
    program: async () => 1,
    baseline,
    report,
    ...listeners,
  });
  expect(passing).toMatchObject([{ passed: true, runs: 8 }]);
  expect(notes).toEqual([`created the baseline ${baseline}; commit it`]);
  expect(progress.at(-1)).toEqual({ unit: "cases", done: 8, total: 8, isFinished: true });
  expect(texts.join("")).toContain("1 passed, 0 failed");
  expect(readFileSync(report, "utf8")).toContain('failures="0"');

  const [failing] = await verify("pascal", { ...SMALL, program: wrongFromThree, baseline });
  expect(failing).toMatchObject({ passed: false, counterexample: { params: { n: 3 } } });
  expect(failing.replay).toBeUndefined();
});

test("score and explain judge the function, and not the built-in algorithm", async () => {
  const out = join(folderWith(), "d.jsonl");
  expect(await dataset("pascal", { problem: "determinant", orders: "1:4", out })).toMatchObject([
    { rows: 4 },
  ]);
  expect((await score(out, { program: wrongFromThree }))[0]).toMatchObject({ cases: 4, accurate: 2 });
  expect(await explain(pascal(3), { program: wrongFromThree })).toMatchObject([
    { passed: false, culprits: [] },
  ]);
});

test("a function's answer and its failure are the same on a worker", async () => {
  class Answer {
    *[Symbol.iterator]() {
      yield 1;
    }
  }
  // The first answer is slow enough to move the rest to workers.
  const program = async ({ id }) => {
    if (id === 0) await new Promise((resume) => setTimeout(resume, 300));
    if (id % 2) throw new RangeError("odd");
    return new Answer();
  };
  const cases = [0, 1, 2, 3].map((id) => ({ ...pascal(1), problem: "eigenvalues", id }));
  const [here, there] = await Promise.all([1, 2].map((jobs) => check(cases, { program, jobs })));
  expect(there).toEqual(here);
  expect(here.map(({ passed, error }) => passed ?? error.message)).toEqual(
    Array(2).fill([true, "the program under test threw RangeError: odd"]).flat(),
  );
});

test("two runs at once keep their own notes and rules, and a later run sees an edit", async () => {
  const family = join(folderWith({ "x.mjs": "export default { entry: () => 3 };" }), "x.mjs");
  const question = { ...pascal(1), family };
  const notes = [[], []];
  const [[allowed], [refused]] = await Promise.all(
    [true, false].map((modules, k) =>
      truth(question, { modules, exact: true, onNote: (text) => notes[k].push(text) }),
    ),
  );
  expect([allowed.expect, refused.error.message]).toEqual(["3", expect.stringContaining("--no-modules")]);
  expect(notes).toEqual([[expect.stringContaining("running the module")], []]);
  writeFileSync(family, "export default { entry: () => 4 };");
  expect(await truth(question, { exact: true })).toMatchObject([{ expect: "4" }]);
});

test("an aborted dataset frees its lock, and the same call finishes it", async () => {
  const folder = folderWith();
  const options = { problem: "determinant", maxOrder: 3, count: 12, jobs: 1, out: join(folder, "d.jsonl") };
  const controller = new AbortController();
  const onProgress = ({ done }) => done === 5 && controller.abort(new Error("enough"));
  await expect(dataset("cauchy", { ...options, signal: controller.signal, onProgress })).rejects.toThrow(
    "enough",
  );
  expect(readdirSync(folder)).toEqual(["d.jsonl.partial"]);
  await dataset("cauchy", options);
  const rows = await dataset("cauchy", { ...options, out: undefined });
  expect(readFileSync(options.out, "utf8")).toBe(rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
});

test("an aborted verify gives what it has judged, and no baseline", async () => {
  const baseline = join(folderWith(), "b.json");
  const controller = new AbortController();
  let asked = 0;
  const program = () => (++asked <= 3 ? 1 : new Promise(() => controller.abort()));
  const options = { ...SMALL, program, baseline, signal: controller.signal };
  expect(await verify("pascal", options)).toMatchObject([{ cutShort: true, passed: false, runs: 3 }]);
  expect(existsSync(baseline)).toBe(false);
  await expect(verify("pascal", options)).rejects.toMatchObject({ name: "AbortError" });
});

test("after a break or an abort the host is as it was, and ends by itself", () => {
  const cwd = folderWith({ "tmp/.keep": "" });
  const script = `import { existsSync, readdirSync } from "node:fs";
    import { check, dataset } from "${new URL("../../dist/runner/index.js", import.meta.url)}";
    const listeners = () => ["exit", "SIGINT", "SIGTERM", "SIGHUP", "SIGXFSZ"].map((name) => process.listenerCount(name));
    const before = listeners();
    const cases = [${JSON.stringify(pascal(2))}];
    // Workers reach the program in any order, so the third case waits until the second has.
    async function* threeCases() {
      yield* [...cases, ...cases];
      while (!existsSync("second")) await new Promise((resume) => setTimeout(resume, 20));
      yield* cases;
    }
    // The first answer is slow enough to move the rest to workers, and the third never comes.
    const answer = \`echo '{"result":1}'\`;
    const command = \`echo $$ >> pids; read c; sleep 0.3; \${answer}; read c; : > second; sleep 0.3; \${answer}; sleep 100\`;
    let count = 0;
    for await (const _ of check(threeCases(), { command, timeout: 100, jobs: 2 })) if (++count === 2) break;
    const controller = new AbortController();
    const waiting = setInterval(() => existsSync("asked") && controller.abort(), 20);
    const call = "require('fs').writeFileSync('asked', '') || new Promise(() => setInterval(() => 0, 1e3))";
    const hung = check(cases, { call, interpreter: "node", timeout: 100, signal: controller.signal });
    const ending = await hung.catch(({ name }) => name).finally(() => clearInterval(waiting));
    await dataset("pascal", { problem: "determinant", count: 2, out: "d.jsonl" });
    console.log(JSON.stringify([ending, listeners(), process.exitCode, readdirSync("tmp")]) ===
      JSON.stringify(["AbortError", before, undefined, [".keep"]]));`;
  const env = { ...process.env, TMPDIR: join(cwd, "tmp") };
  const args = ["--input-type=module", "-e", script];
  expect(spawnSync(process.execPath, args, { cwd, env, encoding: "utf8", timeout: 55_000 })).toMatchObject({
    status: 0,
    stdout: "true\n",
    stderr: "",
  });
  expect(() => process.kill(Number(readFileSync(join(cwd, "pids"), "utf8")), 0)).toThrow("ESRCH");
});

test("readMatrix gives rows, also of the STCollection's two diagonals", async () => {
  const folder = folderWith({ "A.csv": "0.1,2\n3,4\n", "B_2.dat": "2\n1 5 6\n2 7 0\n" });
  const rows = (name, options = {}) => readMatrix(join(folder, name), options).then(JSON.stringify);
  expect(await rows("A.csv")).toBe("[[0.1,2],[3,4]]");
  expect(await rows("A.csv", { decimals: "exact" })).toContain('[["0.1"');
  expect(await rows("B_2.dat")).toBe("[[5,6],[0,7]]");
  expect(await rows("B_2.dat", { as: "symmetric-tridiagonal" })).toBe("[[5,6],[6,7]]");
});

test("a program that returns nothing fails again when its record is checked", async () => {
  const [failed] = await check(pascal(3), { program: () => undefined });
  expect(await check(failed)).toMatchObject([{ passed: false, result: null }]);
});

test("an empty list of what to draw is refused, and not taken for the default", async () => {
  await expect(dataset("pascal", { orders: [] })).rejects.toThrow(/orders is an empty list/);
});

test("a run that is aborted at its last report writes no baseline", async () => {
  const [baseline, controller] = [join(folderWith(), "baseline.json"), new AbortController()];
  for await (const _ of verify("pascal", { ...SMALL, baseline, signal: controller.signal }))
    controller.abort();
  expect(existsSync(baseline)).toBe(false);
});

test("one run never mixes two versions of what a family's module imports", async () => {
  const folder = folderWith({
    "helper.mjs": "export const entry = 2;",
    "family.mjs": `import { defineFamily } from "lastbit/properties"; import { entry } from "./helper.mjs";
      export default defineFamily({ entry: () => entry });`,
  });
  const asked = { family: join(folder, "family.mjs"), params: { n: 1 }, problem: "determinant" };
  await truth(asked);
  writeFileSync(join(folder, "helper.mjs"), "export const entry = 3;");
  const answers = await truth(new Array(8000).fill(asked), { jobs: 2, digits: 1 });
  expect([...new Set(answers.map(({ expect }) => expect))]).toEqual([expect.stringMatching(/^[23]/)]);
});
