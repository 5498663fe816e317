import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { explain } from "../../explain/explain.js";
import { folderWith, jsonLines, lastbit } from "./run.js";

const gapOf = (...nodes) => ({ family: "vandermonde", params: { nodes }, problem: "determinant" });

/** The records for these cases, with the first file as the module. */
function explained(files, cases = [gapOf(3, 3.000001)], flags = []) {
  const cwd = folderWith(files);
  const args = ["explain", "-", "--module", Object.keys(files)[0], ...flags];
  return { cwd, records: lastbit(args, { cwd, input: jsonLines(...cases) }).records };
}

/** A module that computes b − a by these lines. */
const gapBy = (...lines) => ({
  "gap.mjs": `export default ({ params: { nodes: [a, b] } }) => {\n${lines.join("\n")}\n};`,
});
const explainedGap = (lines, cases) => explained(gapBy(...lines), cases).records[0];

describe("a cancellation", () => {
  test("is named with its place, its operands and where their error came from", () => {
    const { cwd, records } = explained(
      gapBy("const ratio = a / b;", "return b * (1 - ratio); // <b>"),
      undefined,
      ["--report", "why.html"],
    );
    expect(records[0]).toMatchObject({
      verdict: "unstable",
      culprits: [
        {
          file: "gap.mjs",
          line: 3,
          column: 15,
          source: "1 - ratio",
          kind: "cancellation",
          operands: [{ error: 0 }, { from: { line: 2, source: "a / b" } }],
        },
      ],
    });
    expect(records[0].culprits[0].bitsLost).toBeGreaterThan(15);
    expect(readFileSync(join(cwd, "why.html"), "utf8")).toContain("// &lt;b&gt;");
  });

  test.each([
    [
      "TypeScript, a typed array and a compound assignment",
      {
        "gap.ts": `export default ({ params }: { params: { nodes: number[] } }): number => {
          const x = Float64Array.from(params.nodes, (node: number) => node / 7);
          x[1] -= x[0];
          return x[1] * 7; };`,
      },
      ["gap.ts", 3],
    ],
    [
      "CommonJS and what it requires",
      {
        "main.cjs": 'const gap = require("./gap.cjs");\nmodule.exports = (c) => gap(...c.params.nodes);',
        "gap.cjs": "module.exports = (a, b) =>\n  b * (1 - a / b);",
      },
      ["gap.cjs", 2],
    ],
    [
      "an import of CommonJS, a closure and Math",
      {
        "main.mjs":
          'import from from "./gap.cjs";\nexport default ({ params: { nodes } }) => from(nodes[0])(nodes[1]);',
        "gap.cjs": "module.exports = (a) => (b) =>\n  7 * (Math.abs(b / 7)\n  - a / 7);",
      },
      ["gap.cjs", 3],
    ],
  ])("is followed through %s", (_, files, [file, line]) => {
    expect(explained(files).records[0].culprits[0]).toMatchObject({ file, line });
  });

  test.each([
    ["of exact inputs", ["return b - a;"]],
    ["that is only printed", ["console.log(String(1 - a / b));", "return b - a;"]],
    ["that the result does not depend on", ["const unused = 1 - a / b;", "return b - a + 1e-40 * unused;"]],
    [
      "in a two-sum",
      [
        "const s = b + 0.1, v = s - b;",
        "const lost = b - (s - v) + (0.1 - v);",
        "return b - a + 1e-9 * lost;",
      ],
    ],
  ])("%s is harmless", (_, lines) => {
    expect(explainedGap(lines)).toMatchObject({ verdict: "sound", culprits: [] });
  });
});

