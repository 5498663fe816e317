import * as v from "valibot";
import { MEASURES } from "../../../core/case.js";
import { LastbitError } from "../../../core/error.js";
import { parseRational } from "../../../oracle/numbers/parse.js";
import { pathText, quoted } from "./names.js";
import { lazyTable, Scalar } from "./scalar.js";

/** The named fields of a family's `params` or of a problem. Each one's description is what `list` shows. */
export type Fields = v.ObjectEntries;

type Schema<Given, Parsed = Given> = v.GenericSchema<Given, Parsed>;
type GivenReal = number | string;

function expected(what: string): (issue: { readonly input: unknown }) => string {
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

export const real: Schema<GivenReal, Scalar> = v.pipe(
  v.custom<GivenReal>(isReal, expected("a finite number or an exact string")),
  refusing((value: GivenReal) => new Scalar(typeof value === "number" ? value : parseRational(value))),
  v.description("number"),
);

export function integer(least = 0): Schema<number> {
  const what = `an integer of at least ${least}`;
  return v.pipe(
    v.custom<number>((input) => Number.isInteger(input) && (input as number) >= least, expected(what)),
    v.description(`integer ≥ ${least}`),
  );
}

export const flag: Schema<boolean> = v.pipe(
  v.boolean(expected("true or false")),
  v.description("true or false"),
);

export function oneOf<const Label extends string>(...labels: Label[]): Schema<Label> {
  const what = labels.map((label) => `"${label}"`).join(" or ");
  return v.pipe(v.picklist(labels, expected(what)), v.description(what));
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
  return v.pipe(
    v.lazy((input) => (Array.isArray(input) && input.length > MAX_LIST_LENGTH ? tooLong : list)) as Schema<
      Given[],
      Parsed[]
    >,
    v.minLength(least, least === 1 ? "must not be empty" : `must have at least ${least} entries`),
    v.description(`list of ${what}`),
  );
}

export const reals = listOf(real, "numbers");

/** For a list that is empty at order 1, such as an off-diagonal. */
export const realsOrNone = listOf(real, "numbers", 0);

export const indexList = listOf(integer(0), "indices", 0);

function raggedRow(rows: readonly unknown[][]): number {
  return rows.findIndex((row) => row.length !== rows[0].length);
}

const smallRows: Schema<GivenReal[][], Scalar[][]> = v.pipe(
  listOf(reals, "rows"),
  v.check(
    (rows) => raggedRow(rows) < 0,
    ({ input: rows }) =>
      `is ragged: row ${raggedRow(rows)} has length ${rows[raggedRow(rows)].length}, but row 0 has length ${rows[0].length}`,
  ),
);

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

export const realRows: Schema<GivenReal[][], Scalar[][]> = v.pipe(
  v.lazy((input) => (isLargeTableOfDoubles(input) ? largeRows : smallRows)),
  v.description("list of rows"),
);

/** What a field holds, in a few words. */
export function describeField(schema: Fields[string]): string {
  if ("wrapped" in schema) return `optional ${describeField(schema.wrapped as Fields[string])}`;
  return v.getDescription(schema) ?? schema.expects;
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
