/**
 * One correction of a real form AV ≈ VD, from C = V⁻¹(AV − VD). A column of C is a residual in the eigenvectors of D:
 * its own coefficient is added to the eigenvalue λ, and that of each other μ, over λ − μ, to the vector. Where a
 * quotient would be large, the block of that cluster is diagonalized instead. Nothing here is proved.
 */
import type { Complex } from "../../core/answer.js";
import { range } from "../../core/lists.js";
import { components } from "../graph.js";
import { exponentOf } from "../numbers/integer.js";
import { powerOfTwo } from "../numbers/power-of-two.js";
import { Rational } from "../numbers/real.js";
import { toDouble } from "../numbers/rounding.js";
import { type RealForm, realForm } from "./decompositions.js";
import { asRow, type Doubles, largestOf, zeros } from "./doubles.js";
import type { Inverse } from "./inverse-bound.js";
import {
  entryAt,
  fromDoubles,
  type ScaledDoubles,
  type Sliced,
  toDoubles,
  topOf,
  withColumns,
} from "./sliced.js";
import { CLUSTER_BITS, combination, depthOfStep, followedBy, VECTOR_FLOOR, writeTurn } from "./steps.js";
import { scaledColumns, term, total } from "./sums.js";

/** As `RealForm`, with the diagonals of D as rows. */
export interface RealPairs {
  readonly vectors: Sliced;
  readonly re: Sliced;
  readonly im: Sliced;
  readonly partner: readonly number[];
  readonly inverse: Inverse;
  readonly residual: Sliced;
}

/** A coefficient this far under the largest may be nothing but the error of V⁻¹. */
const NOISE_BITS = 30;
const CLOSE = powerOfTwo(-CLUSTER_BITS);

/** Each value as the sum of two doubles, so that close ones have a gap. */
class Split {
  readonly high: Float64Array;
  readonly low: Float64Array;

  constructor(row: Sliced) {
    const values = range(0, row.columns).map((k) => entryAt(row, k));
    this.high = Float64Array.from(values, toDouble);
    this.low = Float64Array.from(values, (value, k) => toDouble(value.minus(this.high[k])));
  }

  gap(k: number, j: number): number {
    return this.high[k] - this.high[j] + (this.low[k] - this.low[j]);
  }
}

/**
 * Eigenvalue k has the vector vₖ + i·v′ₖ, where v′ₖ is the partner's column, or 0 if k is real. `coefficient` and `write`
 * go between the real basis and this complex one.
 */
class Newton {
  readonly c: ScaledDoubles;
  readonly quotients: Doubles;
  readonly shifts: Complex<Float64Array>;
  /** 1 at (j, k) and (k, j) for each pair whose quotient would be large. */
  readonly links: Uint8Array;
  readonly re: Split;
  readonly im: Split;
  private readonly partner: readonly number[];

  constructor(pairs: RealPairs) {
    const n = pairs.partner.length;
    this.partner = pairs.partner;
    this.c = pairs.inverse.times(pairs.residual);
    [this.re, this.im] = [new Split(pairs.re), new Split(pairs.im)];
    this.quotients = zeros(n, n);
    this.shifts = { re: new Float64Array(n), im: new Float64Array(n) };
    this.links = new Uint8Array(n * n);
    const noise = largestOf(this.c.values) * powerOfTwo(-NOISE_BITS);
    for (let j = 0; j < n; j++)
      for (let k = 0; k < n; k++) if (this.partner[k] >= k) this.correct(j, k, noise);
  }

  /** Of vector j in the residual of vector k. */
  private coefficient(j: number, k: number): Complex<number> {
    const { values, columns: n } = this.c;
    const [p, q] = [this.partner[j], this.partner[k]];
    const [re, im] = [values[j * n + k], q === k ? 0 : values[j * n + q]];
    if (p === j) return { re, im };
    return { re: (re + (q === k ? 0 : values[p * n + q])) / 2, im: (im - values[p * n + k]) / 2 };
  }

  /** Adds that multiple of vector j to vector k. */
  private write(j: number, k: number, re: number, im: number): void {
    const { values, columns: n } = this.quotients;
    const [p, q] = [this.partner[j], this.partner[k]];
    values[j * n + k] += re;
    if (p !== j) values[p * n + k] -= im;
    if (q === k) return;
    values[j * n + q] += im;
    if (p !== j) values[p * n + q] += re;
  }

  private correct(j: number, k: number, noise: number): void {
    const { re, im } = this.coefficient(j, k);
    const { shifts, partner, links } = this;
    if (j === k) {
      [shifts.re[k], shifts.im[k], shifts.re[partner[k]], shifts.im[partner[k]]] = [re, im, re, -im];
      return;
    }
    const [x, y] = [this.re.gap(k, j), this.im.gap(k, j)];
    const [gap, size] = [Math.abs(x) + Math.abs(y), Math.abs(re) + Math.abs(im)];
    if (gap < CLOSE && size <= noise) return;
    if (gap >= CLOSE || size * powerOfTwo(this.c.exponent + CLUSTER_BITS) < gap) {
      const square = x * x + y * y;
      this.write(j, k, (re * x + im * y) / square, (im * x - re * y) / square);
    } else {
      [links[j * partner.length + k], links[k * partner.length + j]] = [1, 1];
    }
  }

  /** The linked columns, with their partners. */
  clusters(): number[][] {
    const { links, partner } = this;
    const n = partner.length;
    if (!links.includes(1)) return [];
    const classes = components(n, (j, k) => links[j * n + k] === 1 || partner[j] === k);
    return classes.filter((members) => members.some((j) => members.some((k) => links[j * n + k] === 1)));
  }

