import fc from "fast-check";
import * as v from "valibot";
import { LastbitError } from "../../../core/error.js";
import { mapValues } from "../../../core/record.js";
import { requireLength } from "../../../core/size.js";
import {
  type Bounds,
  boundsAt,
  endsOf,
  type Integers,
  integerEnds,
  lengthOf,
  type Member,
  memberWith,
  type Outline,
  type Parameter,
} from "../../../symbolic/family/formulas.js";
import { paramsOf, sampleMember } from "../../../symbolic/family/samples.js";
import { evaluateInDoubles } from "../../../symbolic/formula/doubles.js";
import { nodeShapes, scalarShapes } from "../../generators/nodes.js";
import { listOfLength, stepUlps } from "../../generators/numbers.js";
import {
  anyShape,
  chainShapes,
  combineShapes,
  mapShapes,
  resized,
  type Scope,
  type Shapes,
  theOrder,
} from "../../generators/shapes.js";
import { type Fields, integer, real, realsOrNone } from "../declarations/schema.js";

/** A case's `params`, with its reals as either layer has them. */
export type Params<T> = Readonly<Record<string, number | T | readonly T[] | undefined>>;

export type Ordering = Extract<Parameter, { kind: "list" }>["ordering"];

/** How far above its least value an integer parameter is drawn. */
const INTEGER_REACH = 12;
const PLAIN_BITS = 4;

export function fieldsOf({ params }: Outline): Fields {
  const schemaOf = ({ kind, bounds }: Parameter): Fields[string] =>
    kind === "integer" ? integer(integerEnds(bounds).low) : kind === "list" ? realsOrNone : real;
  const isImplied = params.some(({ kind }) => kind === "list");
  return {
    n: isImplied ? v.optional(integer(1)) : integer(1),
    ...Object.fromEntries(params.map((parameter) => [parameter.name, schemaOf(parameter)])),
  };
}

/** The order, from `n` or else from the lengths of the lists, and the integer parameters. */
export function integersOf(family: Outline, params: Params<unknown>): Integers {
  const given: Record<string, number> = {};
  const lists = [];
  for (const parameter of family.params) {
    const value = params[parameter.name];
    if (parameter.kind === "list" && Array.isArray(value)) lists.push({ ...parameter, value });
    if (parameter.kind !== "integer") continue;
    const { high } = integerEnds(parameter.bounds);
    given[parameter.name] = value as number;
    if (given[parameter.name] > high)
      throw new LastbitError(
        "invalid-input",
        `params.${parameter.name} must be at most ${high}, but is ${value}`,
      );
  }
  const orderFrom = ({
    length,
    value,
  }: {
    length: Outline["rows"];
    value: unknown[];
  }): number | undefined => {
    const [first, second] = [1, 2].map((n) => evaluateInDoubles(length, { ...given, n }));
    const n = 1 + (value.length - first) / (second - first);
    return Number.isInteger(n) && n >= 1 && evaluateInDoubles(length, { ...given, n }) === value.length
      ? n
      : undefined;
  };
  const n = (params.n as number | undefined) ?? lists.map(orderFrom).find((order) => order !== undefined);
  if (n === undefined)
    throw new LastbitError("invalid-input", "params.n is missing, and the length of no list gives the order");
  const integers = { n, ...given };
  for (const list of lists) requireLength(`params.${list.name}`, list.value, lengthOf(list, integers));
  return integers;
}

export function memberOf<T>(family: Outline, params: Params<T>): Member<T> {
  return memberWith(family, integersOf(family, params), ({ name }) => [params[name]].flat() as T[]);
}

const RULES = {
  from: { words: "at least", holds: (x: number, end: number) => x >= end },
  above: { words: "above", holds: (x: number, end: number) => x > end },
  to: { words: "at most", holds: (x: number, end: number) => x <= end },
  below: { words: "below", holds: (x: number, end: number) => x < end },
};

/** The bounds are the domain of `bd`. The oracle answers outside them too. */
export function requireWithinBounds(family: Outline, params: Params<number>): void {
  for (const parameter of family.params)
    requireAsDeclared(
      { ...parameter, bounds: boundsAt(parameter, params) },
      [params[parameter.name]].flat() as number[],
    );
}

/** A list has an `ordering`, and a single number has none. */
export function requireAsDeclared(
  { name, bounds, named, ordering }: Pick<Parameter, "name" | "bounds" | "named"> & { ordering?: Ordering },
  values: readonly number[],
): void {
  const refuse = (k: number, rule: string): never => {
    const place = ordering ? `${name}[${k}]` : name;
    throw new LastbitError("outside-domain", `params.${place} must be ${rule}, but is ${values[k]}`);
  };
  for (const [k, x] of values.entries()) {
    for (const [key, end] of Object.entries(bounds)) {
      const { words, holds } = RULES[key as keyof Bounds];
      const other = named?.[key as keyof Bounds];
      if (!holds(x, end)) refuse(k, `${words} ${other === undefined ? "" : `${other} = `}${end}`);
    }
    if (k === 0) continue;
    if (ordering === "increasing" && x <= values[k - 1]) refuse(k, "above the one before it");
    if (ordering === "decreasing" && x >= values[k - 1]) refuse(k, "below the one before it");
  }
}

