import { describe, expect, test } from "vitest";
import { reportOn, SUITES } from "./suites.js";

describe.each(Object.entries(SUITES))("verify catches in %s", (suite, { sound: _, ...faults }) => {
  test.each(Object.entries(faults))("%s", async (_label, program) => {
    const { passed, failures, reason } = await reportOn(suite, program);
    expect(failures, reason).toBeGreaterThan(0);
    expect(passed).toBe(false);
  });
});
