import { describe, expect, test } from "vitest";
import { describeFamily, familyNames, verify } from "../../properties/index.js";

const families = await Promise.all(
  familyNames().map(async (name) => [name, await describeFamily(name)] as const),
);
const claiming = families
  .filter(([, { problems }]) => problems.some(({ methods }) => methods.some(({ claim }) => claim)))
  .map(([name]) => name);

describe.each(claiming)("%s", (name) => {
  test("keeps every claim", async () => {
    const reports = await verify(name, { runs: 5, maxOrder: 5, seed: 2 });
    expect(reports.filter(({ passed }) => !passed)).toEqual([]);
  });
});
