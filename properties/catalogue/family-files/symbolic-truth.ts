import * as v from "valibot";
import type { Rows } from "../../../core/answer.js";
import type { Case } from "../../../core/case.js";
import { mapValues } from "../../../core/record.js";
import { type Limits, requireOrder, requireTime, requireValues, withLimits } from "../../../oracle/limits.js";
import { binomial, subsets } from "../../../oracle/numbers/combinatorics.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import { bd, determinant, inverse, minor } from "../../../symbolic/algebra/elimination.js";
import { constant, type Factored, times } from "../../../symbolic/algebra/factored.js";
import { LATEX, TEXT } from "../../../symbolic/algebra/notation.js";
import { Symbols } from "../../../symbolic/algebra/symbols.js";
import { memberWith, sizeOf, unknownsOf } from "../../../symbolic/family/formulas.js";
import { entriesAcrossTies } from "../../../symbolic/family/generic.js";
import { Work } from "../../../symbolic/formula/work.js";
import { lookUp } from "../declarations/names.js";
import { parseProblemFields } from "../declarations/params.js";
import { exactly } from "../declarations/scalar.js";
import { parseFields, requireBelow } from "../declarations/schema.js";
import type { Selection } from "../matrix/fields.js";
import { matrixProblems } from "../matrix/problems.js";
import { formulasOf } from "./formulas.js";
import { fieldsOf, integersOf, type Params } from "./parameters.js";

type Answer = Factored | readonly Answer[];
export type Expressions = string | readonly Expressions[];

/** Several seconds. */
const STEPS = 40_000_000;

const PROBLEMS: Record<string, (field: Symbols, a: Rows<Factored>, fields: never) => Answer> = {
  matrix: (_, a) => a,
  bd,
  determinant,
  inverse,
  solve: (field, a, { rhs }: { rhs: Rational[] }) =>
    inverse(field, a).map((row) =>
      row.reduce((sum, entry, j) => field.plus(sum, times(entry, constant(rhs[j]))), constant(0)),
    ),
  minor: (field, a, { rows, columns }: Selection) => minor(field, a, rows, columns),
  minors: (field, a, { order }: { order: number }) => {
    requireBelow("order", [order], Math.min(a.length, a[0].length) + 1);
    requireValues(Number(binomial(a.length, order) * binomial(a[0].length, order)), "these minors");
    return subsets(a.length, order).map((rows) =>
      subsets(a[0].length, order).map((columns) => minor(field, a, rows, columns)),
    );
  },
};

/** The answer to a case of a family file, factored. The real parameters that the case leaves out are its symbols. */
export async function symbolicTruth(
  record: Case,
  format: "text" | "latex",
  limits: Partial<Limits>,
): Promise<Expressions> {
  parseFields({ family: v.string("must be a name"), problem: v.string("must be a name") }, Object(record));
  const family = await formulasOf(record.family, "a symbolic answer");
  const answer = lookUp("symbolic problem", record.problem, PROBLEMS);
  const schemas = fieldsOf(family);
  for (const name of Object.keys(record.params ?? {})) lookUp(`${record.family} parameter`, name, schemas);
  const isReal = (name: string): boolean =>
    family.params.some((known) => known.name === name && known.kind !== "integer");
  const optional = mapValues(schemas, (schema, name) =>
    isReal(name) ? v.optional(schema as v.GenericSchema) : schema,
  );
  const params = exactly(parseFields(optional, record.params ?? {}, ["params"])) as Params<Rational>;
  const integers = integersOf(family, params);
  const size = sizeOf(family, integers);
  const fields = parseProblemFields(matrixProblems[record.problem], record, size);

  return withLimits(limits, () => {
    requireOrder(Math.max(size.rows, size.columns));
    const symbols = new Symbols(new Work(STEPS));
    const member = memberWith(family, integers, (parameter, count) => {
      const given = params[parameter.name];
      if (given !== undefined) return [given].flat().map((x) => constant(x));
      return unknownsOf(parameter, count, family.indexBase).map(({ name, range }) =>
        symbols.parameter(name, range),
      );
    });
    const written = (part: Answer): Expressions => {
      requireTime();
      return "powers" in part ? symbols.text(part, format === "latex" ? LATEX : TEXT) : part.map(written);
    };
    return written(answer(symbols, entriesAcrossTies(family, member, symbols), exactly(fields) as never));
  });
}
