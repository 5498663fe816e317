import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { type Bindings, bound } from "../formula/bindings.js";
import {
  type Bounds,
  boundsAt,
  endsOf,
  type Integers,
  integerEnds,
  type Member,
  memberWith,
  type NamedBounds,
  type Ordering,
  type Outline,
  type Parameter,
} from "./formulas.js";

const INTEGER_VALUES = 4;
const MAX_CHOICES = 64;
const STRETCHES = [
  [-4, 0],
  [-16, -1],
  [-1, 0],
  [-2, 2],
  [0, 1],
  [1, 4],
  [4, 32],
];

/** The values that an integer parameter takes where all cannot be tried: its first few. */
export function integerValues(bounds: Bounds): number[] {
  const { low, high } = integerEnds(bounds);
  return range(low, Math.min(high + 1, low + INTEGER_VALUES));
}

/** The parameters that a statement is about. */
export interface Scope {
  /** It holds for these values of the integer parameters only. */
  readonly integers?: Readonly<Record<string, readonly number[]>>;
  /** The bounds of each real parameter, the order of a list, and the bounds that are other parameters. */
  readonly reals?: Readonly<
    Record<string, Bounds & { readonly list?: Ordering; readonly named?: NamedBounds }>
  >;
}

export function scopeOf({ params }: Outline): Scope {
  const integers = params.flatMap(({ kind, name, bounds }) =>
    kind === "integer" ? [[name, integerValues(bounds)]] : [],
  );
  const reals = params
    .filter(({ kind }) => kind !== "integer")
    .map((real) => [
      real.name,
      {
        ...(real.kind === "list" && { list: real.ordering }),
        ...real.bounds,
        ...(real.named && { named: real.named }),
      },
    ]);
  return {
    ...(integers.length > 0 && { integers: Object.fromEntries(integers) }),
    ...(reals.length > 0 && { reals: Object.fromEntries(reals) }),
  };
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

/** Integers from 0 to below a bound, by the Park–Miller generator. */
export function drawsFrom(seed: number): (bound: number) => number {
  let state = 1 + ((seed * 7919) % 1_000_003);
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}

export function withinBounds({ from, above, to, below }: Bounds, x: number): boolean {
  return x >= (from ?? x) && x <= (to ?? x) && x > (above ?? -Infinity) && x < (below ?? Infinity);
}

/** Those of a real parameter. */
export function valuesIn<T>({ scalars, lists }: Member<T>, { name, kind }: Parameter): readonly T[] {
  return kind === "list" ? bound(lists, name) : [bound(scalars, name)];
}

/** Whether the real parameters are within their bounds, and in order. */
export function isMember({ params }: Outline, member: Member<number>): boolean {
  return params.every((parameter) => {
    if (parameter.kind === "integer") return true;
    const ordering = parameter.kind === "list" ? parameter.ordering : "unordered";
    return valuesIn(member, parameter).every(
      (x, k, all) =>
        withinBounds(boundsAt(parameter, member.scalars), x) &&
        (k === 0 ||
          ordering === "unordered" ||
          (ordering === "increasing" ? x > all[k - 1] : x < all[k - 1])),
    );
  });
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
  const draw = drawsFrom(1000 * integers.n + 50 * seed + bits);
  return memberWith(family, integers, (parameter, count, earlier) => {
    const values = increasing(boundsAt(parameter, earlier), count, 2 ** bits, draw);
    if (parameter.kind !== "list" || parameter.ordering === "increasing") return values;
    if (parameter.ordering === "decreasing") return values.reverse();
    return values
      .map((value) => ({ value, key: draw(1000) }))
      .sort((a, b) => a.key - b.key)
      .map(({ value }) => value);
  });
}

/** As `sampleMember`, but each parameter is in one of some stretches of both signs and of other sizes. */
export function wideMember(family: Outline, integers: Integers, bits: number, seed: number): Member<number> {
  const draw = drawsFrom(100 * integers.n + seed);
  const params = family.params.map((parameter) => {
    const { low, high } = endsOf(parameter.bounds);
    const stretches = STRETCHES.map(([from, to]) => ({
      above: Math.max(from, low),
      below: Math.min(to, high),
    })).filter(({ above, below }) => above < below);
    return { ...parameter, bounds: stretches[seed === 0 ? 0 : draw(stretches.length)] ?? parameter.bounds };
  });
  return sampleMember({ ...family, params }, integers, bits, seed);
}

/** As a case's `params`. */
export function paramsOf<T>({
  integers,
  scalars,
  lists,
}: Bindings<T>): Record<string, number | T | readonly T[]> {
  return { ...integers, ...scalars, ...lists };
}
