/** Generators of symbols, as lists v₀, v₁, … with v(θ) = v₀ + 2Σ v_k·cos kθ. */

import fc from "fast-check";
import { tabulate } from "../../../src/tabulate.js";
import { mathOf } from "../../generators/draws.js";
import { listOfLength, scaled, signed, sometimesZero } from "../../generators/numbers.js";
import { chainShapes, type Shapes } from "../../generators/shapes.js";

/** y = 2 − 2cos θ, which rises from 0 to 4. */
const Y = [2, -1];

const small = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

function symbolProduct(...factors: readonly number[][]): number[] {
  return factors.reduce(
    (v, u) =>
      tabulate(v.length + u.length - 1, (k) =>
        u.reduce((sum, x, l) => sum + x * ((v[Math.abs(k - l)] ?? 0) + (l > 0 ? (v[k + l] ?? 0) : 0)), 0),
      ),
    [1],
  );
}

const power = (v: number[], exponent: number): number[] => symbolProduct(...tabulate(exponent, () => v));
const raised = (v: number[], constant: number): number[] => v.with(0, v[0] + constant);
const inPowersOfY = (powers: readonly number[]): number[] =>
  powers.slice(0, -1).reduceRight((v, term) => raised(symbolProduct(v, Y), term), powers.slice(-1));

const mirrored = (v: readonly number[]): number[] => v.map((x, k) => (k % 2 ? 0 - x : x));

/** y^q times a rising polynomial. Short integers keep the zero exact. */
const flat = (least: number, most: number): fc.Arbitrary<number[]> =>
  fc
    .tuple(small(least, most), small(1, 999), fc.array(small(0, 99), { maxLength: 1 }))
    .map(([q, first, rest]) => inPowersOfY([...tabulate(q, () => 0), first, ...rest]));

/** Rising, with f″ ≠ 0 at both ends and nothing near a critical point between them. */
export const gentleSymbol: fc.Arbitrary<number[]> = fc
  .tuple(small(0, 3), small(64, 128), fc.array(small(0, 16), { maxLength: 2 }))
  .map(([constant, slope, rest]) => inPowersOfY([constant, slope, ...rest]));

/** Positive and falling. */
export const gentlePreconditioner: fc.Arbitrary<number[]> = scaled(-4, -3).map((x) => [1, x]);

const vector = (length: fc.Arbitrary<number>, entry: fc.Arbitrary<number>): fc.Arbitrary<number[]> =>
  length.chain((count) => listOfLength(count, entry));

/** Monotone and not negative, up to the rounding of the last two. */
export const definiteSymbols: Shapes<number[]> = {
  gentle: () => gentleSymbol,
  "flat-end": () => flat(2, 4),
  "nearly-flat-end": () =>
    fc.tuple(flat(2, 3), small(4, 34)).map(([v, k]) => v.map((x, i) => x + (Y[i] ?? 0) * 2 ** -k)),
  // f(0) is then a rounding error, of either sign.
  "rounded-flat-end": () =>
    fc.tuple(flat(1, 3), scaled(-4, 0)).map(([v, factor]) => v.map((x) => x * factor)),
  decaying: (scope) =>
    fc
      .tuple(small(1, 4), scaled(-30, -3))
      .map(([m, ratio]) => tabulate(m + 1, (k) => mathOf(scope).pow(ratio, k))),
};

export const anySymbols: Shapes<number[]> = {
  ...definiteSymbols,
  integers: () => vector(small(1, 4), small(-9, 9)),
  random: () => vector(small(2, 5), signed(scaled(-2, 1))),
  // Where every other coefficient is zero, eigenvalues are multiple.
  gaps: () => vector(small(3, 5), sometimesZero(signed(scaled(-2, 1)), 2)),
  // (y − root)³ has an inflection with f′ = 0, and (y − root)² a minimum, inside the range.
  "interior-critical-point": () =>
    fc
      .tuple(small(1, 63), small(2, 3), small(-8, 8))
      .map(([k, q, level]) => raised(power(raised(Y, -k / 16), q), level)),
  "flat-at-both-ends": () =>
    fc.tuple(small(1, 99), small(-99, 99)).map(([k, level]) => inPowersOfY([level, 0, 6 * k, -k])),
};

export type Pencil = { coefficients: number[]; preconditioner: number[] };

const positive = fc.oneof(
  gentlePreconditioner,
  vector(small(1, 2), signed(scaled(-5, -4))).map((u) => [1, ...u]),
);

export const anyPencils: Shapes<Pencil> = {
  ...chainShapes(anySymbols, (coefficients) =>
    positive.map((preconditioner) => ({ coefficients, preconditioner })),
  ),
  // A squared factor of both gives V − λU a repeated root for every λ.
  "repeated-root": () =>
    fc.tuple(small(1, 2), small(1, 64), fc.boolean()).map(([q, k, isBeyondPi]) => {
      const shared = power(raised(Y, isBeyondPi ? -4 - k / 8 : k / 8), 2);
      return { coefficients: symbolProduct(shared, power(Y, q)), preconditioner: shared };
    }),
};

/** u(0) = 0, so T(u) has a condition number near n². */
export const vanishingPencils: Shapes<Pencil> = {
  "vanishing-preconditioner": () =>
    fc.tuple(gentleSymbol, small(3, 99), fc.boolean()).map(([v, k, isBounded]) => ({
      coefficients: isBounded ? symbolProduct(v, Y) : v,
      preconditioner: symbolProduct(Y, [k, 1]),
    })),
};

/** The same symbols mirrored, negated, and scaled by powers of two out to the edge of the range. */
export function disguised<T extends { coefficients: number[]; preconditioner?: number[] }>(
  shapes: Shapes<T>,
): Shapes<T> {
  return chainShapes(shapes, (params, { binades }) => {
    const exponent = fc.oneof(small(-3, 3), small(-Math.floor(binades / 2), binades - 60));
    return fc.tuple(fc.boolean(), signed(exponent.map((k) => 2 ** k))).map(([isMirrored, factor]) => {
      const turned = (v: number[]): number[] => (isMirrored ? mirrored(v) : v);
      return {
        ...params,
        coefficients: turned(params.coefficients).map((x) => x * factor + 0),
        ...(params.preconditioner && { preconditioner: turned(params.preconditioner) }),
      };
    });
  });
}
