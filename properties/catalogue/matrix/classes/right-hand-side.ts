import fc from "fast-check";
import { listOfLength } from "../../../generators/numbers.js";
import { type Blueprint, bits, centred, dot, type Grid, MAY_LOSE_RANK, upTo } from "./blueprint.js";

function largestOf(values: readonly number[]): number {
  return values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
}

/**
 * A·x rounded, which shows a solver that is not backward stable, twice as often as a random vector of A's size. In a
 * tall system half of those get a little noise. `unit` is the power of two that A was scaled by.
 */
export function rightHandSideOf(
  a: Grid,
  unit: number,
  shape: string,
  blueprint: Blueprint,
): fc.Arbitrary<number[]> {
  const { rows, columns, demands } = blueprint;
  const size = largestOf(a.map(largestOf)) || unit;
  const generic = listOfLength(rows, centred).map((b) => b.map((x) => x * size));
  // With b in the range of A, noise that a sound routine keeps would look like a solution that is not the shortest.
  if (demands.concerns === "rank" && MAY_LOSE_RANK.includes(shape)) return generic;

  const isWhole = MAY_LOSE_RANK.includes(shape) || shape === "repeated";
  const image = listOfLength(columns, isWhole ? upTo(4) : centred).map((x) => a.map((row) => dot(row, x)));
  if (shape === "scattered") return image;
  const noisy = fc
    .tuple(image, generic, bits(blueprint, 20))
    .map(([b, noise, count]) => b.map((x, i) => x + noise[i] * 2 ** -count));
  const random = isWhole ? listOfLength(rows, upTo(4)).map((b) => b.map((x) => x * unit)) : generic;
  return fc.oneof({ withCrossShrink: true }, image, rows > columns ? noisy : image, random);
}
