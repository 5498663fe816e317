import { describe, expect, test } from "vitest";
import { SEED } from "../seed.js";
import { reportOn, SUITES } from "./suites.js";

const SEEDS = Array.from({ length: 20 }, (_, k) => SEED + k);

describe.each(Object.entries(SUITES))("verify passes the sound algorithm of %s", (suite, { sound }) => {
  test.each(SEEDS)("with seed %i", async (seed) => {
    const { passed, reason, counterexample } = await reportOn(suite, sound, seed);
    expect(passed, `${reason} ${JSON.stringify(counterexample)}`).toBe(true);
  });
});