describe("a run that is not followed in full", () => {
  test.each([
    [
      "too many steps",
      ["let x = a;", "for (let k = 0; k < 1.1e6; k++) x = x * 1.0000001;", "return b - a;"],
      /^The run could not be followed: it takes more than 1,000,000 rounded operations.$/,
    ],
    ["a throw", ['if (/lastbit/.test(() => a - b)) throw new Error("changed");', "return b - a;"], /threw/],
    ["a value that leaves", ["return JSON.parse(JSON.stringify((b - a) / 3)) * 3;"], /cannot be followed/],
    ["code from a string", ['return new Function("a", "b", "return b - a")(a, b);'], /cannot be followed/],
  ])("is not called sound: %s", (_, lines, note) => {
    const files = gapBy(...lines);
    const { cwd, records } = explained(files, [gapOf(1, 3.1)], ["--report", "why.md"]);
    expect(records).toMatchObject([
      { passed: true, verdict: "unfollowed", note: expect.stringMatching(note) },
    ]);
    expect(records[0].bound).toBeUndefined();
    expect(readFileSync(join(cwd, "why.md"), "utf8")).toContain("0 sound, 1 passed but not followed");
  });

  test("is known by a number that came from nowhere, and its formula is not blamed", () => {
    const files = {
      "gap.mjs": `import { runInNewContext } from "node:vm";
        export default ({ params: { nodes: [a, b] } }) => runInNewContext("b * (1 - a / b)", { a, b });`,
    };
    const { records } = explained(files, [gapOf(1, 3.1), gapOf(3, 3.000001)]);
    expect(records.map(({ verdict }) => verdict)).toEqual(["unfollowed", "inaccurate"]);
  });

  test("may be an answer from elsewhere", async () => {
    const right = { ...gapOf(1, 3), result: 2 + 2 ** -51 };
    expect(await explain(right)).toMatchObject({ passed: true, verdict: "sound" });
  });
});

test("the rounding of a BigInt is counted in the bound", () => {
  const { verdict, bound, worst } = explainedGap(
    ["return Number(BigInt(b) - BigInt(a));"],
    [gapOf(1, 2 ** 60)],
  );
  expect([verdict, bound.roundings, worst > 0]).toEqual(["sound", 1, true]);
});

test("a wrong formula has no culprit", () => {
  expect(explainedGap(["return (b - a) * 1.001;"])).toMatchObject({ verdict: "wrong-formula", culprits: [] });
});

test("a run without cancellation gets a bound that holds", () => {
  const { bound, worst } = explainedGap(["return (((b - a) / 3) * 7 * 3) / 7;"], [gapOf(0.1, 0.7)]);
  expect(bound.roundings).toBeGreaterThan(2);
  expect(bound.epsilons).toBeGreaterThanOrEqual(worst);
  expect(bound.epsilons).toBeLessThan(3);
});

test.each([
  ["overflow", ["const big = (b - a) * 1e300 * 1e300;", "return big / 1e300 / 1e300;"]],
  ["underflow", ["const small = (b - a) * 1e-300 * 1e-300;", "return small / 1e-300 / 1e-300;"]],
  ["branch", ["if (1e30 + b > 1e30) return b - a;", "return 1;"]],
])("%s is reported", (kind, lines) => {
  const { verdict, culprits, events } = explainedGap(lines);
  expect([verdict, culprits.at(-1).line]).toEqual(["unstable", 2]);
  expect(events).toContainEqual(expect.objectContaining({ kind, line: 2 }));
});

test("a problem that is sensitive to its entries excuses the algorithm", () => {
  const entries = [
    [0.1, 0.3],
    [0.7, 2.1000001],
  ];
  const files = {
    "det.mjs": "export default ({ params: { entries: [[a, b], [c, d]] } }) => a * d - b * c;",
  };
  const cases = [{ family: "dense", params: { entries }, problem: "determinant", tolerance: 1e-14 }];
  const [{ verdict, condition }] = explained(files, cases).records;
  expect(verdict).toBe("ill-conditioned");
  expect(condition).toBeGreaterThan(1e7);
});

test("an answer from elsewhere gets its failing outputs", () => {
  const answered = { ...gapOf(1, 2), problem: "solve", rhs: [1, -1], result: [3, -2.001] };
  const [record] = lastbit("explain -", { input: jsonLines(answered) }).records;
  expect(record).toMatchObject({ verdict: "inaccurate", culprits: [] });
  expect(record.failingOutputs).toHaveLength(1);
});
