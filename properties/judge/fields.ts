/** The fields of a case. What is checked on input, what is dropped when, and the JSON Schema all come from here. */
import * as v from "valibot";
import { type Case, GRADES } from "../../core/case.js";
import type { ErrorCode } from "../../core/error.js";
import { isRecord } from "../../core/record.js";
import { expected, measureName, oneOf } from "../catalogue/declarations/schema.js";

export const MAX_DIGITS = 10_000;

export const SPLITS = ["train", "validation", "test"] as const;

const name = v.string(expected("a name"));
const size = v.pipe(v.number(), v.minValue(0));
const whole = v.pipe(v.number(), v.integer());
const notTolerance = expected("a number of at least 0 or a formula");

const real = v.union([
  v.number(),
  v.pipe(v.string(), v.regex(/^[+-]?(\d+\/\d+|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?)$/)),
]);
const rows = v.array(v.array(real));
const condition = v.pipe(v.string(), v.regex(/^(\d\.\d{3}e\d+|Infinity)$/));
const part = v.lazy(() => answer);
const answer: v.GenericSchema = v.pipe(
  v.union([v.number(), v.string(), v.boolean(), v.null(), v.array(part), v.record(v.string(), part)]),
  v.description(
    "Numbers, numerals, booleans and labels in lists and records. A complex value is a record of re and im.",
  ),
);

/** What the JSON Schema defines once and refers to. */
export const DEFINITIONS = { real, rows, condition, answer };

/** A case may have a field of such a name for its own ends, so nothing is asked of it. */
const free = v.unknown();

type Role =
  /** The matrix and the problem, and how they are to be answered and judged. These two are checked on input. */
  | "input"
  | "setting"
  /** A setting that says nothing about another problem: a lax `measure` would pass a wrong answer to it. */
  | "rule"
  /** Made from the inputs by rounding, for a program under test. */
  | "given"
  | "answer"
  | "truth"
  | "verdict"
  /** Why there is no answer or no verdict. */
  | "refusal"
  | "explanation"
  /** What a dataset works out for a row, beside its truth. */
  | "derived";

interface Field<Value = unknown> {
  readonly schema: v.GenericSchema<unknown, Value>;
  /** None for a field that is only passed on, or that the problem reads. */
  readonly roles: readonly Role[];
  readonly description?: string;
}

function field<Value>(
  schema: Field<Value>["schema"],
  roles: readonly Role[],
  description?: string,
): Field<Value> {
  return { schema, roles, description };
}

const tolerance = v.union(
  [
    v.pipe(
      v.number(),
      v.check((x) => Number.isFinite(x), notTolerance),
      v.minValue(0, notTolerance),
    ),
    v.string(),
  ],
  notTolerance,
);
const given = v.pipe(
  v.array(oneOf("matrix", "bd"), expected("a list of names")),
  v.check(({ length }) => length > 0, "must not be empty"),
);
const error = v.object({ code: v.string() as v.GenericSchema<ErrorCode>, message: v.string() });

/** The compiler holds the table to the documented type, field by field. */
type Table = { readonly [Name in keyof Case]-?: Field<Case[Name]> };