  /**
   * A cluster's block of C or of the quotients. Off the real axis it is only the part that is a complex matrix, since the
   * rest joins the cluster to its distant conjugate.
   */
  private blockOf(
    { values, columns: n }: Doubles,
    members: readonly number[],
    isOffAxis: boolean,
  ): Float64Array {
    const { partner, im } = this;
    return new Float64Array(members.length ** 2).map((_, place) => {
      const [j, k] = [members[Math.floor(place / members.length)], members[place % members.length]];
      if (!isOffAxis) return values[j * n + k];
      return (
        (values[j * n + k] + Math.sign(im.high[j] * im.high[k]) * values[partner[j] * n + partner[k]]) / 2
      );
    });
  }

  /** The real form of a cluster's block of D + C, less its first value, in the units of C. Its quotients are dropped. */
  diagonalize(members: readonly number[], isOffAxis: boolean): RealForm {
    const { c, re, im, partner, quotients } = this;
    const [count, first] = [members.length, members[0]];
    const inUnits = (x: number): number => toDouble(Rational.of(x).scaled(-c.exponent));
    this.blockOf(quotients, members, isOffAxis).forEach((quotient, place) => {
      quotients.values[members[Math.floor(place / count)] * c.columns + members[place % count]] -= quotient;
    });
    const values = this.blockOf(c, members, isOffAxis);
    const besideDiagonal = members.map((k, p) => members.indexOf(partner[k]) * count + p);
    members.forEach((k, p) => {
      values[p * (count + 1)] += inUnits(re.gap(k, first));
      values[besideDiagonal[p]] -= inUnits(
        isOffAxis ? im.gap(k, partner[k] > k ? first : partner[first]) : im.high[k],
      );
    });
    // Lifted by more than their norm, the values stay apart from their conjugates.
    const lift = isOffAxis ? 2 * count * largestOf(values) : 0;
    for (const [p, k] of members.entries()) values[besideDiagonal[p]] -= Math.sign(im.high[k]) * lift;
    const form = realForm({ rows: count, columns: count, values });
    if (isOffAxis)
      makeComplex(
        form,
        members.map((k) => members.indexOf(partner[k])),
      );
    return { ...form, im: form.im.map((part) => part - Math.sign(part) * lift) };
  }
}

/** Copies each pair's first row to its second, as in a complex matrix. A rounding between them would add the conjugate. */
function makeComplex({ vectors, partner }: RealForm, rowPartner: readonly number[]): void {
  const { values, columns: n } = vectors;
  for (const [j, p] of rowPartner.entries()) {
    if (p > j)
      for (const [k, q] of partner.entries()) values[p * n + k] = Math.sign(k - q) * values[j * n + q];
  }
}

/** What replaces the clusters' columns, values and partners. The shifts are still to be added to the values. */
interface Blocks extends Pick<RealPairs, "re" | "im" | "partner"> {
  readonly turn: Doubles;
}

function diagonalized(newton: Newton, clusters: readonly number[][], pairs: RealPairs): Blocks {
  const n = pairs.partner.length;
  const [turn, partner, origins, signs] = [
    zeros(n, n),
    [...pairs.partner],
    range(0, n),
    new Float64Array(n).fill(1),
  ];
  for (const members of clusters) {
    const isOffAxis = members.every((k) => Math.abs(newton.im.high[k]) > CLOSE);
    const form = newton.diagonalize(members, isOffAxis);
    writeTurn(turn, members, form.vectors);
    members.forEach((k, p) => {
      partner[k] = members[form.partner[p]];
      [origins[k], signs[k]] = [members[0], isOffAxis ? Math.sign(partner[k] - k) : 0];
      [newton.shifts.re[k], newton.shifts.im[k]] = [form.re[p], form.im[p]];
    });
  }
  const im = total([scaledColumns(withColumns(pairs.im, origins), fromDoubles(asRow(signs), 0, 0))]);
  return { turn, partner, re: withColumns(pairs.re, origins), im };
}

export interface GeneralStep {
  readonly step: Sliced;
  readonly shifts: Complex<Sliced>;
  /** The new D, where it is not the old one plus the shifts. */
  readonly regrouped?: Pick<RealPairs, "re" | "im" | "partner">;
}

export function generalStep(pairs: RealPairs, target: number): GeneralStep {
  const { vectors, residual } = pairs;
  const newton = new Newton(pairs);
  const { exponent } = newton.c;
  const clusters = newton.clusters();
  const blocks = clusters.length > 0 ? diagonalized(newton, clusters, pairs) : undefined;
  const normTop = Math.max(topOf(pairs.re), topOf(pairs.im), 0);
  const depth = depthOfStep(residual, normTop, target);
  const usual = exponentOf(largestOf(newton.c.values)) + exponent - normTop;
  const step = combination(vectors, toDoubles(vectors), { ...newton.quotients, exponent }, usual, depth);
  const [re, im] = [newton.shifts.re, newton.shifts.im].map((part) =>
    fromDoubles(asRow(part), exponent, depth),
  );
  if (!blocks) return { step, shifts: { re, im } };
  const regrouped = {
    re: total([term(blocks.re), term(re)]),
    im: total([term(blocks.im), term(im)]),
    partner: blocks.partner,
  };
  return {
    step: followedBy(vectors, step, fromDoubles(blocks.turn, 0, VECTOR_FLOOR), depth),
    shifts: { re, im },
    regrouped,
  };
}
