/**
 * The inertia of a long band matrix of integers. Cut into groups of m unknowns, its quadratic form is a sum of links,
 * each in two neighbouring groups. No other link holds the group that two neighbours share, so completing its squares
 * leaves one link in the outer two, and by Sylvester's law the signs of those squares count. Joining is associative,
 * so a run of equal links is a power, which takes O(log n) joins.
 */
import { countStep } from "../../limits.js";
import { abs } from "../../numbers/integer.js";
import { split } from "../../spectra/fixed-point.js";
import { alikeRows, bandEntry, halfBandwidth, type LongBand } from "./band.js";

export interface Count {
  /** How many pivots are negative. */
  readonly below: number;
  /** log₂|det| in two parts, so that the difference of two keeps its digits. It proves nothing. */
  readonly wholeLog: number;
  readonly fractionLog: number;
}

/** A quadratic form in `left` unknowns and then the rest, with the count of the squares that were taken out of it. */
interface Link extends Count {
  readonly left: number;
  /** The lower triangle. */
  readonly form: readonly (readonly bigint[])[];
}

function link(left: number, size: number, entry: (i: number, k: number) => bigint): Link {
  const form = Array.from({ length: size }, (_, i) => Array.from({ length: i + 1 }, (_, k) => entry(i, k)));
  return { left, form, below: 0, wholeLog: 0, fractionLog: 0 };
}

/** The terms whose later unknown is in the group that begins at `start`. */
function linkAt(band: LongBand<bigint>, start: number): Link {
  const m = halfBandwidth(band);
  const from = Math.max(start - m, 0);
  return link(start - from, Math.min(start + m, band.order) - from, (i, k) =>
    from + i < start ? 0n : (bandEntry(band, from + i, from + k) ?? 0n),
  );
}

/** Each quotient is cut to an integer, and a zero pivot is taken for 1. Either changes one entry by at most 1. */
function join(a: Link, b: Link, precision: number): Link {
  const size = a.left + b.form.length;
  const sum: bigint[][] = [];
  for (let i = 0; i < size; i++) {
    const row = i < a.form.length ? a.form[i].slice() : new Array<bigint>(i + 1).fill(0n);
    for (let k = a.left; k <= i; k++) row[k] += b.form[i - a.left][k - a.left];
    sum.push(row);
  }
  let below = a.below + b.below;
  let wholeLog = a.wholeLog + b.wholeLog;
  let fractionLog = a.fractionLog + b.fractionLog;
  for (let shared = 0; shared < b.left; shared++) {
    const [pivotRow] = sum.splice(a.left, 1);
    const pivot = pivotRow[a.left] || 1n;
    const column = sum.map((row, i) => (i < a.left ? pivotRow[i] : row.splice(a.left, 1)[0]));
    for (let i = 0; i < sum.length; i++) {
      if (column[i] === 0n) continue;
      countStep();
      for (let k = 0; k <= i; k++) if (column[k] !== 0n) sum[i][k] -= (column[i] * column[k]) / pivot;
    }
    const { fraction, exponent } = split(abs(pivot));
    if (pivot < 0n) below++;
    const log = Math.log2(fraction);
    wholeLog += exponent - precision + Math.floor(log);
    fractionLog += log % 1;
  }
  const carry = Math.floor(fractionLog);
  return { left: a.left, form: sum, below, wholeLog: wholeLog + carry, fractionLog: fractionLog - carry };
}

/** `chain` and then so many copies of `next`. */
function extended(chain: Link, next: Link, copies: number, precision: number): Link {
  const longer = copies % 2 === 1 ? join(chain, next, precision) : chain;
  return copies < 2
    ? longer
    : extended(longer, join(next, next, precision), Math.floor(copies / 2), precision);
}

/** The count of a symmetric matrix within `countError` of this one, in O(m³·log n). Its unit is 2^−precision. */
export function countPivots(band: LongBand<bigint>, precision: number): Count {
  const m = halfBandwidth(band);
  const { first, end } = alikeRows(band);
  let chain = linkAt(band, 0);
  for (let start = m; start < band.order; ) {
    const copies = start < first ? 1 : Math.max(Math.floor((end - start) / m), 1);
    chain = extended(chain, linkAt(band, start), copies, precision);
    start += copies * m;
  }
  const last = chain.form.length;
  return join(
    chain,
    link(last, last, () => 0n),
    precision,
  );
}

/**
 * A bound on the 2-norm of that change, as one on its row sums. With L = ⌈log₂ n⌉, an unknown takes part in at most L
 * joins as the left end of a power, L + 1 as a right end, and one that removes it. A join has m pivots, and each changes
 * fewer than 3m entries of a row. One level more covers a zero pivot. That makes 6m²(L + 2), and a margin costs
 * only a bit or two of precision.
 */
export function countError(band: LongBand<unknown>): bigint {
  return BigInt(16 * halfBandwidth(band) ** 2 * (Math.ceil(Math.log2(band.order)) + 2));
}
