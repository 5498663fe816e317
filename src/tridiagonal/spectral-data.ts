/** The forward problem: implicit QL with Wilkinson's shift, which carries the first row of the eigenvectors along. */
import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireList, requireVector } from "../arguments.js";
import { Wide } from "../arithmetic/wide.js";
import { ascendingOrder, MAX_SPECTRAL_ORDER } from "./recovery/coordinates.js";

/** An eigenvalue takes under two sweeps on average. */
const MAX_SWEEPS = 100;

/** The matrix is scaled to a largest entry near 1. No shift can resolve less than a rounding of the neighbours. */
function isNegligible(coupling: number, above: number, below: number): boolean {
  return Math.abs(coupling) <= (Number.EPSILON / 2) * Math.max(Math.abs(above) + Math.abs(below), 1 / 4);
}

export type SpectralData = {
  /** Ascending. */
  readonly eigenvalues: number[];
  /** The size of the first component of each unit eigenvector. */
  readonly normingConstants: number[];
};

/** One sweep over the rows from `last` up to `first`, which it rotates in the diagonal a, in b beside it, and in z. */
function sweep(a: Float64Array, b: Float64Array, z: Float64Array, first: number, last: number): void {
  const slope = (a[first + 1] - a[first]) / (2 * b[first]);
  const shift = a[first] - b[first] / (slope + (slope < 0 ? -1 : 1) * Math.hypot(slope, 1));
  let pivot = a[last] - shift;
  let moved = 0; // what the last rotation took from the next diagonal entry
  let cos = 1;
  let sin = 1;
  for (let i = last - 1; i >= first; i--) {
    const bulge = sin * b[i];
    const coupling = cos * b[i];
    const length = Math.hypot(bulge, pivot);
    if (i + 1 < last) b[i + 1] = length;
    cos = length === 0 ? 1 : pivot / length;
    sin = length === 0 ? 0 : bulge / length;
    const lower = a[i + 1] - moved;
    const t = (a[i] - lower) * sin + 2 * cos * coupling;
    moved = sin * t;
    a[i + 1] = lower + moved;
    pivot = cos * t - coupling;
    const next = z[i + 1];
    z[i + 1] = sin * z[i] + cos * next;
    z[i] = cos * z[i] - sin * next;
  }
  a[first] -= moved;
  b[first] = pivot;
}

/** Leaves the eigenvalues in a, and returns the first components of their vectors. */
function diagonalize(a: Float64Array, b: Float64Array): Float64Array {
  const z = new Float64Array(a.length).fill(1, 0, 1);
  for (let first = 0; first < b.length; first++) {
    for (let sweeps = 0; ; sweeps++) {
      let last = first;
      while (last < b.length && !isNegligible(b[last], a[last], a[last + 1])) last++;
      if (last < b.length) b[last] = 0;
      if (last === first) break;
      if (sweeps === MAX_SWEEPS) {
        throw new LastbitError("no-convergence", `QL found no eigenvalue in ${MAX_SWEEPS} sweeps`);
      }
      sweep(a, b, z, first, last);
    }
  }
  return z;
}

/**
 * The eigenvalues and norming constants of a symmetric tridiagonal matrix T, in O(n²): the inverse of
 * `jacobiFromSpectrum`. This is not HRA, as the entries of T do not determine them so well. The error of an eigenvalue
 * is under 4(n+2)ε‖T‖, and that of its constant under 4(n+2)ε‖T‖/gap, with the gap to the nearest other eigenvalue.
 */
export function spectralData(diagonal: Numbers, offDiagonal: Numbers): SpectralData {
  diagonal = plain(diagonal);
  offDiagonal = plain(offDiagonal);
  requireList("diagonal", diagonal, MAX_SPECTRAL_ORDER);
  requireVector("offDiagonal", offDiagonal, diagonal.length - 1);
  const largest = [...diagonal, ...offDiagonal].reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const unit = Wide.of(2).pow(Wide.of(largest).toScaled().exponent);
  const scaled = (entries: readonly number[]): Float64Array =>
    Float64Array.from(entries, (x) => Wide.of(x).over(unit).nearestDouble());
  const a = scaled(diagonal);
  const z = diagonalize(a, scaled(offDiagonal));
  // The error is relative to the largest entry, so only that one's eigenvalues have to be normal doubles.
  const restored = Array.from(a, (x) => unit.times(x));
  restored
    .reduce((most, x) => (x.abs().compare(most.abs()) > 0 ? x : most))
    .toNumber("the largest eigenvalue");
  const order = ascendingOrder([...a]);
  return {
    eigenvalues: order.map((i) => restored[i].nearestDouble()),
    normingConstants: order.map((i) => Math.abs(z[i])),
  };
}
