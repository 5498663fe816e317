/** A net as a flat list of its points, with the last index running fastest. */
import type { Net, Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { flatten, toRows, transposed } from "../../core/lists.js";
import { dotProduct } from "../numbers/arithmetic.js";
import type { Real } from "../numbers/real.js";

/** The indices of the item at this position of the flat list, such as "[1][0]". */
export function placeOf(position: number, lengths: readonly number[]): string {
  if (lengths.length === 0) return "";
  const last = lengths[lengths.length - 1];
  return `${placeOf(Math.floor(position / last), lengths.slice(0, -1))}[${position % last}]`;
}

/** The points of a net that must have these lengths, and as many coordinates in each point as in the first. */
export function pointsOf<Leaf>(name: string, net: Net<Leaf>, lengths: readonly number[]): Leaf[][] {
  const shape: number[] = [];
  let level: readonly unknown[] = [net];
  const refuse = (position: number, expected: string): never => {
    const part = level[position];
    const found = Array.isArray(part) ? `a list of ${part.length}` : "no list";
    const message = `${name}${placeOf(position, shape)} must be ${expected}, but is ${found}`;
    throw new LastbitError("invalid-input", message);
  };
  for (let depth = 0; depth <= lengths.length; depth++) {
    const length = lengths[depth] ?? ((Array.isArray(level[0]) && level[0].length) || 1);
    const wrong = level.findIndex((part) => !Array.isArray(part) || part.length !== length);
    if (wrong >= 0) refuse(wrong, `a list of ${length}`);
    shape.push(length);
    level = flatten(level as Rows<unknown>);
  }
  const nested = level.findIndex(Array.isArray);
  if (nested >= 0) refuse(nested, "a number");
  return toRows(level as Leaf[], level.length / shape[lengths.length]);
}

/** The items of a flat list, nested to these lengths. */
export function netOf<Leaf>(items: Net<Leaf>, lengths: readonly number[]): Net<Leaf> {
  if (lengths.length === 1) return items;
  return toRows(items, lengths[0]).map((part) => netOf(part, lengths.slice(1)));
}

/**
 * (M₁ ⊗ M₂ ⊗ …)ᵀ·points. Read as a matrix X with one row for each value of its first index, the list of all
 * coordinates becomes Xᵀ·M₁, which sums over that index and puts the new one last. Then M₂ has its turn.
 */
export function combinedPoints(points: Rows<Real>, matrices: readonly Rows<Real>[]): Real[][] {
  let values = flatten(points);
  for (const matrix of matrices) {
    const columns = transposed(matrix);
    const lines = transposed(toRows(values, matrix.length));
    values = flatten(lines.map((line) => columns.map((column) => dotProduct(line, column))));
  }
  return transposed(toRows(values, points[0].length));
}
