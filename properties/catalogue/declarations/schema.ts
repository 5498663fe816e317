import * as v from "valibot";
import type { Complex } from "../../../core/answer.js";
import { MEASURES } from "../../../core/case.js";
import { LastbitError } from "../../../core/error.js";
import { isRecord } from "../../../core/record.js";
import { parseRational } from "../../../oracle/numbers/parse.js";
import { kindOf, ofKind } from "./kind.js";
import { pathText, quoted } from "./names.js";
import { lazyTable, Scalar } from "./scalar.js";

/** The named fields of a family's `params` or of a problem. Each has a `Kind`. */
export type Fields = v.ObjectEntries;

type Schema<Given, Parsed = Given> = v.GenericSchema<Given, Parsed>;
type GivenReal = number | string;

export function expected(what: string): (issue: { readonly input: unknown }) => string {
  return ({ input }) => `must be ${what}, but is ${quoted(input)}`;
}

/** A step of a schema that parses by a function of its own, whose refusal becomes that of the field. */
export function refusing<Given, Parsed>(
  parse: (given: Given) => Parsed,
): v.RawTransformAction<Given, Parsed> {
  return v.rawTransform(({ dataset: { value }, addIssue, NEVER }) => {
    try {
      return parse(value);
    } catch (thrown) {
      if (!(thrown instanceof LastbitError)) throw thrown;
      addIssue({ input: thrown, message: `is refused: ${thrown.message}` });
      return NEVER;
    }
  });
}

const isReal = (input: unknown): boolean => typeof input === "string" || Number.isFinite(input);

export const real: Schema<GivenReal, Scalar> = ofKind(
  v.pipe(
    v.custom<GivenReal>(isReal, (issue) =>
      expected(isRecord(issue.input) && "im" in issue.input ? "real" : "a finite number or an exact string")(
        issue,
      ),
    ),
    refusing((value: GivenReal) => new Scalar(typeof value === "number" ? value : parseRational(value))),
  ),
  { element: "real" },
);

const parts = v.object({ re: real, im: real }, "is missing");

export const complex = ofKind<GivenReal | Complex<GivenReal>, Scalar | Complex<Scalar>>(
  v.lazy((input) => (isRecord(input) ? parts : real)),
  { element: "complex" },
);

export function integer(least = 0): Schema<number> {
  const what = `an integer of at least ${least}`;
  return ofKind(
    v.custom<number>((input) => Number.isInteger(input) && (input as number) >= least, expected(what)),
    { element: "integer", words: `integer ≥ ${least}` },
  );
}

export const flag: Schema<boolean> = ofKind(v.boolean(expected("true or false")), { words: "true or false" });

export function oneOf<const Label extends string>(...labels: Label[]): Schema<Label> {
  const what = labels.map((label) => `"${label}"`).join(" or ");
  return ofKind(v.picklist(labels, expected(what)), { words: what });
}

export const measureName = oneOf(...MEASURES);

export const nonnegativeNumber: Schema<number> = v.custom<number>(
  (input) => Number.isFinite(input) && (input as number) >= 0,
  expected("a number of at least 0"),
);

/** The formula is parsed where it is used. */
export const numberOrFormula: Schema<number | string> = v.custom<number | string>(
  (input) => typeof input === "string" || v.is(nonnegativeNumber, input),
  expected("a number of at least 0 or a formula"),
);

/** No answer of either layer takes a longer list, and reading one would fill the heap. */
const MAX_LIST_LENGTH = 10_000_000;

const tooLong = v.pipe(
  v.custom<unknown[]>(Array.isArray),
  refusing(({ length }: unknown[]) => {
    throw new LastbitError("too-large", `its length is ${length}, past the limit of ${MAX_LIST_LENGTH}`);
  }),
);

export function listOf<Given, Parsed>(
  item: Schema<Given, Parsed>,
  what: string,
  least = 1,
): Schema<Given[], Parsed[]> {
  const list = v.array(item, expected(`a list of ${what}`));
  const { element, depth } = kindOf(item);
  const checked = v.pipe(
    v.lazy((input) => (Array.isArray(input) && input.length > MAX_LIST_LENGTH ? tooLong : list)) as Schema<
      Given[],
      Parsed[]
    >,
    v.minLength(least, least === 1 ? "must not be empty" : `must have at least ${least} entries`),
  );
  return ofKind(checked, { element, depth: depth + 1, words: `list of ${what}` });
}

