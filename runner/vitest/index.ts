import { expect, type TestContext, test } from "vitest";
import type { Tree } from "../../core/answer.js";
import type { Case, ForwardMeasure } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { warnIgnored } from "../../core/warning.js";
import type { CheckOptions } from "../../properties/case-options.js";
import { discrepancyText, measureError } from "../../properties/catalogue/answers/measure.js";
import { readTruth } from "../../properties/catalogue/answers/truth.js";
import { epsilonText } from "../../properties/catalogue/declarations/claim.js";
import { plain } from "../../properties/catalogue/declarations/plain.js";
import { isDefinition } from "../../properties/catalogue/family-files/define.js";
import type { Program } from "../../properties/judge/program.js";
import { type AnyFamily, check, type Defined, verify } from "../../properties/library.js";
import type { VerifyOptions } from "../../properties/verify/plan.js";
import { regressionText } from "../../properties/verify/regression.js";

// Importing this module adds the matchers to `expect`.

declare module "vitest" {
  // Its type parameters differ between versions of vitest. They all have defaults, so a declaration may leave them out.
  interface Matchers {
    /** The value answers `question` within its `tolerance` or, without one, to high relative accuracy. */
    toAnswer(question: Case | Defined, options?: Omit<CheckOptions, "program">): Promise<void>;
    /** The value is within `epsilons`·2⁻⁵² of `expected`, whose strings are exact: "1/3", "0.1". */
    toBeWithinEpsilons(expected: Tree<number>, epsilons: number, measure?: ForwardMeasure): void;
  }
}

expect.extend({
  async toAnswer(received: unknown, question: Case | Defined, options: CheckOptions = {}) {
    if (options.program) warnIgnored('the option "program" of toAnswer');
    const {
      error,
      passed = false,
      reason,
      worst = 0,
    } = await check(
      { ...(question as Case), error: undefined, result: plain(received) },
      { ...options, program: undefined },
    );
    if (error) throw new LastbitError(error.code, error.message);
    return {
      pass: passed,
      message: () => reason ?? `the result is accurate: its error is ${epsilonText(worst)}`,
    };
  },

  toBeWithinEpsilons(
    received: unknown,
    expected: unknown,
    epsilons: number,
    measure: ForwardMeasure = "relative",
  ) {
    if (!(Number.isFinite(epsilons) && epsilons >= 0)) {
      throw new LastbitError("invalid-input", `epsilons must be a number of at least 0, but is ${epsilons}`);
    }
    if (measure !== "relative" && measure !== "normwise")
      warnIgnored(`the measure ${JSON.stringify(measure)} of toBeWithinEpsilons`);
    const error = measureError(plain(received), readTruth(plain(expected), ["expected"]), measure);
    const figures = `an error of ${epsilonText(error.epsilons)} where ${epsilonText(epsilons)} is allowed`;
    return {
      pass: error.epsilons <= epsilons,
      message: () => `${discrepancyText(error, measure)}: ${figures}`,
    };
  },
});

/** A suite takes as long as it takes: the oracle has its own limits. */
const NO_TIMEOUT = 0;

export interface AccuracyOptions extends Omit<VerifyOptions, "problem" | "program"> {
  /** A file like that of `verify --baseline`, which several tests may share. A test that it lacks is added. */
  readonly baseline?: string;
  /** Accept this run's errors and grade as the baseline. */
  readonly updateBaseline?: boolean;
  /** Tells apart the tests of one family and problem, as a suite's name does. */
  readonly name?: string;
}

/** A test that holds `algorithm`, which maps a case to its result, to the oracle on the family's hard cases. */
export function testAccuracy<Input = Case>(
  family: AnyFamily,
  problem: string,
  algorithm: (question: Input) => unknown,
  options: AccuracyOptions = {},
): void {
  for (const key of ["problem", "program"])
    if (Reflect.get(options, key) !== undefined) warnIgnored(`the option "${key}" of testAccuracy`);
  const { baseline, updateBaseline, name, ...others } = options;
  const settings = { growth: false, ...others, problem, program: algorithm as Program };
  const run = async ({ task }: TestContext): Promise<void> => {
    const { report, advice } =
      baseline === undefined && !updateBaseline
        ? { report: (await verify(family, settings))[0], advice: undefined }
        : await (await import("./held.js")).verifyHeld(family, settings, options, task);
    const { passed, regression, reason, seed } = report;
    if (passed) return;
    const counterexample = report.counterexample && { ...report.counterexample, family: report.family };
    const replay = `seed ${seed}${counterexample ? `, counterexample:\n${JSON.stringify(counterexample)}` : ""}`;
    throw new Error(
      [regression && regressionText(regression), reason, advice, replay].filter(Boolean).join("\n"),
    );
  };
  const familyName = isDefinition(family) ? (family.name ?? "family") : family;
  test(
    `${name ?? (algorithm.name || "the algorithm")} is accurate on ${familyName} ${problem}`,
    run,
    NO_TIMEOUT,
  );
}