export function realShapes(bounds: Bounds): Shapes<number> {
  if (Number.isFinite(endsOf(bounds).low) || !Number.isFinite(endsOf(bounds).high))
    return scalarShapes(bounds);
  // A lower bound is approached at every scale, so an upper bound that stands alone is mirrored into one.
  const mirrored = bounds.to === undefined ? { above: 0 - endsOf(bounds).high } : { from: 0 - bounds.to };
  const { "near-lower-end": near, ...others } = mapShapes(scalarShapes(mirrored), (x) => 0 - x);
  return near ? { ...others, "near-upper-end": near } : others;
}

/** The bounds, with each end that is open brought within `reach` of the other end, or of 0. */
function within(bounds: Bounds, reach: number): Bounds {
  if (reach === Number.POSITIVE_INFINITY) return bounds;
  const { low, high } = endsOf(bounds);
  return {
    ...bounds,
    ...(!Number.isFinite(low) && { above: (Number.isFinite(high) ? high : 0) - reach }),
    ...(!Number.isFinite(high) && { below: (Number.isFinite(low) ? low : 0) + reach }),
  };
}

function shapesOfParameter(parameter: Parameter, integers: Integers, reach: number): Shapes<unknown> {
  if (parameter.kind === "integer") return { random: () => fc.constant(integers[parameter.name]) };
  const bounds = within(parameter.bounds, reach);
  if (parameter.kind !== "list") return realShapes(bounds);
  return listShapes(bounds, parameter.ordering, () => lengthOf(parameter, integers));
}

export function listShapes(bounds: Bounds, ordering: Ordering, length: () => number): Shapes<number[]> {
  const increasing = resized(nodeShapes(bounds), length);
  if (ordering === "increasing") return increasing;
  if (ordering === "decreasing") return mapShapes(increasing, (nodes) => nodes.toReversed());
  return chainShapes(increasing, (nodes) =>
    listOfLength(nodes.length, fc.nat(999)).map((keys) =>
      [...nodes.keys()].sort((a, b) => keys[a] - keys[b]).map((k) => nodes[k]),
    ),
  );
}

/** Draws each parameter that has named bounds again, within the values that those have. */
function withinNamedBounds(
  family: Outline,
  integers: Integers,
  reach: number,
  shapes: Shapes<Params<number>>,
): Shapes<Params<number>> {
  const redrawn = (
    parameter: Parameter,
    drawn: Params<number>,
    name: string,
    scope: Scope,
  ): fc.Arbitrary<Params<number>> => {
    const bounds = boundsAt(parameter, drawn);
    const { low, high } = endsOf(bounds);
    // The others may have come so close to a bound that no doubles are left between.
    if (Number.isFinite(low) && stepUlps(low, [drawn[parameter.name]].flat().length) >= high)
      return fc.constant(paramsOf(sampleMember(family, integers, PLAIN_BITS)));
    const own = shapesOfParameter({ ...parameter, bounds }, integers, reach);
    return (own[name]?.(scope) ?? anyShape(own, scope)).map(
      (value) => ({ ...drawn, [parameter.name]: value }) as Params<number>,
    );
  };
  const dependent = family.params.filter(({ named }) => named);
  return mapValues(
    shapes,
    (draw, name) => (scope) =>
      dependent.reduce(
        (all, parameter) => all.chain((drawn) => redrawn(parameter, drawn, name, scope)),
        draw(scope),
      ),
  );
}

/** The hard shapes that follow from the bounds. The integers are drawn first, as lengths depend on them. */
export function shapesOf(family: Outline, reach = Number.POSITIVE_INFINITY): Shapes<Params<number>> {
  const given = (integers: Integers): Shapes<Params<number>> =>
    withinNamedBounds(
      family,
      integers,
      reach,
      combineShapes({
        n: theOrder,
        ...Object.fromEntries(
          family.params.map((parameter) => [parameter.name, shapesOfParameter(parameter, integers, reach)]),
        ),
      }),
    );
  const draws = family.params
    .filter(({ kind }) => kind === "integer")
    .map(({ name, bounds }) => {
      const { low, high } = integerEnds(bounds);
      return [name, fc.integer({ min: low, max: Math.min(high, low + INTEGER_REACH) })];
    });
  const drawn = fc.record(Object.fromEntries(draws)) as fc.Arbitrary<Integers>;
  return Object.fromEntries(
    Object.keys(given({})).map((name) => [
      name,
      (scope) => drawn.chain((integers) => given({ n: scope.n, ...integers })[name](scope)),
    ]),
  );
}
