import type { Rows } from "../../../core/answer.js";
import { countStep, requireBits, requireTime } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { powerOfTwo } from "../../numbers/power-of-two.js";
import { Rational } from "../../numbers/real.js";
import { scaledDouble, topOf, toUnits } from "../fixed-point.js";
import type { ApproximateCount, Pencil, Probe } from "./pencil.js";

/** For a symmetric band matrix, which is factored as it stands at every probe. */
export function bandPencil(a: Matrix, precision: number): Pencil {
  const width = a.band.below;
  // Row i holds columns i − width to i.
  const entries = Array.from({ length: a.rows }, (_, i) =>
    Array.from({ length: width + 1 }, (_, k) => (i + k < width ? Rational.ZERO : a.at(i, i - width + k))),
  );
  const exponent = topOf(entries) - precision;
  const rows = entries.map((row) => row.map((entry) => toUnits(entry, exponent, precision)));
  const perRow = BigInt(2 * width + 1);
  return {
    order: a.rows,
    exponent,
    // An entry is rounded by 1¼ units, and a probe moves it by under 2.
    error: 4n * perRow,
    radius: (16n * perRow) << BigInt(precision),
    probe: (x) => {
      for (let places = precision + 32; ; places += Math.ceil(places / 2)) {
        requireBits(places);
        requireTime();
        const probe = factor(rows, x, BigInt(places));
        if (probe) return probe;
      }
    },
    approximateCount: () => approximateCount(rows, precision),
  };
}

/**
 * LDLᵀ without pivoting. L has `places` fractional bits, and each entry's sum is exact and rounded once, so the
 * product misses entry (i, j) by under |d_j|/2^places. A nearly singular leading block makes some d_j too
 * large for that to be under one unit, and the result is then undefined.
 */
function factor(rows: Rows<bigint>, x: bigint, places: bigint): Probe | undefined {
  const width = rows[0].length - 1;
  const [greatest, twice] = [1n << places, 2n * places];
  const pivots: bigint[] = [];
  const multipliers: bigint[][] = [];
  const scaled = new Array<bigint>(width); // Row i of LD.
  let below = 0;
  for (let i = 0; i < rows.length; i++) {
    countStep();
    const first = Math.max(width - i, 0);
    const row = new Array<bigint>(width);
    let diagonal = 0n;
    for (let k = first; k < width; k++) {
      const j = i - width + k;
      let sum = 0n;
      for (let t = first; t < k; t++) sum += scaled[t] * multipliers[j][t + width - k];
      row[k] = (((rows[i][k] << twice) - sum) >> places) / pivots[j];
      scaled[k] = row[k] * pivots[j];
      diagonal += scaled[k] * row[k];
    }
    const pivot = rows[i][width] - x - (diagonal >> twice) || 1n;
    if (pivot > greatest || -pivot > greatest) return undefined;
    if (pivot < 0n) below++;
    pivots.push(pivot);
    multipliers.push(row);
  }
  return { x, pivots, below };
}

function approximateCount(rows: Rows<bigint>, precision: number): ApproximateCount {
  const [n, width] = [rows.length, rows[0].length - 1];
  const entries = Float64Array.from(rows.flat(), (entry) => scaledDouble(entry, -precision));
  // Laid out as the entries are, with the pivots in place of the diagonal.
  const factors = new Float64Array(entries.length);
  const scaled = new Float64Array(width);
  return (fraction, exponent) => {
    const x = fraction * powerOfTwo(exponent - precision);
    let below = 0;
    for (let i = 0; i < n; i++) {
      const [first, row] = [Math.max(width - i, 0), i * (width + 1)];
      let pivot = entries[row + width] - x;
      for (let k = first; k < width; k++) {
        const above = (i - width + k) * (width + 1) + width;
        let sum = entries[row + k];
        for (let t = first; t < k; t++) sum -= scaled[t] * factors[above + t - k];
        scaled[k] = sum;
        factors[row + k] = sum / factors[above];
        pivot -= sum * factors[row + k];
      }
      factors[row + width] = pivot || Number.EPSILON;
      if (pivot < 0) below++;
    }
    return below;
  };
}
