/** Counts cannot prove that t is an eigenvalue. Null vectors of A − tB can. */

import { rank } from "../../algebra/rank.js";
import { DEFAULT_LIMITS } from "../../limits.js";
import { Matrix } from "../../matrix.js";
import { Rational } from "../../numbers/real.js";
import { bandEntry, halfBandwidth, type LongBand, mapBand } from "./band.js";
import type { BandPencil } from "./count.js";

/** Between them, the multiples of every period up to 10. */
const PERIODS = [120, 126];

export function bandMatrix(model: LongBand<Rational>): Matrix<Rational> {
  const width = Math.min(halfBandwidth(model), model.order - 1);
  const entry = (i: number, k: number): Rational => bandEntry(model, i, k) ?? Rational.ZERO;
  return new Matrix(model.order, model.order, entry, { below: width, above: width });
}

/** How many independent null vectors have x[i + period] = x[i]. The rows near the ends and one period decide it. */
function periodicNullity(model: LongBand<Rational>, period: number): number {
  const m = halfBandwidth(model);
  const margin = model.rows.length + m;
  const equations = Array.from({ length: 2 * margin + period }, (_, r) => {
    const i = r < margin ? model.order - 1 - r : r - margin;
    const row = new Array<Rational>(period).fill(Rational.ZERO);
    for (let k = Math.max(i - m, 0); k <= Math.min(i + m, model.order - 1); k++) {
      row[k % period] = row[k % period].plus(bandEntry(model, i, k) ?? 0);
    }
    return row;
  });
  return period - rank(Matrix.fromRows(equations));
}

/** A lower bound on the multiplicity of t, which is exact up to the order limit for band matrices. */
export function leastMultiplicity(pencil: BandPencil<Rational>, t: Rational): number {
  const shifted = mapBand(pencil, ({ a, b }) => a.minus(t.times(b)));
  if (shifted.rows.flat().every((entry) => entry.isZero)) return pencil.order;
  if (pencil.order <= DEFAULT_LIMITS.bandOrder) return pencil.order - rank(bandMatrix(shifted));
  return Math.max(...PERIODS.map((period) => periodicNullity(shifted, period)));
}