export const CASE_FIELDS: Table = {
  id: field(free, [], "Any label."),
  family: field(name, ["input"], "A family's name, or the path of a family file."),
  params: field(v.custom<Case["params"]>(isRecord, expected("an object")), ["input"]),
  problem: field(name, ["input"]),
  rhs: field(v.array(real), []),
  method: field(name, ["setting"]),
  tolerance: field(tolerance, ["setting", "rule"]),
  measure: field(measureName, ["setting", "rule"]),
  require: field(oneOf(...GRADES), ["setting", "rule"], "The least grade that passes."),
  baselineLimit: field(
    v.pipe(v.number(expected("a number")), v.minValue(0, expected("at least 0"))),
    ["setting", "rule"],
    "A lower limit that a baseline set, in ε.",
  ),
  precision: field(oneOf("double", "single"), ["setting"]),
  given: field(given, ["setting", "given"]),
  only: field(oneOf("truth", "compute"), ["setting", "rule", "derived"]),
  matrix: field(
    v.array(v.array(v.union([real, v.object({ re: real, im: real })]))),
    ["given"],
    "The entries, correctly rounded.",
  ),
  bd: field(rows, ["given"], "The bidiagonal decomposition, correctly rounded."),
  result: field(answer, ["answer"], "Someone's answer in doubles."),
  chosenMethod: field(name, ["answer"]),
  errorBound: field(free, ["answer"], "On the relative error of each value, by the method that was picked."),
  accuracyNotes: field(free, ["answer"], "Sentences on the accuracy of that method's result."),
  expect: field(answer, ["truth"], "The truth: exact rationals or correctly rounded decimals."),
  expectHigh: field(answer, ["truth"], "The nearest doubles; null beyond their range."),
  expectLow: field(answer, ["truth"], "The truth less expectHigh."),
  expectRounded: field(answer, ["truth"], "The truth of the rounded matrix, if it has one."),
  expectRoundedHigh: field(answer, ["truth"]),
  expectRoundedLow: field(answer, ["truth"]),
  shape: field(name, [], "The hard shape that the case was drawn from."),
  form: field(free, [], "Whether it was drawn square, tall or wide."),
  scale: field(free, [], "The matrix is its shape times 2 to this power."),
  serial: field(v.pipe(whole, v.minValue(1)), ["derived"], "The row's place in the whole dataset."),
  split: field(oneOf(...SPLITS), ["derived"]),
  digits: field(
    v.pipe(whole, v.minValue(1), v.maxValue(MAX_DIGITS)),
    ["derived"],
    "What the decimals of expect are rounded to.",
  ),
  condition: field(
    v.union([condition, size]),
    ["derived", "explanation"],
    "As text, the largest singular value over the least. As a number, the condition of the worst entry.",
  ),
  conditionRounded: field(condition, ["derived"]),
  passed: field(v.boolean(), ["verdict"]),
  grade: field(free, ["verdict"], "As far as this one case shows."),
  unclaimed: field(free, ["verdict"], "True where the limit allows nearly any answer."),
  worst: field(size, ["verdict"]),
  allowed: field(size, ["verdict"]),
  reason: field(v.string(), ["verdict"]),
  roundingAlone: field(free, ["verdict"]),
  correctDigits: field(v.array(v.pipe(whole, v.minValue(0), v.maxValue(16))), ["verdict"]),
  error: field(error, ["refusal"]),
  skipped: field(free, ["refusal"]),
  verdict: field(free, ["explanation"]),
  culprits: field(free, ["explanation"]),
  events: field(free, ["explanation"]),
  bound: field(free, ["explanation"]),
  conditionIsLowerBound: field(free, ["explanation"]),
  failingOutputs: field(free, ["explanation"]),
  note: field(free, ["explanation"]),
};

const REQUIRED = ["family", "problem"];

function hasRole(key: string, roles: readonly Role[]): boolean {
  return Object.hasOwn(CASE_FIELDS, key) && CASE_FIELDS[key].roles.some((role) => roles.includes(role));
}

export function fieldsOf(...roles: Role[]): string[] {
  return Object.keys(CASE_FIELDS).filter((key) => hasRole(key, roles));
}

/** The schemas of these fields, as entries of an object. */
export function schemasOf(names: readonly string[]): v.ObjectEntries {
  const schemaOf = (key: string): v.GenericSchema =>
    REQUIRED.includes(key) ? CASE_FIELDS[key].schema : v.optional(CASE_FIELDS[key].schema);
  return Object.fromEntries(names.map((key) => [key, schemaOf(key)]));
}

/** A copy of the case without the fields of these roles. */
export function without(record: Case, ...roles: Role[]): Case {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !hasRole(key, roles))) as Case;
}

/** The case with these fields set. Under another problem it loses what was said of the first. */
export function overridden(record: unknown, overrides: Partial<Case>): Case {
  if (!isRecord(record)) return record as Case;
  const isSameProblem = (record.problem ?? overrides.problem) === (overrides.problem ?? record.problem);
  return {
    ...(isSameProblem ? record : without(record as Case, "answer", "truth", "rule")),
    ...overrides,
  } as Case;
}
