import type { Rows } from "../../../core/answer.js";
import { lengthBits } from "../../algebra/denominators.js";
import { countStep, requireTime } from "../../limits.js";
import { Ball } from "../../numbers/ball.js";
import { abs } from "../../numbers/integer.js";
import type { Real } from "../../numbers/real.js";
import { topOf, toUnits } from "../fixed-point.js";

/**
 * An upper bound on each singular value of a square matrix, in descending order. An elimination in fixed point takes
 * off one matrix of rank 1 after another, so σₖ₊₁ is at most the norm of what k steps leave, and of all they rounded.
 */
export function singularValueBounds(rows: Rows<Real>, precision: number): Ball[] {
  const n = rows.length;
  const [exponent, places] = [topOf(rows) - precision, BigInt(precision)];
  const rest = rows.map((row) => row.map((entry) => toUnits(entry, exponent, precision)));
  return rows.map((_, k) => {
    requireTime();
    const lengths = rest.map(lengthBits);
    const longest = Math.max(...lengths);
    const [top] = rest.splice(lengths.indexOf(longest), 1);
    clearWith(top, rest, places);
    // An entry is off by 1¼ units at first, and by under 1 more for each step.
    const rounded = Ball.integer(n * (k + 2));
    return frobenius(lengths, longest).plus(rounded, 53).scaled(exponent);
  });
}

/** An upper bound, from the logarithms of the rows' lengths. */
function frobenius(lengths: readonly number[], longest: number): Ball {
  const unit = Math.floor(longest) - 16;
  const squares = lengths.reduce((sum, length) => sum + 4 ** (length - unit), 0);
  return new Ball(BigInt(Math.ceil(Math.sqrt(squares)) + 1), 0, unit);
}

/** Takes from each row about the multiple of `top` that clears the column of its largest entry. */
function clearWith(top: readonly bigint[], rows: readonly bigint[][], places: bigint): void {
  const pivot = top.reduce((best, entry, j) => (abs(entry) > abs(top[best]) ? j : best), 0);
  if (top[pivot] === 0n) return;
  for (const row of rows) {
    countStep();
    const multiplier = (row[pivot] << places) / top[pivot];
    for (let j = 0; j < row.length; j++) row[j] -= (multiplier * top[j]) >> places;
  }
}
