/** The three entries of a tridiagonal Toeplitz matrix, with shapes that depend on its order. */

import fc from "fast-check";
import type { Complex } from "../../../core/answer.js";
import { mathOf } from "../../generators/draws.js";
import { fraction, scaled, signed, sometimesZero, stepUlps } from "../../generators/numbers.js";
import { chainShapes, type Scope, type Shapes } from "../../generators/shapes.js";
import { atLargeOrder, withOrder } from "./orders.js";

export type Entries<Entry = number> = { a: Entry; b: Entry; c: Entry };

const entry = scaled(-2, 1);

/** b and c of one sign, and a from 2√(bc) and a further draw. */
function oneSign<T>(
  draw: fc.Arbitrary<T>,
  diagonal: (twiceRoot: number, drawn: T) => number,
): fc.Arbitrary<Entries> {
  return fc.tuple(signed(entry), entry, draw).map(([b, size, drawn]) => ({
    a: diagonal(2 * Math.sqrt(Math.abs(b) * size), drawn),
    b,
    c: Math.sign(b) * size,
  }));
}

/** cos(mode·π/(n + 1)), at an order of at least `least`. */
function cosine(mode: number, scope: Scope, least = 1): number {
  const n = Math.max(scope.n, least);
  return mathOf(scope).sin((Math.PI * (n + 1 - 2 * mode)) / (2 * (n + 1)));
}

/** P-matrices with bc > 0. The boundary is a = 2√(bc)·cos(π/(n + 1)), which doubles find to within 4 ulps. */
export const definiteShapes: Shapes<Entries> = {
  dominant: () => oneSign(scaled(-50, 6), (edge, excess) => edge * (1 + excess)),
  "second-difference": () =>
    fc.tuple(fc.integer({ min: 1, max: 999 }), signed(fc.integer({ min: 1, max: 999 }))).map(([p, q]) => ({
      a: 2 * p * Math.abs(q),
      b: Math.sign(q) * p * p,
      c: Math.sign(q) * q * q,
    })),
  "near-singular": (scope) =>
    oneSign(scaled(-49, -2), (edge, excess) => edge * cosine(1, scope, 2) * (1 + excess)),
  "ulps-from-singular": (scope) =>
    oneSign(fc.nat(4), (edge, k) => stepUlps(edge * cosine(1, scope, 2), 5 + k)),
};

export const triangularShapes: Shapes<Entries> = {
  triangular: () =>
    fc
      .tuple(entry, signed(entry), fc.boolean())
      .map(([a, x, isLower]) => ({ a, b: isLower ? x : 0, c: isLower ? 0 : x })),
};

export const skewShapes: Shapes<Entries> = {
  skew: () =>
    fc.tuple(scaled(-30, 4), signed(entry), entry).map(([a, b, size]) => ({ a, b, c: -Math.sign(b) * size })),
};

/** bc > 0, with an eigenvalue at zero or a few ulps from it. */
const indefiniteShapes: Shapes<Entries> = {
  "at-the-boundary": (scope) =>
    oneSign(fc.integer({ min: -3, max: 3 }), (edge, k) => stepUlps(edge * cosine(1, scope, 2), k)),
  "interior-near-zero": (scope) =>
    oneSign(fraction, (edge, f) => edge * cosine(1 + Math.floor(f * scope.n), scope)),
  // a² is 0, 1, 2 or 3 times bc.
  "exact-zero": () =>
    fc
      .tuple(fc.nat(3), signed(fc.integer({ min: 1, max: 9999 })), fc.boolean())
      .map(([k, b, isNegative]) => ({
        a: (isNegative ? -b : b) * k + 0,
        b,
        c: b * (k || 1),
      })),
};

const anyShapes: Shapes<Entries> = {
  ...definiteShapes,
  ...triangularShapes,
  ...skewShapes,
  ...indefiniteShapes,
  random: () =>
    fc.tuple(sometimesZero(signed(entry)), signed(entry), signed(entry)).map(([a, b, c]) => ({ a, b, c })),
};

const complex = fc.tuple(sometimesZero(signed(entry)), signed(entry)).map(([re, im]) => ({ re, im }));

const complexShapes: Shapes<Entries<Complex<number>>> = {
  complex: () => fc.tuple(complex, complex, complex).map(([a, b, c]) => ({ a, b, c })),
  hermitian: () =>
    fc.tuple(signed(entry), complex).map(([re, b]) => ({ a: { re, im: 0 }, b, c: { re: b.re, im: -b.im } })),
};

/** The same, scaled and made unsymmetric by powers of two. `degree` is the power of those that answers grow with. */
function unbalanced(shapes: Shapes<Entries>, degree: (n: number) => number): Shapes<Entries> {
  return chainShapes(shapes, ({ a, b, c }, { n, binades }) => {
    const reach = Math.max(0, Math.floor((binades - 100) / (2 * degree(n))));
    const exponent = fc.oneof(fc.constant(0), fc.integer({ min: -reach, max: reach }));
    return fc
      .tuple(exponent, exponent)
      .map(([k, l]) => ({ a: a * 2 ** k, b: b * 2 ** (k + l), c: c * 2 ** (k - l) }));
  });
}

/** For answers that grow with a power n of the entries. */
export function powerShapes(shapes: Shapes<Entries>): Shapes<Entries & { n: number }> {
  return withOrder(unbalanced(shapes, (n) => n + 1));
}

export const vectorShapes = powerShapes({ ...definiteShapes, ...indefiniteShapes });

const anyScale = unbalanced(anyShapes, () => 1);
export const anyMatrices = withOrder(anyScale);
export const largeMatrices = {
  "large-order": atLargeOrder(anyScale),
  "large-near-zero": atLargeOrder(indefiniteShapes),
};
export const complexMatrices = { ...withOrder(complexShapes), "large-complex": atLargeOrder(complexShapes) };
