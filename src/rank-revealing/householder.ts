import { range } from "../../core/lists.js";
import { addMultiple, dot, type ScaledVector, soundNorm, unitVector } from "./scaled-vector.js";

/** Reflects entries k, k + 1, … of x in the plane normal to w, where ‖w‖² = 2·w[k]. */
function reflect(x: Float64Array, w: Float64Array, k: number): void {
  addMultiple(x, -(dot(w, x, k) / w[k]), w, k);
}

/** Householder's QR with column pivoting, for columns that are well conditioned but for their scales. */
export class PivotedQr {
  /** Column k of R is in the first k + 1 entries of triangle[k], and comes from the given column order[k]. */
  readonly triangle: ScaledVector[];
  readonly order: number[];
  readonly #length: number;
  readonly #normals: Float64Array[] = [];

  /** Overwrites the columns. */
  constructor(columns: ScaledVector[], length: number) {
    this.triangle = columns;
    this.order = range(0, columns.length);
    this.#length = length;
    for (let k = 0; k < columns.length; k++) {
      this.#pivot(k);
      this.#clearBelow(k);
    }
  }

  /** det Q. */
  get orientation(): number {
    return this.#normals.length % 2 ? -1 : 1;
  }

  /** Overwrites x with Qᵀ·x. */
  project(x: Float64Array): Float64Array {
    for (const [k, w] of this.#normals.entries()) reflect(x, w, k);
    return x;
  }

  /** Overwrites x with Q·x. */
  combine(x: Float64Array, lastNonzero = this.#length - 1): Float64Array {
    for (let k = Math.min(lastNonzero, this.#normals.length - 1); k >= 0; k--)
      reflect(x, this.#normals[k], k);
    return x;
  }

  /** Column k of Q. Those past the rank are orthogonal to every given column. */
  basisVector(k: number): Float64Array {
    return this.combine(unitVector(this.#length, k), k);
  }

  #pivot(k: number): void {
    const lengths = this.triangle
      .slice(k)
      .map(({ scale, entries }) => scale.times(soundNorm(dot(entries, entries, k))));
    const longest =
      k + lengths.reduce((best, length, j) => (length.compare(lengths[best]) > 0 ? j : best), 0);
    for (const list of [this.triangle, this.order]) [list[k], list[longest]] = [list[longest], list[k]];
  }

  #clearBelow(k: number): void {
    const { entries } = this.triangle[k];
    const signedNorm = (entries[k] < 0 ? -1 : 1) * soundNorm(dot(entries, entries, k));
    const w = entries.map((entry) => entry / signedNorm);
    w[k] += 1;
    for (const later of this.triangle.slice(k + 1)) reflect(later.entries, w, k);
    entries[k] = -signedNorm;
    this.#normals.push(w);
  }
}
