import fc from "fast-check";
import { mapValues } from "../../core/record.js";
import type { Versioned } from "./draws.js";

export type Form = "square" | "tall" | "wide";

/** What a shape is crossed with, where a generator has more than one of each. */
export interface Variant {
  /** Default "square". */
  readonly form?: Form;
  /** The matrix is its shape times 2^scale. The same choices give the same shape at every scale. Default 0. */
  readonly scale?: number;
}

/** How large a drawn case may be. */
export interface Scope extends Versioned, Variant {
  /** The order to draw. In a class it is the shorter side, and in a fit the number of nodes. */
  readonly n: number;
  /** Inputs stay within 2^±binades, and should aim for answers that do too. */
  readonly binades: number;
  /** Whether the matrix is drawn from a complex class. */
  readonly isComplex?: boolean;
}

/**
 * A generator is a set of named hard shapes, listed from plain to extreme. Each builds valid inputs by `map`
 * from simple draws, so that every shrunk value is valid too.
 */
export type Shapes<T> = Readonly<Record<string, (scope: Scope) => fc.Arbitrary<T>>>;

export function mapShapes<From, To>(
  shapes: Shapes<From>,
  convert: (drawn: From, scope: Scope) => To,
): Shapes<To> {
  return mapValues(shapes, (draw) => (scope) => draw(scope).map((drawn) => convert(drawn, scope)));
}

/** For a further draw that depends on the first. */
export function chainShapes<From, To>(
  shapes: Shapes<From>,
  next: (drawn: From, scope: Scope) => fc.Arbitrary<To>,
): Shapes<To> {
  return mapValues(shapes, (draw) => (scope) => draw(scope).chain((drawn) => next(drawn, scope)));
}

/** The same shapes for a list of another length, such as n − 1. */
export function resized<T>(shapes: Shapes<T>, length: (n: number) => number): Shapes<T> {
  return mapValues(shapes, (draw) => (scope) => draw({ ...scope, n: length(scope.n) }));
}

export function anyShape<T>(shapes: Shapes<T>, scope: Scope): fc.Arbitrary<T> {
  return fc.oneof({ withCrossShrink: true }, ...Object.values(shapes).map((draw) => draw(scope)));
}

/** Several parameters at once. Under each name, a parameter that has no shape of that name takes any of its own. */
export function combineShapes<T extends object>(
  parts: { readonly [Key in keyof T]: Shapes<T[Key]> },
): Shapes<T> {
  const entries = Object.entries<Shapes<unknown>>(parts);
  const draw = (name: string) => (scope: Scope) =>
    fc.record(
      Object.fromEntries(
        entries.map(([key, shapes]) => [key, shapes[name]?.(scope) ?? anyShape(shapes, scope)]),
      ),
      { noNullPrototype: true },
    ) as fc.Arbitrary<T>;
  return Object.fromEntries(
    entries.flatMap(([, shapes]) => Object.keys(shapes)).map((name) => [name, draw(name)]),
  );
}

/** For a family whose only parameter is its order. */
export const orderShapes: Shapes<{ n: number }> = { order: ({ n }) => fc.constant({ n }) };

/** The order as one parameter among others, for `combineShapes`. */
export const theOrder: Shapes<number> = { random: ({ n }) => fc.constant(n) };

/** One of a few values, such as labels, for `combineShapes`. */
export function eachOf<const T>(...values: T[]): Shapes<T> {
  return { random: () => fc.constantFrom(...values) };
}

/** For `shapesFor`: the same shapes under each of these problems. */
export function forProblems<T>(problems: readonly string[], shapes: Shapes<T>): Record<string, Shapes<T>> {
  return Object.fromEntries(problems.map((problem) => [problem, shapes]));
}
