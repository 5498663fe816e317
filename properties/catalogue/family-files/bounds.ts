/** The bounds of a parameter, as a family file states them. */
import { type Bounds, endsOf, type NamedBounds, type Parameter } from "../../../symbolic/family/formulas.js";
import { evaluateInDoubles } from "../../../symbolic/formula/doubles.js";
import { namesIn } from "../../../symbolic/formula/names.js";
import type { Written } from "./document.js";

type Key = keyof Bounds;

/** What a bound that is another parameter says in numbers: q < p ≤ 1 gives q < 1. */
function implied(key: Key, { bounds }: Parameter): Bounds {
  const [closed, open] =
    key === "from" || key === "above" ? (["from", "above"] as const) : (["to", "below"] as const);
  const end = bounds[closed] ?? bounds[open];
  return end === undefined ? {} : { [key === closed && closed in bounds ? closed : open]: end };
}

/** Whether the lower bound is at most the upper, whatever values the earlier parameters have. */
function leavesRoom(bounds: Bounds, lower?: Parameter, upper?: Parameter): boolean {
  const names = (one?: Parameter, other?: Parameter, ...keys: Key[]): boolean =>
    other !== undefined && keys.some((key) => one?.named?.[key] === other.name);
  return (
    names(lower, upper, "to", "below") ||
    names(upper, lower, "from", "above") ||
    (lower ? endsOf(lower.bounds).high : endsOf(bounds).low) <=
      (upper ? endsOf(upper.bounds).low : endsOf(bounds).high)
  );
}

/** `earlier` are the parameters above this one, and `all` the names of all. */
export function boundsOf(
  written: Written,
  ends: Partial<Record<Key, Written>>,
  earlier: readonly Parameter[] = [],
  all: readonly string[] = [],
): { bounds: Bounds; named?: NamedBounds } {
  if (ends.above && ends.from) throw written.refusal('has both "above" and "from"');
  if (ends.below && ends.to) throw written.refusal('has both "below" and "to"');
  const bounds: Bounds = {};
  const others: Partial<Record<Key, Parameter>> = {};
  for (const [key, end] of Object.entries(ends) as [Key, Written][]) {
    // In a bound, pi is the number even beside a parameter of that name.
    const formula = end.formula(all.filter((name) => name !== "pi"));
    if (namesIn(formula).length === 0) {
      Object.assign(bounds, { [key]: evaluateInDoubles(formula, {}) });
      continue;
    }
    const other = earlier.find(({ name, kind }) => kind === "scalar" && name === formula.text);
    if (!other)
      throw end.refusal(
        "must be a number, or just the name of a real parameter above this one that is no list",
      );
    others[key] = other;
    Object.assign(bounds, implied(key, other));
  }
  const { low, high } = endsOf(bounds);
  if (low >= high || !leavesRoom(bounds, others.from ?? others.above, others.to ?? others.below))
    throw written.refusal("must have its lower bound below its upper bound");
  const named = Object.entries(others).map(([key, { name }]) => [key, name]);
  return named.length > 0 ? { bounds, named: Object.fromEntries(named) } : { bounds };
}
