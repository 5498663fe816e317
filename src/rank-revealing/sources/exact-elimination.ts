/**
 * In a matrix with zeros, what elimination fills in can cancel exactly. The noise that double-doubles leave in its place may
 * outweigh the true entries of a steep grading. Bareiss's elimination rounds nothing, as each of its entries is a minor.
 */
import { Dyadic } from "../../arithmetic/dyadic.js";
import { Wide } from "../../arithmetic/wide.js";
import type { Factors } from "../factors.js";
import { completelyPivoted } from "./pivoting.js";
import type { Graded } from "./precise-complement.js";

/** These two keep the work to a few seconds. */
const MAX_EXACT_ORDER = 64;
const MAX_MINOR_BITS = 2 ** 15;

export function suitsExactElimination({ left, core, right }: Graded): boolean {
  return Math.max(left.length, right.length) <= MAX_EXACT_ORDER && core.some((row) => row.includes(0));
}

/** x ≠ 0 with an odd integer, which divides that of every multiple. Trailing zeros would also double at each step. */
function withOddInteger({ integer, exponent }: Dyadic): Dyadic {
  const zeros = (integer & -integer).toString(2).length - 1;
  return Dyadic.scaled(integer >> BigInt(zeros), exponent + zeros);
}

/** undefined if the minors grow too long. */
export function exactFactors({ left, core, right }: Graded): Factors | undefined {
  let minors = core.map((row, i) => row.map((entry, j) => Dyadic.of(entry).times(left[i]).times(right[j])));
  let divisor = Dyadic.ONE;
  const g = minors.map((row) => row.map((minor) => minor.toWide()));
  const isLong = ({ integer }: Dyadic): boolean => BigInt.asIntN(MAX_MINOR_BITS, integer) !== integer;
  const factors = completelyPivoted(g, (p, q) => {
    const pivotRow = minors[p];
    minors = minors.map((row) =>
      row.map((minor, j) => {
        const { integer, exponent } = minor.times(pivotRow[q]).minus(row[q].times(pivotRow[j]));
        return integer === 0n
          ? Dyadic.ZERO
          : withOddInteger(Dyadic.scaled(integer / divisor.integer, exponent - divisor.exponent));
      }),
    );
    divisor = withOddInteger(pivotRow[q]);
    const [rounded, isOver] = [divisor.toWide(), isLong(divisor)];
    for (const [i, row] of minors.entries())
      g[i] = row.map((minor) => (isOver ? Wide.ZERO : minor.toWide().over(rounded)));
  });
  return isLong(divisor) ? undefined : factors;
}
