// The matrix formats are fuzzed beside their other tests. These are the remaining kinds of input.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LastbitError } from "../../core/error.js";
import { check, truth } from "../../properties/index.js";
import { readManifest } from "../../runner/dataset/manifest.js";
import { readStCollection } from "../../runner/input/stcollection.js";
import { BaselineFile } from "../../runner/suites/baseline.js";
import { readConfig } from "../../runner/suites/config.js";
import { exampleText } from "../symbolic/families.js";
import { damaged, FUZZING } from "./damage.js";
import { folderWith, lastbit } from "./run.js";

const textOf = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const limits = { seconds: 2 };

async function askFamily(family, params) {
  for (const ask of [truth, check]) {
    const { error } = await ask({ family, params, problem: "bd" }, { limits });
    expect(error?.code, error?.message).not.toBe("internal");
  }
}

const family = (name, params) => [
  `${name}.yaml`,
  exampleText(`${name}.yaml`),
  (path) => askFamily(path, params),
];

test.each([
  family("cauchy", { x: [1, 2, 3], y: [1, 2, 4] }),
  family("r-bell-wronskian", { n: 3, r: 1, x: 2 }),
  family("r-bell-gram", { n: 3, r: 1 }),
  family("exponential", { x: [0, 1], nodes: [0, 1] }),
  ["B_3.dat", "3\n1 1.5D+00 2.0E-003\n2 -1.0-100 4\n3 .5 0\n", readStCollection],
  ["lastbit.yaml", textOf("../../runner/init/templates/lastbit.yaml").replace(/^#.*\n/gm, ""), readConfig],
  ["baseline.json", textOf("../fixtures/format-1/baseline.json"), BaselineFile.open],
  [
    "rows.manifest.json",
    textOf("../fixtures/format-1/dataset.jsonl.manifest.json"),
    (path) => readManifest(path.replace(".manifest.json", "")),
  ],
])("a damaged %s is read or clearly refused", async (name, sample, read) => {
  const folder = folderWith();
  let count = 0;
  const property = fc.asyncProperty(damaged(sample), async (bytes) => {
    // A family is loaded once for each path.
    const path = join(folder, `${count++}${name}`);
    writeFileSync(path, bytes);
    await read(path).catch((thrown) => expect(thrown).toBeInstanceOf(LastbitError));
  });
  await fc.assert(property, FUZZING);
});

test("each damaged case is answered or clearly refused", () => {
  const lines = textOf("../fixtures/format-1/cases.jsonl").trim().split("\n");
  const broken = lines.flatMap((line) => fc.sample(damaged(line), FUZZING));
  const kept = broken.map((bytes) => bytes.toString().replace(/[\r\n]/g, "")).filter((line) => line.trim());
  const { records } = lastbit("check - --limit-seconds 2", { input: [lines[0], ...kept].join("\n") });
  expect(records).toHaveLength(1 + kept.length);
  expect(records.filter(({ error }) => error?.code === "internal")).toEqual([]);
});
