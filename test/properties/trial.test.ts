import { expect, test } from "vitest";
import { errorRecord, isCausedBy, LastbitError, located, UnprovableZero } from "../../core/error.js";
import { check } from "../../properties/index.js";
import { questionOf } from "../../properties/judge/ask.js";
import { compare } from "../../properties/judge/comparison.js";
import { ProgramHalted } from "../../properties/judge/program.js";
import { runTrial } from "../../properties/judge/trial.js";

const diagonal = {
  family: "dense",
  params: {
    entries: [
      [4, 0],
      [0, 1],
    ],
  },
  problem: "eigenvalues",
};
const tried = async (fields, terms) => runTrial(await questionOf({ ...diagonal, ...fields }), terms);
const throwing = (error) => () => Promise.reject(error);

test.each([
  [{}, [4, 1], "passed"],
  [{}, [4, 1.5], "failed"],
  [{ tolerance: 0.12 }, [4, 1], "passed"],
  [{ tolerance: 0.125 }, [4, 1], "unclaimed"],
  [{ tolerance: 0.125, precision: "single" }, [4, 1], "unclaimed"],
  [{ tolerance: 1 }, [4, 3], "failed"],
  [{ tolerance: 1e300 }, [4, Number.NaN], "failed"],
])("with %o the answer %o is %s", async (fields, result, outcome) => {
  expect((await tried(fields, { answer: { result } })).outcome).toBe(outcome);
});

test("a discrepancy says where and how much, after shaping and aligning", async () => {
  const program = () => ({ size: [2, 1], entries: [4 + 2 ** -30, 1] });
  expect(await tried({}, { program })).toMatchObject({
    result: [4 + 2 ** -30, 1],
    aligned: [1, 4 + 2 ** -30],
    discrepancy: { at: [1], epsilons: 2 ** 20 },
  });
});

test("only a fault that the next case may not have can be excused", async () => {
  const isExcused = () => true;
  const outcomeOf = async (program) => (await tried({}, { program, isExcused })).outcome;
  expect(await outcomeOf(() => [1, 4])).toBe("passed");
  expect(await outcomeOf(() => [1, 5])).toBe("discarded");
  expect(await outcomeOf(throwing(new Error("no")))).toBe("discarded");
  expect(await outcomeOf(throwing(new ProgramHalted("gone")))).toBe("unanswered");
  const singular = { params: { entries: [[0]] }, problem: "inverse" };
  expect(await tried(singular, { program: () => [[1]], isExcused })).toMatchObject({
    outcome: "unanswered",
    by: "oracle",
    isFatal: true,
  });
});

test("a reason calls the answer what the user does", async () => {
  const least = await compare(diagonal, { least: true, program: () => [4, 2] });
  expect(least.reason).toMatch(/^the least value is 2, but the truth is 1/);
  const stated = await check({ ...diagonal, only: "truth", expect: ["1", "5"] });
  expect(stated.reason).toMatch(/^expect\[1\] is 5, but the truth is 4/);
});

test("an unprovable zero is known under any place, and not by its words", () => {
  const thrownBy = (error) => {
    try {
      located("a", () =>
        located("b", () => {
          throw error;
        }),
      );
    } catch (thrown) {
      return thrown;
    }
  };
  expect(isCausedBy(thrownBy(new UnprovableZero("x")), UnprovableZero)).toBe(true);
  expect(errorRecord(thrownBy(new UnprovableZero("x")))).toEqual({ code: "undecided", message: "a: b: x" });
  expect(isCausedBy(thrownBy(new LastbitError("undecided", "zeroBits")), UnprovableZero)).toBe(false);
});

test("a stored failure is put down to the program once", async () => {
  const own = await check(diagonal, { program: throwing(new Error("no")) });
  expect((await check(own)).error).toEqual(own.error);
  const error = { code: "program-failed", message: "no" };
  for (const stored of [{ result: null, error }, { error: { message: "no" } }])
    expect((await check({ ...diagonal, ...stored })).error.message).toBe(
      "the program under test failed with no",
    );
});
