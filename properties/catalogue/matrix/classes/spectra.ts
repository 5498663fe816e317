/** Matrices that are built around their singular values: rounded ones, and ones of integers whose ties are exact. */
import fc from "fast-check";
import { range, transposed } from "../../../../core/lists.js";
import { mapValues } from "../../../../core/record.js";
import { mathOf } from "../../../generators/draws.js";
import { fraction, gridOf, listOfLength, scaled } from "../../../generators/numbers.js";
import { type Prescription, SPREADS } from "../../../generators/prescribed.js";
import {
  type Blueprint,
  bits,
  dot,
  exactShift,
  type Grid,
  gridBy,
  mirrored,
  permutation,
  type Shape,
  sign,
  upTo,
  weightedProduct,
} from "./blueprint.js";

import type { Symmetry } from "./names.js";

export type { Symmetry };

/** Overwrites each row x with x·(I − 2vvᵀ/vᵀv). */
function reflectRows(a: Grid, v: readonly number[]): void {
  const length = dot(v, v);
  for (const row of length === 0 ? [] : a) {
    const weight = (2 * dot(row, v)) / length;
    for (let j = 0; j < v.length; j++) row[j] -= weight * v[j];
  }
}

/** `length` rows of k orthonormal columns, from k reflectors. Shrinks toward the identity. */
function orthonormal(length: number, k: number): fc.Arbitrary<Grid> {
  return gridOf(k, length, upTo(1000)).map((reflectors) => {
    const basis = gridBy({ rows: k, columns: length }, (i, j) => Number(i === j));
    for (const v of reflectors) reflectRows(basis, v);
    return transposed(basis);
  });
}

/** U·Σ·Vᵀ, rounded. With a symmetry V is U, and the values of an indefinite matrix get random signs. */
function around(
  values: fc.Arbitrary<number[]>,
  blueprint: Blueprint,
  symmetry: Symmetry,
): fc.Arbitrary<Grid> {
  const { rows, columns, k } = blueprint;
  if (symmetry === "none") {
    return fc
      .tuple(orthonormal(rows, k), values, orthonormal(columns, k))
      .map((factors) => weightedProduct(...factors));
  }
  const signs = listOfLength(k, symmetry === "definite" ? fc.constant(1) : sign);
  return fc.tuple(orthonormal(k, k), values, signs).map(([u, sizes, flips]) => {
    const eigenvalues = sizes.map((size, i) => size * flips[i]);
    return mirrored(weightedProduct(u, eigenvalues, u));
  });
}

/** B(κ): geometric singular values, or one small, or one large. */
export function conditioned(
  blueprint: Blueprint,
  symmetry: Symmetry,
  conditions: fc.Arbitrary<number> = fc.constant(10),
): fc.Arbitrary<Grid> {
  const { k } = blueprint;
  const spreads = fc.constantFrom("geometric", "one-small", "one-large");
  const values = fc.tuple(conditions, spreads).map(([condition, spread]) => {
    // One power, as a correctly rounded one is slow.
    const step = spread === "geometric" ? mathOf(blueprint).pow(condition, -1 / Math.max(1, k - 1)) : 1;
    const sizes = [1];
    for (let i = 1; i < k; i++)
      sizes.push(i === k - 1 || spread === "one-large" ? 1 / condition : sizes[i - 1] * step);
    return sizes;
  });
  return around(values, blueprint, symmetry);
}

/** Condition numbers that cost so many of a double's bits. */
export function costing(blueprint: Blueprint, ...counts: number[]): fc.Arbitrary<number> {
  return bits(blueprint, ...counts).map((count) => 2 ** count);
}

/** The shapes of a spectrum that the user prescribes, in any form and symmetry. */
export function prescribed({ condition, rank }: Prescription, symmetry: Symmetry): Record<string, Shape> {
  return mapValues(SPREADS, (spread) => (blueprint: Blueprint) => {
    const count = Math.min(rank ?? blueprint.k, blueprint.k);
    const conditions =
      condition === undefined ? bits(blueprint, 33).chain((most) => scaled(0, most)) : fc.constant(condition);
    const values = fc
      .tuple(conditions, listOfLength(blueprint.k, fraction))
      .map(([ratio, shares]) =>
        shares.map((f, i) =>
          i < count ? spread(i / Math.max(count - 1, 1), ratio, f, mathOf(blueprint)) : 0,
        ),
      );
    return around(values, blueprint, symmetry);
  });
}

/** R of A = QR, by Householder's method. It is as well conditioned as A, which a random triangle is not. */
export function triangleOf(a: Grid): Grid {
  const columns = transposed(a);
  for (let p = 0; p < Math.min(a.length - 1, columns.length); p++) {
    const v = columns[p].map((x, i) => (i < p ? 0 : x));
    v[p] += (v[p] < 0 ? -1 : 1) * Math.sqrt(dot(v, v));
    reflectRows(columns.slice(p), v);
  }
  return gridBy({ rows: a.length, columns: columns.length }, (i, j) => (i > j ? 0 : columns[j][i]));
}

/** (vᵀv)·I − 2vvᵀ with its rows shuffled, for a nonzero v of −1, 0 and 1: vᵀv times an orthogonal matrix. */
export function wholeOrthogonal(n: number): fc.Arbitrary<Grid> {
  return fc.tuple(listOfLength(n, upTo(1)), permutation(n)).map(([drawn, places]) => {
    const v = drawn.some((x) => x !== 0) ? drawn : drawn.with(0, 1);
    const length = dot(v, v);
    return places.map((i) => range(0, n).map((j) => (i === j ? length : 0) - 2 * v[i] * v[j]));
  });
}

function aroundWhole(
  values: fc.Arbitrary<number[]>,
  blueprint: Blueprint,
  symmetry: Symmetry,
): fc.Arbitrary<Grid> {
  const { rows, columns, demands } = blueprint;
  if (symmetry !== "none" || demands.concerns === "eigenvalues")
    return fc.tuple(wholeOrthogonal(rows), values).map(([h, lambda]) => weightedProduct(h, lambda, h));
  return fc
    .tuple(wholeOrthogonal(rows), values, wholeOrthogonal(columns))
    .map((factors) => weightedProduct(...factors));
}

export function tiedValues(k: number, symmetry: Symmetry): fc.Arbitrary<number[]> {
  return listOfLength(
    k,
    symmetry === "definite" ? fc.constantFrom(1, 2, 3) : fc.constantFrom(1, -1, 1, -2, 3),
  );
}

/** The shapes that every class builds in the same way. */
export function spectralShapes(symmetry: Symmetry): Record<string, Shape> {
  return {
    conditioned: (blueprint) => conditioned(blueprint, symmetry, fc.constantFrom(2, 10, 100)),
    "ill-conditioned": (blueprint) => conditioned(blueprint, symmetry, costing(blueprint, 13, 20, 27, 33)),
    repeated: (blueprint) => aroundWhole(tiedValues(blueprint.k, symmetry), blueprint, symmetry),
    clustered: (blueprint) => {
      const { rows, columns, k } = blueprint;
      const values = fc
        .tuple(bits(blueprint, 12, 24, 36), tiedValues(k, symmetry), listOfLength(k, fc.nat(3)))
        .map(([wanted, centres, offsets]) => {
          // No entry is over the largest value times the norms of the two factors.
          const shift = exactShift(blueprint, 4 * rows * columns, wanted);
          return centres.map((centre, i) => centre * 2 ** shift + offsets[i]);
        });
      return aroundWhole(values, blueprint, symmetry);
    },
  };
}