export const reals = listOf(real, "numbers");

/** For a list that is empty at order 1, such as an off-diagonal. */
export const realsOrNone = listOf(real, "numbers", 0);

export const indexList = ofKind(listOf(integer(0), "indices", 0), { role: "index" });

function raggedRow(rows: readonly unknown[][]): number {
  return rows.findIndex((row) => row.length !== rows[0].length);
}

const rowsOf = <Given, Parsed>(row: Schema<Given[], Parsed[]>): Schema<Given[][], Parsed[][]> =>
  v.pipe(
    listOf(row, "rows"),
    v.check(
      (rows) => raggedRow(rows) < 0,
      ({ input: rows }) =>
        `is ragged: row ${raggedRow(rows)} has length ${rows[raggedRow(rows)].length}, but row 0 has length ${rows[0].length}`,
    ),
  );

const smallRows = rowsOf(reals);

const LEAST_LAZY_ENTRIES = 50_000;

function isLargeTableOfDoubles(input: unknown): boolean {
  if (!Array.isArray(input) || !(input.length * input[0]?.length >= LEAST_LAZY_ENTRIES)) return false;
  const isSound = (row: unknown): boolean =>
    Array.isArray(row) && row.length === input[0].length && row.findIndex((x) => !Number.isFinite(x)) < 0;
  return [...new Set(input)].every(isSound);
}

const largeRows: Schema<GivenReal[][], Scalar[][]> = v.pipe(
  v.custom<GivenReal[][]>(Array.isArray),
  v.transform((rows) => lazyTable(rows as number[][])),
);

export const realRows: Schema<GivenReal[][], Scalar[][]> = ofKind(
  v.lazy((input) => (isLargeTableOfDoubles(input) ? largeRows : smallRows)),
  { element: "real", depth: 2 },
);

const isZero = ({ given }: Scalar): boolean => (typeof given === "number" ? given === 0 : given.isZero);

/** An imaginary part that is zero leaves a real. */
const value = v.pipe(
  complex,
  v.transform((z) => (z instanceof Scalar || !isZero(z.im) ? z : z.re)),
);

const COMPLEX_BY_DEPTH = [value, listOf(value, "numbers"), rowsOf(listOf(value, "numbers"))];

/** Whether a number as a case gives it, or one in its lists, is written with parts. */
export function hasParts(given: unknown): boolean {
  return Array.isArray(given) ? !isLargeTableOfDoubles(given) && given.some(hasParts) : isRecord(given);
}

/** A real field that takes `{ re, im }` for any of its numbers too. Any other field is left as it is. */
export function orComplex<Field extends Fields[string]>(field: Field): Field {
  const kind = kindOf(field);
  if (kind.element !== "real") return field;
  const either = (real: Fields[string]): v.GenericSchema =>
    ofKind(
      v.lazy((input) => (hasParts(input) ? COMPLEX_BY_DEPTH[kind.depth] : real) as v.GenericSchema),
      { ...kind, mayBeComplex: true },
    );
  return (
    "wrapped" in field ? v.optional(either(field.wrapped as Field), v.getDefault(field)) : either(field)
  ) as Field;
}

/** Takes `fields` from `input` and leaves the rest. The error names the first bad one, below `path`. */
export function parseFields<Entries extends Fields>(
  fields: Entries,
  input: object,
  path: readonly string[] = [],
): v.InferOutput<v.ObjectSchema<Entries, undefined>> {
  const parsed = v.safeParse(v.object(fields, "is missing"), input, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const name = pathText([...path, ...(issue.path ?? []).map(({ key }) => key)]);
  const code = issue.input instanceof LastbitError ? issue.input.code : "invalid-input";
  throw new LastbitError(code, `${name} ${issue.message}`);
}

export function requireBelow(name: string, indices: readonly number[], bound: number): void {
  const at = indices.findIndex((index) => index >= bound);
  if (at < 0) return;
  throw new LastbitError(
    "invalid-input",
    `${name}[${at}] is ${indices[at]}, but indices run from 0 to ${bound - 1}`,
  );
}

/** The entries off the diagonal, as rows with 0 on it. */
export const hollowRows = ofKind(realRows, { isHollow: true });
