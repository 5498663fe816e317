import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { statusOf } from "../../../cli/exit-status.js";
import { prove } from "../../../runner/index.js";

const folder = mkdtempSync(join(tmpdir(), "lastbit-proofs-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return join(folder, name);
}

const pascal = (name, pivot) =>
  saved(name, { entry: "binomial(i + j, i)", bd: { lower: 1, pivot, upper: 1 } });
const RIGHT = pascal("right.json", 1);
const CERTIFICATE = { route: "condensation", shape: "full", X: "(i + j + 1)/(i + j + k + 1)" };
const QUICK = { maxOrder: 2, testOrder: 2 };

test("a certificate is saved, and checked again", async () => {
  const out = join(folder, "certificate.json");
  const [found] = await prove(RIGHT, { out });
  expect(found).toMatchObject({
    verdict: "proved",
    allOrders: true,
    allParameters: true,
    totalPositivity: "strict",
    provedOrders: [1, 2, 3, 4, 5],
    testedOrders: [],
    roundings: { boundForAllOrders: "0" },
  });
  expect(JSON.parse(readFileSync(out, "utf8"))).toEqual(CERTIFICATE);
  expect(await prove(RIGHT, { certificate: out })).toEqual([found]);
});

test("a certificate that does not fit is not replaced by one that does", async () => {
  const certificate = saved("other.json", { ...CERTIFICATE, X: "(i + j + 1)/(i + j + k*k + 1)" });
  expect(await prove(RIGHT, { certificate, ...QUICK })).toMatchObject([
    {
      verdict: "undecided",
      allOrders: false,
      provedOrders: [1, 2],
      open: { obligation: "X follows the recurrence of condensation" },
    },
  ]);
});

test.each([
  ["{", "not valid JSON"],
  ["3", "it is no object"],
  [{ ...CERTIFICATE, route: "trust" }, 'its field "route"'],
  [{ route: "stages", rows: "constructor", columns: "product" }, 'its field "rows"'],
  [{ ...CERTIFICATE, X: "y" }, 'unknown name "y"'],
])("%j is no certificate", async (content, message) => {
  await expect(prove(RIGHT, { certificate: saved("bad.json", content) })).rejects.toThrow(message);
});

test("what the checker refuses is proved order by order, which --all-orders does not pass", async () => {
  const family = pascal("floor.json", "1 + floor(1/(i + 2))");
  const report = saved("old.tex", "an earlier proof");
  const notes = [];
  const [finite] = await prove(family, { ...QUICK, report: [report], onNote: (text) => notes.push(text) });
  expect(finite).toMatchObject({ verdict: "proved", allOrders: false, provedOrders: [1, 2] });
  expect(finite.statement).toContain('the obligation "the first pivot is the first entry" is open');
  expect([existsSync(report), notes.length]).toEqual([false, 1]);
  const [strict] = await prove(family, { ...QUICK, allOrders: true });
  expect([finite, strict].map((record) => statusOf("prove", record))).toEqual([[0], [3]]);
});

test("the open case leads to a witness at an order that no constant names", async () => {
  const [{ verdict, allOrders, wrong }] = await prove(pascal("late.json", "if(i - 19 == 18, 2, 1)"));
  expect([verdict, allOrders]).toEqual(["refuted", false]);
  expect(wrong).toMatchObject({ i: 37, witness: { right: "1", written: "2" } });
});

test("a certificate does not outrank a witness at special parameters", async () => {
  const family = saved("column.json", {
    params: { r: { from: 0 } },
    entry: "product(r + k, k, 0, i + j - 1)",
    columns: 1,
    bd: { lower: "r + i - 1", pivot: 1, upper: 0 },
  });
  expect(await prove(family)).toMatchObject([{ verdict: "refuted", allOrders: false }]);
});

test.each([
  [{ report: [join(folder, "proof.html")] }, "must end in .tex"],
  [{ out: join(folder, "certificate.txt") }, "must end in .json"],
  [{ out: RIGHT }, "would overwrite"],
  [{ certificate: saved("kept.json", CERTIFICATE), out: join(folder, "kept.json") }, "would overwrite"],
])("%j is refused before the work", async (options, message) => {
  await expect(prove(RIGHT, options)).rejects.toThrow(message);
});
