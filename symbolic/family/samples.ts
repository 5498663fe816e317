import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import type { Bindings } from "../formula/bindings.js";
import {
  type Bounds,
  endsOf,
  type Integers,
  integerEnds,
  type Member,
  memberWith,
  type Outline,
} from "./formulas.js";

const INTEGER_VALUES = 4;
const MAX_CHOICES = 64;

/** The values that an integer parameter takes where all cannot be tried: its first few. */
export function integerValues(bounds: Bounds): number[] {
  const { low, high } = integerEnds(bounds);
  return range(low, Math.min(high + 1, low + INTEGER_VALUES));
}

/** The order with every choice of those values. */
export function integerChoices(family: Outline, n: number): Integers[] {
  let choices: Integers[] = [{ n }];
  for (const { name, kind, bounds } of family.params) {
    if (kind === "integer")
      choices = choices.flatMap((chosen) =>
        integerValues(bounds).map((value) => ({ ...chosen, [name]: value })),
      );
    if (choices.length > MAX_CHOICES)
      throw new LastbitError(
        "too-large",
        `the integer parameters are past the limit of ${MAX_CHOICES} combinations`,
      );
  }
  return choices;
}

/** Increasing doubles strictly within the bounds, whose gaps are from 1 to `spread` steps. */
function increasing(
  bounds: Bounds,
  count: number,
  spread: number,
  draw: (bound: number) => number,
): number[] {
  const { low, high } = endsOf(bounds);
  let total = 0;
  const steps = range(0, count).map(() => {
    total += 1 + draw(spread);
    return total;
  });
  const binade = (x: number): number => 2 ** Math.ceil(Math.log2(x));
  if (Number.isFinite(high - low))
    return steps.map((step) => low + (high - low) * (step / binade(total + spread)));
  // Steps of 1 read best. Finer ones keep exp(x·y) within reach.
  const unit = (end: number): number =>
    Math.max(spread > 4 ? 2 / binade(spread) : 1, Math.abs(end) * 2 ** -30);
  if (Number.isFinite(high)) return steps.map((step) => high - step * unit(high)).reverse();
  const start = Number.isFinite(low) ? low : 0;
  return steps.map((step) => start + step * unit(start));
}

/**
 * Parameters within the bounds, the same on every call. Their gaps are drawn from 2^`bits` values, so few
 * bits give short numbers for a person to read, and many give a point in general position.
 */
export function sampleMember(family: Outline, integers: Integers, bits: number, seed = 0): Member<number> {
  let state = 1 + (((1000 * integers.n + 50 * seed + bits) * 7919) % 1_000_003);
  // The Park–Miller generator.
  const draw = (bound: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  return memberWith(family, integers, (parameter, count) => {
    const values = increasing(parameter.bounds, count, 2 ** bits, draw);
    if (parameter.kind !== "list" || parameter.ordering === "increasing") return values;
    if (parameter.ordering === "decreasing") return values.reverse();
    return values
      .map((value) => ({ value, key: draw(1000) }))
      .sort((a, b) => a.key - b.key)
      .map(({ value }) => value);
  });
}

/** As a case's `params`. */
export function paramsOf<T>({
  integers,
  scalars,
  lists,
}: Bindings<T>): Record<string, number | T | readonly T[]> {
  return { ...integers, ...scalars, ...lists };
}
