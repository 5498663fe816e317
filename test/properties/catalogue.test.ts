import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, describeFamily, familyNames } from "../../properties/index.js";

describe.each(familyNames())("%s", async (name) => {
  const { example, problems } = await describeFamily(name);

  test("answers its example", async () => {
    const { error, reason } = await check(
      problems.some(({ methods }) => methods.length > 0) ? example : { ...example, only: "truth" },
    );
    expect(error ?? reason).toBeUndefined();
  });
});

// Counterexamples that were once found, one file for each subject.
const folder = new URL("../regressions/", import.meta.url);
const files = readdirSync(folder).filter((file) => file.endsWith(".jsonl"));
const regressions = files.flatMap((file) =>
  readFileSync(new URL(file, folder), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line)),
);

test.each(regressions)("regression $id", async (record) => {
  const { passed, reason, error } = await check(record);
  expect({ passed, reason, error }).toEqual({ passed: true });
});
