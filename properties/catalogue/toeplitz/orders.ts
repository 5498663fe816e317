/** Orders up to 10¹², and indices into spectra of that length. */

import fc from "fast-check";
import { mapValues } from "../../../core/record.js";
import { mathOf, type Versioned } from "../../generators/draws.js";
import { fraction, listOfLength } from "../../generators/numbers.js";
import { anyShape, type Scope, type Shapes } from "../../generators/shapes.js";

/** An integer from 10^least to 10^most, even on a log scale. */
export function largeOrder(least: number, most: number, version: Versioned): fc.Arbitrary<number> {
  return fc
    .tuple(fc.integer({ min: least, max: most - 1 }), fraction)
    .map(([k, f]) => Math.round(mathOf(version).pow(10, k + f)));
}

/** `rare` one time in `period`. Shrinks toward `usual`. */
export function sometimes<T>(period: number, rare: fc.Arbitrary<T>, usual: fc.Arbitrary<T>): fc.Arbitrary<T> {
  return fc.noBias(fc.nat(period - 1)).chain((draw) => (draw === period - 1 ? rare : usual));
}

/** Adds the parameter n, drawn from the order that `verify` asks for. The shapes are drawn for that n. */
export function withOrder<T extends object>(
  shapes: Shapes<T>,
  order: (scope: Scope) => fc.Arbitrary<number> = ({ n }) => fc.constant(n),
): Shapes<T & { n: number }> {
  return mapValues(
    shapes,
    (draw) => (scope: Scope) =>
      order(scope).chain((n) => draw({ ...scope, n }).map((params) => ({ n, ...params }))),
  );
}

/** The decades of a large order grow with the order that `verify` asks for, and are all there from order 10 on. */
export function decadesFor({ n }: Scope, most = 12): number {
  return Math.min(n + 2, most);
}

/** One shape, with any of these at an order up to 10^most. No program that forms the matrix could answer it. */
export function atLargeOrder<T extends object>(
  shapes: Shapes<T>,
  most = 12,
): Shapes<T & { n: number }>[string] {
  return (scope) =>
    anyShape(
      withOrder(shapes, () => largeOrder(2, decadesFor(scope, most), scope)),
      scope,
    );
}

/** The sides of a grid with at most n points. */
export function gridOrders(scope: Scope, dimensions: number): fc.Arbitrary<number[]> {
  return listOfLength(dimensions - 1, fraction).map((shares) => {
    const sides: number[] = [];
    let left = scope.n;
    for (const share of shares) {
      sides.push(Math.round(mathOf(scope).pow(left, share)));
      left = Math.floor(left / sides[sides.length - 1]);
    }
    return [...sides, left];
  });
}

/** The sides of a plane grid with up to 10¹² points. */
export function largeGrid(scope: Scope): fc.Arbitrary<number[]> {
  return listOfLength(2, largeOrder(1, Math.ceil(decadesFor(scope) / 2), scope));
}

/** An index at either end, at any scale of distance from one, or anywhere. */
export function anyIndex(order: number, version: Versioned): fc.Arbitrary<number> {
  const distance = fc.oneof(
    fc.nat(Math.min(order - 1, 5)),
    fraction.map((f) => Math.floor(mathOf(version).pow(order, f)) - 1),
    fraction.map((f) => Math.floor(order * f)),
  );
  return fc.tuple(fc.boolean(), distance).map(([isTop, d]) => (isTop ? order - 1 - d : d));
}
