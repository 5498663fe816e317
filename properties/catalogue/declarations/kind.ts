import * as v from "valibot";
import { mapValues } from "../../../core/record.js";
import { inSingle } from "../../generators/single.js";

/** What a field holds. Flags, files, ranges, rounding and help all go by it. */
export interface Kind {
  /** A complex element may also be given as a real. */
  readonly element: "real" | "complex" | "integer" | "other";
  /** 0 for one element, 1 for a list, and 2 for rows or anything deeper. */
  readonly depth: number;
  /** An index counts from 0, and from 1 in Octave, as do the ends of edges. A right-hand side has a default in a table of orders. */
  readonly role?: "index" | "right-hand-side" | "edges";
  /** A second name as a flag and in a call. Where a parameter and a field share their first, the one with an alias yields it. */
  readonly alias?: string;
  /** A real field that also takes complex numbers. It is drawn real, unless the class is complex. */
  readonly mayBeComplex?: true;
  /** Square rows with zeros on the diagonal, which a range leaves alone. */
  readonly isHollow?: true;
  /** Its help, where the rest does not say enough. */
  readonly words?: string;
}

type Field = v.ObjectEntries[string];

/** The field, with this much said of its kind. The rest is that of the field that it refines. */
export function ofKind<Given, Parsed>(
  field: v.GenericSchema<Given, Parsed>,
  kind: Partial<Kind>,
): v.GenericSchema<Given, Parsed> {
  return v.pipe(field, v.metadata({ ...kind }));
}

export function kindOf(field: Field): Kind {
  if ("wrapped" in field) return kindOf(field.wrapped as Field);
  return { element: "other", depth: 0, ...v.getMetadata(field) };
}

/** Parameters by each name that they go by beside a problem's fields, or fields beside parameters. */
export function namesBeside(own: v.ObjectEntries, others: object = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(own).flatMap(([name, field]) => {
      const { alias } = kindOf(field);
      const names = alias === undefined ? [name] : Object.hasOwn(others, name) ? [alias] : [name, alias];
      return names.map((each) => [each, name]);
    }),
  );
}

/** The fields and the parameters in one table, by those names. */
export function inputsByName(params: v.ObjectEntries, fields: v.ObjectEntries = {}): v.ObjectEntries {
  return {
    ...mapValues(namesBeside(fields, params), (name) => fields[name]),
    ...mapValues(namesBeside(params, fields), (name) => params[name]),
  };
}

const NOUNS = { real: "number", complex: "complex number", integer: "integer", other: "value" };

/** What a field holds, in a few words. */
export function describeField(field: Field): string {
  const { element, depth, words } = kindOf(field);
  const text = words ?? [NOUNS[element], `list of ${NOUNS[element]}s`][depth] ?? "list of rows";
  return "wrapped" in field ? `optional ${text}` : text;
}

/** The values with each number in binary32, but for integer fields and whatever is not among `fields`. */
export function fieldsInSingle<Values extends object>(values: Values, fields: v.ObjectEntries = {}): Values {
  return mapValues(values as Record<string, unknown>, (value, name) =>
    Object.hasOwn(fields, name) && kindOf(fields[name]).element !== "integer" ? inSingle(value) : value,
  ) as Values;
}
