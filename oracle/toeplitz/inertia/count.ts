/**
 * Inertia counts in fixed point. An update errs by under one unit whatever the size of its pivot, and that is a
 * change of the same entry of the matrix. So the pivots are exact for a nearby matrix, and no growth factor enters.
 */

import { requireTime } from "../../limits.js";
import { abs, shift } from "../../numbers/integer.js";
import { Rational, type Real } from "../../numbers/real.js";
import { greatestCeiling, toUnits } from "../../spectra/fixed-point.js";
import { halfBandwidth, type LongBand, mapBand } from "./band.js";
import { type Count, countError, countPivots } from "./links.js";

/** A·x = λ·B·x, with B positive definite. */
export type BandPencil<Entry extends Real = Real> = LongBand<{ readonly a: Entry; readonly b: Entry }>;

/** A pencil with A and B each scaled to entries under 1, and rounded to `precision` bits. */
export class FixedPencil {
  readonly order: number;
  readonly precision: number;
  /** A shift x stands for x·2^exponent. */
  private readonly exponent: number;
  private readonly units: LongBand<{ a: bigint; b: bigint }>;

  constructor(pencil: BandPencil, precision: number) {
    const top = (part: "a" | "b"): number => {
      const ceiling = greatestCeiling(pencil.rows.flat().map((entry) => entry[part]));
      return Number.isFinite(ceiling) ? ceiling : 0;
    };
    const [topA, topB] = [top("a"), top("b")];
    this.order = pencil.order;
    this.precision = precision;
    this.exponent = topA - topB - precision;
    this.units = mapBand(pencil, ({ a, b }) => ({
      a: toUnits(a, topA - precision, precision),
      b: toUnits(b, topB - precision, precision),
    }));
  }

  value(x: bigint): Rational {
    return Rational.ratio(x, 1n, this.exponent);
  }

  /** Two shifts, with t between them. */
  around(t: Rational): [bigint, bigint] {
    const x = toUnits(t, this.exponent, this.precision);
    return [x - 2n, x + 2n];
  }

  /** A bound on the 2-norm of the backward error of a count at x. An entry of A − xB is rounded by under 3 + 2|x| units. */
  error(x: bigint): bigint {
    const m = halfBandwidth(this.units);
    return countError(this.units) + BigInt(2 * m + 1) * (5n + 2n * shift(abs(x), -this.precision));
  }

  /** The inertia of a matrix within `error` of A − xB + lift·I. */
  count(x: bigint, lift = 0n): Count {
    requireTime();
    const matrix = mapBand(
      this.units,
      ({ a, b }, d) => a - shift(x * b, -this.precision) + (d === 0 ? lift : 0n),
    );
    return countPivots(matrix, this.precision);
  }

  /** Proved: at least this many eigenvalues are less than x. */
  fewestBelow(x: bigint): number {
    return this.count(x, this.error(x)).below;
  }

  /** Proved: at most this many eigenvalues are x or less. */
  mostUpTo(x: bigint): number {
    return this.count(x, -this.error(x)).below;
  }
}
