/**
 * One correction of the eigenvectors V and eigenvalues d of a symmetric matrix, from the couplings B = Vᵀ(AV − VD).
 * Newton's step is dₖ += bₖₖ and vₖ += Σ vⱼ·bⱼₖ/(dₖ − dⱼ). Where a quotient would be large the values form a cluster,
 * whose own block is diagonalized instead. Nothing here is proved.
 */
import { range } from "../../core/lists.js";
import { powerOfTwo } from "../numbers/power-of-two.js";
import { Rational } from "../numbers/real.js";
import { toDouble } from "../numbers/rounding.js";
import { symmetricForm } from "./decompositions.js";
import {
  asRow,
  type Doubles,
  diagonalOf,
  largestOf,
  roundedProduct,
  transposedDoubles,
  zeros,
} from "./doubles.js";
import { CORRECTION_BITS } from "./refinement.js";
import { entryAt, fromDoubles, type ScaledDoubles, type Sliced, toDoubles, topOf } from "./sliced.js";
import { CLUSTER_BITS, combination, depthOfStep, followedBy, VECTOR_FLOOR, writeTurn } from "./steps.js";

interface Pairs {
  readonly vectors: Sliced;
  readonly values: Sliced;
  readonly residual: Sliced;
}

/** B, with the vectors in the ascending order of their corrected values. */
class Couplings {
  readonly b: ScaledDoubles;
  readonly values: readonly Rational[];
  readonly order: readonly number[];
  /** Each place's distance from the one before. Sums of these do not cancel, as differences of rounded values would. */
  private readonly gaps: Float64Array;
  /** A coupling under this may be nothing but the rounding of the others. */
  private readonly noise: number;

  constructor(basis: ScaledDoubles, { values, residual }: Pairs) {
    const r = toDoubles(residual);
    this.b = { ...roundedProduct(transposedDoubles(basis), r), exponent: basis.exponent + r.exponent };
    this.values = Array.from(diagonalOf(this.b), (shift, k) =>
      entryAt(values, k).plus(Rational.of(shift).scaled(this.b.exponent)),
    );
    this.order = range(0, basis.rows).sort((j, k) => this.values[j].compare(this.values[k]));
    this.gaps = Float64Array.from(this.order, (k, place) =>
      place === 0 ? 0 : toDouble(this.values[k].minus(this.values[this.order[place - 1]])),
    );
    this.noise = largestOf(this.b.values) * powerOfTwo(-CORRECTION_BITS);
  }

  /** The ranges of places that span every pair whose quotient would be large, as the last place of each place's range. */
  clusterEnds(): Int32Array {
    const { b, order, gaps, noise } = this;
    const n = order.length;
    const reach = powerOfTwo(b.exponent + CLUSTER_BITS);
    const widest = largestOf(b.values) * reach;
    const ends = new Int32Array(n);
    for (let start = 0; start < n; start = ends[start] + 1) {
      let end = start;
      for (let p = start; p <= end; p++) {
        for (let q = p + 1, gap = gaps[q]; q < n && gap <= widest; gap += gaps[++q]) {
          const size = Math.max(
            Math.abs(b.values[order[p] * n + order[q]]),
            Math.abs(b.values[order[q] * n + order[p]]),
          );
          if (q > end && size > noise && size * reach >= gap) end = q;
        }
      }
      ends.fill(end, start, end + 1);
    }
    return ends;
  }

  /** bⱼₖ/(dₖ − dⱼ) for j and k in different clusters, in the units of B. */
  quotients(ends: Int32Array): Doubles {
    const { b, order, gaps, noise } = this;
    const n = order.length;
    const close = powerOfTwo(-CLUSTER_BITS);
    const quotients = zeros(n, n);
    const divide = (place: number, gap: number): void => {
      const coupling = b.values[place];
      if (Math.abs(gap) > close || Math.abs(coupling) > noise) quotients.values[place] = coupling / gap;
    };
    for (let p = 0; p < n; p++) {
      const row = order[p] * n;
      for (let q = p + 1, gap = 0; q < n; q++) {
        gap += gaps[q];
        if (ends[q] !== ends[p]) divide(row + order[q], gap);
      }
      for (let q = p - 1, gap = 0; q >= 0; q--) {
        gap -= gaps[q + 1];
        if (ends[q] !== ends[p]) divide(row + order[q], gap);
      }
    }
    return quotients;
  }

  /** Writes Q − I for the rotation Q that diagonalizes a cluster's block, and adds what it changes to the shifts. */
  diagonalize(members: readonly number[], turn: Doubles, shifts: Float64Array): void {
    const { b, values } = this;
    const [n, count] = [b.rows, members.length];
    const middle = values[members[count >> 1]];
    const offsets = members.map((k) => toDouble(values[k].minus(middle).scaled(-b.exponent)));
    const block = zeros(count, count);
    members.forEach((j, p) => {
      members.forEach((k, q) => {
        block.values[p * count + q] = p === q ? offsets[p] : (b.values[j * n + k] + b.values[k * n + j]) / 2;
      });
    });
    const { vectors, re } = symmetricForm(block);
    writeTurn(turn, members, vectors);
    for (const [p, k] of members.entries()) shifts[k] += re[p] - offsets[p];
  }
}

export function symmetricStep(pairs: Pairs, target: number): { step: Sliced; shifts: Sliced } {
  const { vectors, values, residual } = pairs;
  const n = vectors.rows;
  const basis = toDoubles(vectors);
  const couplings = new Couplings(basis, pairs);
  const { exponent } = couplings.b;
  const normTop = Math.max(topOf(values), 0);
  const depth = depthOfStep(residual, normTop, target);
  const ends = couplings.clusterEnds();
  let step = combination(
    vectors,
    basis,
    { ...couplings.quotients(ends), exponent },
    topOf(residual) - normTop,
    depth,
  );
  const shifts = diagonalOf(couplings.b);
  const starts = range(0, n).filter((place) => ends[place] > place && ends[place - 1] !== ends[place]);
  if (starts.length > 0) {
    const turn = zeros(n, n);
    for (const start of starts)
      couplings.diagonalize(couplings.order.slice(start, ends[start] + 1), turn, shifts);
    step = followedBy(vectors, step, fromDoubles(turn, 0, VECTOR_FLOOR), depth);
  }
  return { step, shifts: fromDoubles(asRow(shifts), exponent, depth) };
}
