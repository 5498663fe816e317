/** The options of the library's `compute`, `truth` and `check`. Each is honoured, or warned of. */
import type { Case } from "../core/case.js";
import { errorRecord } from "../core/error.js";
import { warnOfUnread } from "../core/warning.js";
import type { TruthOptions as Writing } from "./judge/cases.js";
import * as cases from "./judge/cases.js";
import type { CheckedCase, CheckOptions as Checking } from "./judge/check.js";
import { check as judged } from "./judge/check.js";
import { fieldsOf, overridden } from "./judge/fields.js";
import { caseInSingle } from "./judge/precision.js";

/** An option that is named as a field of the case replaces that field, as its flag does. */
export type ComputeOptions = Partial<Pick<Case, "problem" | "method">>;

export interface TruthOptions extends Writing, ComputeOptions {}

export interface CheckOptions
  extends Checking,
    ComputeOptions,
    Pick<Case, "tolerance" | "measure" | "precision"> {}

/** Whether each option has an effect. The compiler asks for an entry for every one. */
type Effects<Options> = Readonly<Record<keyof Options, boolean>>;

const OF_COMPUTE: Effects<ComputeOptions> = { problem: true, method: true };

const OF_CHECK: Effects<CheckOptions> = {
  ...OF_COMPUTE,
  tolerance: true,
  measure: true,
  precision: true,
  program: true,
  give: true,
  require: true,
  class: true,
  strict: true,
  limits: true,
};

function withOptions(input: Case, options: object, effects: Record<string, boolean>, where: string): Case {
  const read = Object.keys(effects).filter((name) => effects[name]);
  warnOfUnread(options, read, where);
  const fields = fieldsOf("input", "setting").filter((name) => effects[name]);
  const set = Object.entries(options).filter(([name, value]) => fields.includes(name) && value !== undefined);
  return overridden(input, Object.fromEntries(set));
}

export function compute(input: Case, options?: ComputeOptions): Promise<Case> {
  return cases.compute(withOptions(input, options ?? {}, OF_COMPUTE, "compute"));
}

export function truth(input: Case, options: TruthOptions = {}): Promise<Case> {
  const inNumbers = !options.symbolic;
  const effects: Effects<TruthOptions> = {
    ...OF_COMPUTE,
    symbolic: true,
    limits: true,
    doubles: inNumbers,
    digits: inNumbers && !options.doubles,
    exact: inNumbers && !options.doubles,
  };
  const where = inNumbers ? (options.doubles ? "a truth in doubles" : "truth") : "a symbolic truth";
  return cases.truth(withOptions(input, options, effects, where), options);
}

export function check(input: Case, options: CheckOptions = {}): Promise<CheckedCase> {
  const record = withOptions(input, options, OF_CHECK, "check");
  if (options.precision !== "single") return judged(record, options);
  return caseInSingle(record, options.program !== undefined).then(
    (inSingle) => judged(inSingle, options),
    (thrown) => ({ ...cases.withoutVerdict(record), error: errorRecord(thrown) }),
  );
}
