import { utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { FamilyCache } from "../../../properties/catalogue/family-files/cache.js";
import { loadFamily } from "../../../properties/catalogue/index.js";
import {
  caseArbitrary,
  check,
  compute,
  defineFamily,
  describeFamily,
  guess,
  prove,
  truth,
  verify,
} from "../../../properties/index.js";
import { testAccuracy } from "../../../runner/vitest/index.js";
import { folderWith } from "../../cli/run.js";

const params = { x: { list: "increasing", above: 0 } };
const brownian = defineFamily({
  name: "brownian",
  params,
  entry: (i, j, { x }) => x[Math.min(i, j)],
  bd: ({ x }) =>
    x.map((_, i) => x.map((_, j) => (i === j ? x[i] - (x[i - 1] ?? 0) : Number(Math.min(i, j) === 0)))),
});
const FEW = { problem: "determinant", runs: 6, maxOrder: 3 };
const determinant = ({ params: { x } }) => x.reduce((product, t, i) => product * (t - (x[i - 1] ?? 0)), 1);

describe("a definition in place of a name", () => {
  const asked = { family: brownian, params: { x: [1, 3, 7] }, problem: "determinant" };

  test("is answered, and its cases can be passed on", async () => {
    const checked = await check(await truth(await compute(asked), { exact: true }));
    expect(checked).toMatchObject({ result: 8, expect: "8", passed: true });
    expect(checked.family).toBe(brownian);
    await expect(8).toAnswer(asked);
    await expect(8.001).not.toAnswer(asked);
    const { family, example } = await describeFamily(brownian);
    expect([family, (await check(example)).passed]).toEqual(["brownian", true]);
    const [drawn] = fc.sample(await caseArbitrary(brownian, "inverse", { maxOrder: 3 }), 1);
    expect((await check(drawn)).passed).toBe(true);
  });

  testAccuracy(brownian, "determinant", determinant, { runs: 6, maxOrder: 3 });

  test("is kept apart from other families of its name, and its counterexample replays", async () => {
    const faulty = { ...brownian, bd: (given) => brownian.bd(given).map((row) => row.map((t) => 2 * t)) };
    const reports = await verify([brownian, faulty, { ...brownian, name: "hilbert" }, "hilbert"], FEW);
    expect(reports.map(({ family, passed }) => [family, passed])).toEqual([
      ["brownian", true],
      ["brownian (defined)", false],
      ["hilbert (defined)", true],
      ["hilbert", true],
    ]);
    expect((await check(reports[1].counterexample)).passed).toBe(false);
    expect(await verify(brownian, FEW)).toEqual([reports[0]]);
  });

  test("is proved and guessed where it has formulas", async () => {
    const pascal = defineFamily({ entry: "binomial(i + j, j)", bd: { lower: 1, pivot: 1, upper: 1 } });
    expect(await prove(pascal, { maxOrder: 3 })).toMatchObject({ verdict: "proved" });
    expect(await prove({ ...pascal, bd: { ...pascal.bd, pivot: 2 } }, { maxOrder: 3 })).toMatchObject({
      verdict: "refuted",
    });
    expect(await guess({ entry: pascal.entry })).toMatchObject({ bd: { pivot: "1" } });
    await expect(prove(brownian)).rejects.toThrow("prove needs formulas");
  });

  test("is refused by name where it is malformed", async () => {
    await expect(verify({ ...brownian, entry: "i + j" })).rejects.toThrow(
      "brownian: bd and the entries must both",
    );
    await expect(verify({ ...brownian, parms: {} })).rejects.toThrow('did you mean "params"');
    await expect(verify({ params })).rejects.toThrow(
      "a family must be a name, a path or a result of defineFamily",
    );
  });
});

describe.each([
  ["f.yaml", (k) => `entry: ${k}`],
  ["f.ts", (k) => `export default { entry: (): number => ${k} };`],
  ["f.mjs", (k) => `export default { entry: () => ${k} };`],
  ["f.cjs", (k) => `module.exports = { entry: () => ${k} };`],
])("the file %s", (name, textOf) => {
  let family = "";
  beforeEach(() => {
    family = join(folderWith({}), name);
  });
  const write = (k) => {
    writeFileSync(family, textOf(k));
    utimesSync(family, 1, 1);
  };
  const entry = async () => {
    const answered = await truth({ family, params: { n: 1 }, problem: "determinant" }, { exact: true });
    return answered.expect ?? answered.error.code;
  };

  test("is read anew after an edit, and parsed only then", async () => {
    const answers = [await entry()];
    for (const k of [2, 3, "(", 4]) {
      write(k);
      answers.push(await entry());
    }
    expect(answers).toEqual(["invalid-input", "2", "3", "invalid-input", "4"]);
    const load = () => new FamilyCache().run(() => loadFamily(family));
    expect(await load()).toBe(await load());
  });

  test("stays as it was for the rest of a run", async () => {
    write(5);
    const program = () => {
      write(6);
      return 5;
    };
    const [report] = await verify(family, { ...FEW, maxOrder: 1, program });
    expect([report.passed, report.runs, await entry()]).toEqual([true, 6, "6"]);
  });
});
