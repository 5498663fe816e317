import { expect, test } from "vitest";
import type { Tree } from "../../core/answer.js";
import type { Case, ForwardMeasure } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { warnIgnored } from "../../core/warning.js";
import type { CheckOptions } from "../case-options.js";
import { discrepancyText, measureError } from "../catalogue/answers/measure.js";
import { readTruth } from "../catalogue/answers/truth.js";
import { epsilonText } from "../catalogue/declarations/claim.js";
import { plain } from "../catalogue/declarations/plain.js";
import { isDefinition } from "../catalogue/family-files/define.js";
import type { Program } from "../judge/program.js";
import { type AnyFamily, check, type Defined, verify } from "../library.js";
import type { VerifyOptions } from "../verify/plan.js";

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

/** A test that holds `algorithm`, which maps a case to its result, to the oracle on the family's hard cases. */
export function testAccuracy<Input = Case>(
  family: AnyFamily,
  problem: string,
  algorithm: (question: Input) => unknown,
  options: Omit<VerifyOptions, "problem" | "program"> = {},
): void {
  for (const key of ["problem", "program"])
    if (Reflect.get(options, key) !== undefined) warnIgnored(`the option "${key}" of testAccuracy`);
  const run = async (): Promise<void> => {
    const [report] = await verify(family, {
      growth: false,
      ...options,
      problem,
      program: algorithm as Program,
    });
    const { passed, reason, seed } = report;
    const counterexample = report.counterexample && { ...report.counterexample, family: report.family };
    if (!passed)
      throw new Error(
        `${reason}\nseed ${seed}${counterexample ? `, counterexample:\n${JSON.stringify(counterexample)}` : ""}`,
      );
  };
  const name = isDefinition(family) ? (family.name ?? "family") : family;
  test(`${algorithm.name || "the algorithm"} is accurate on ${name} ${problem}`, run, NO_TIMEOUT);
}
